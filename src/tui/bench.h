/* A problem on the workbench: how far its working has got, and how it is looked at. Both the
 * stepper and the lessons use it. */
#pragma once

#include "methods/solve.h"
#include "tui/app.h"

typedef struct {
    Solved solved;
    Arena arena; /* of the solution, once the problem has been changed */
    Cells steps;
    int step; /* from 0, before the first, to one past the last */
    NumStyle style;
    View view;
    const char *message; /* about the latest key */
} Bench;

void bench_open(Bench *bench, const Solved *solved);
void bench_close(Bench *bench);

static inline bool bench_finished(const Bench *bench) { return bench->step > bench->steps.count; }
Moment bench_moment(const Bench *bench);
/* "step 4/6" */
const char *bench_status(const Bench *bench);

unsigned bench_contexts(const Bench *bench);
/* False if the action is not the bench's, or would step past either end. */
bool bench_act(Bench *bench, App *app, Action action);
