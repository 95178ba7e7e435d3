/* A method turns givens into a solution. To add one, write its file and name it in table.c. */
#pragma once

#include "problem/patchfile.h"
#include "problem/pointfile.h"
#include "problem/points.h"
#include "problem/problem.h"
#include "trace/solution.h"

typedef enum {
    GIVEN_NUMBER,
    GIVEN_COUNT,
    GIVEN_NUMBERS,
    GIVEN_POINTS,
    GIVEN_ROWS,
    GIVEN_NET, /* rows of points, or a file of surfaces */
    GIVEN_FORMULA,
    GIVEN_WORD,
    GIVEN_TEXT, /* the method reads it itself */
} GivenKind;

/* A given with these words may stand on the command line without a value. */
#define SWITCH_WORDS "yes|true|on, no|false|off"

/* Names are lists of spellings, "points|control points", with the proper one first. */
typedef struct {
    const char *names;
    GivenKind kind;
    const char *help;
    bool required;
    const char *words;     /* that may stand for a value: "drop|open, closed, keep" */
    bool first_is_default; /* of those words */
    int least, most;       /* of a count */
    const char *variables; /* of a formula */
} GivenSpec;

typedef struct {
    const char *names;
    const char *help;
} ResultSpec;

/* A given as it was read. Only the field of its kind is filled, or else `word`. */
typedef struct {
    const GivenSpec *spec;
    bool present;
    Place place; /* of its value; if it is absent, of the problem */
    const Entry *entry;
    Tokens tokens;
    const char *word; /* in its proper spelling */
    Num number;
    int count;
    Vec numbers;
    Points points;
    Net net;
    Shapes shapes;
    PointFile file; /* if the points came from one */
    const Formula *formula;
} Given;

typedef LIST(Given) Givens;

typedef struct {
    Givens givens;
    Place place;
    Solution *solution;
    Trace *trace; /* the solution's, for short */
    Picture *picture;
    Error *error;
    Finish finish;
} Task;

typedef struct Mistake Mistake;

typedef enum { EASY, MEDIUM, HARD, DIFFICULTY_COUNT } Difficulty;

/* The lists end in an entry without names. */
typedef struct {
    const char *names;
    const char *heading;
    const char *summary;
    const GivenSpec *givens;
    const ResultSpec *results;
    bool is_curve; /* it has the results that all curves share, too */
    bool is_surface;
    const char *cells;
    const char *example;
    const char *lesson;                      /* that teaches it */
    const Mistake *const *mistakes;          /* besides those that any method may suffer */
    const char *exercises[DIFFICULTY_COUNT]; /* patterns, as homework/pattern.h describes */
    bool (*solve)(Task *task);
} Method;

typedef struct {
    const Method *const *at;
    int count;
} Methods;

typedef LIST(const ResultSpec *) ResultSpecs;

Methods methods_all(void);
/* NULL if there is none of this name. */
const Method *method_named(const char *name);
bool method_find(const char *name, Place place, const Method **method, Error *error);
/* As the text of a problem file. */
const char *method_example(const Method *method);
ResultSpecs method_results(const Method *method);
/* NULL if the method has none of this name. */
const GivenSpec *method_given(const Method *method, const char *name);
const ResultSpec *method_result(const Method *method, const char *name);
/* The proper spellings of a given's words. */
Strings given_words(const GivenSpec *spec);

/* Its help, with those words. */
const char *given_help(const GivenSpec *spec);

/* By its proper name. One that the method does not take reads as absent. */
const Given *given(const Task *task, const char *name);
bool given_is(const Task *task, const char *name, const char *word);
/* A count, or `usual` if it is absent. */
int given_count(const Task *task, const char *name, int usual);

/* Fails with an error at a given: `return REFUSE(task, "knots", "…")`. */
#define REFUSE(task, name, ...) FAIL((task)->error, given(task, name)->place, __VA_ARGS__)
