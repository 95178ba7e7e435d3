/* A problem on the workbench: how far its working has got, how it is looked at, and what has been
 * done to it. Both the stepper and the lessons use it. */
#pragma once

#include "methods/edits.h"
#include "tui/app.h"
#include "tui/editor.h"
#include "tui/tableview.h"

typedef enum {
    MODE_STEPPING,
    MODE_HOLDING,  /* a point or knot is in hand */
    MODE_ASKING,   /* a cursor is on the table */
    MODE_GUESSING, /* this one and the rest take every key as text */
    MODE_EDITING,
    MODE_NAMING,
    MODE_CONFIRMING,
} Mode;

typedef LIST(Problem) History;

/* Where the latest frame put things, for the mouse. */
typedef struct {
    Area picture;
    Camera camera;
    TablePlaces cells;
} Seen;

typedef struct {
    Solved solved;
    Arena arena; /* of the solution, once the problem has been changed */
    Cells steps;
    Handles handles;
    int step; /* from 0, before the first, to one past the last */
    NumStyle style;
    View view;
    Seen seen;
    const char *message; /* about the latest key */
    History undone, done;
    Action latest_change; /* more of the same is undone together with it */

    Mode mode;
    bool predicting, playing;
    bool dragging, sliding;   /* the mouse is moving a point; the picture */
    int held;                 /* index of the handle, while holding */
    int cursor, cursor_table; /* indices, while asking */
    int drag_x, drag_y;       /* where the mouse last was */
    Num drag_stride;
    Editor editor;
    int edited;    /* index of the given, while editing */
    bool too_long; /* it is, for the editor */
    Problem draft; /* with the edits so far */
} Bench;

void bench_open(Bench *bench, const Solved *solved);
void bench_close(Bench *bench);

static inline bool bench_finished(const Bench *bench) { return bench->step > bench->steps.count; }
Moment bench_moment(const Bench *bench);
/* The table of the current cell; failing that, of the nearest step that has one. */
const Table *bench_table(const Bench *bench, Moment moment);
/* "step 4/6" */
const char *bench_status(const Bench *bench);

/* 0 while it takes every key as text. */
unsigned bench_contexts(const Bench *bench);
/* False if the event is not the bench's, or would step past either end. */
bool bench_handle(Bench *bench, App *app, Event event, Action action);

/* The rest is for the files that share the bench's work. */

/* If the problem has no solution the old one stays, and `error` says why. */
bool bench_try(Bench *bench, Problem problem, Action cause, Error *error);
/* The same, with the refusal or the error as the message. */
bool bench_change(Bench *bench, Refusal refusal, Problem problem, Action cause);
/* Solves it again, for overlays that have changed. */
void bench_refresh(Bench *bench);
/* A power of two that cuts the range into 12 to 24 parts, which keeps fractions friendly. */
Num friendly_stride(double range);

bool hands_handle(Bench *bench, Event event, Action action);
bool cursor_handle(Bench *bench, Event event, Action action);
bool looks_handle(Bench *bench, Event event, Action action);
bool prompt_open(Bench *bench, Action action);
void prompt_handle(Bench *bench, const App *app, Event event);
/* What stands before the editor, below it, and in the key bar. */
typedef struct {
    const char *label, *help, *keys;
} Prompt;
Prompt prompt_of(const Bench *bench);
