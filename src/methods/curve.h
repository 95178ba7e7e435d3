/* What all curve methods share: the parameter, the results that come from the shape, and the
 * curve in the picture. */
#pragma once

#include "methods/givens.h"

extern const ResultSpec curve_result_specs[];

typedef enum { OUTSIDE_REFUSED, OUTSIDE_EXTRAPOLATED } Outside;

/* Sets the solution's parameter from the given t, which may be absent. */
bool take_parameter(const Task *task, Num from, Num to, Outside outside);

/* The cells that results follow from; any may be NULL. `point` may be homogeneous. */
typedef struct {
    const Cell *point, *d1, *d2;
} CurveCells;

/* Adds the results, and draws the curve with its point. Fails at a pole. */
bool finish_curve(const Task *task, Curve curve, CurveCells cells);

/* A derivative that is read off the table without being a step of it; the second is factor·(b - a).
 */
const Cell *sum_aside(Trace *trace, const char *name, Terms terms);
const Cell *difference_aside(Trace *trace, const char *name, Num factor, const Cell *a,
                             const Cell *b);

/* A dot on the curve wherever two pieces meet. */
void draw_joints(const Task *task, const Curve *curve);
