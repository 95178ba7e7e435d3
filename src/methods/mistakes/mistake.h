/* A known mistake is a way to solve a problem wrongly. It is named only where that way leads to
 * the student's answer. */
#pragma once

#include "methods/solve.h"

typedef struct Inquiry Inquiry;

/* It has one or more of the three functions. */
struct Mistake {
    const char *id;
    const char *says;   /* what a tutor would, in two lines at most */
    const char *lesson; /* NULL: the method's own */
    /* Reads the problem wrongly, with solve_instead. */
    void (*misread)(Inquiry *inquiry, const Solved *solved);
    /* Changes the weights of a cell's terms; false if it leaves this cell alone. */
    bool (*misweigh)(const Solved *solved, const Cell *cell, Vec weights);
    /* Works out one answer wrongly, with suspect. */
    void (*miswork)(Inquiry *inquiry, const Solved *solved, const Answer *answer);
};

/* What an answer would be, had the mistake been made. */
typedef struct {
    const char *id, *says, *lesson;
    Value value;
} Suspect;
typedef LIST(Suspect) Suspects;

/* It remembers what it has worked out, in the arena that is current now. */
Inquiry *inquiry_open(const Solved *solved);
/* The likelier come first. Some may equal the right value. */
Suspects inquiry_suspects(Inquiry *inquiry, const Answer *answer);

/* The rest is for the mistakes themselves. */

void suspect(Inquiry *inquiry, Value value);
/* For the next suspect or misreading only, in place of the mistake's own; either may be NULL. */
void suspect_as(Inquiry *inquiry, const char *id, const char *says);
/* The answer, were the curve's piece at t this one. The points are homogeneous if `rational`. */
void suspect_piece(Inquiry *inquiry, const Answer *answer, Curve curve, int piece);

/* A copy of the problem's givens, to change. */
Givens givens_to_change(const Solved *solved);
/* Marked present. NULL if the method does not take it. */
Given *given_to_change(Givens givens, const char *name);
void given_drop(Givens givens, const char *name);
/* Nothing comes of givens that have no solution. */
void solve_instead(Inquiry *inquiry, Givens givens);
/* The same, with one given retyped. */
void solve_with(Inquiry *inquiry, const char *name, const char *text);

/* Whether the answer is to this result, under its own name or its cell's. */
bool answer_is(const Solved *solved, const Answer *answer, const char *result);
/* A copy, with the numbers of every point or number in it changed. */
Value value_changed(Value value, Recipe *change, Vec constants);
/* Recipes for that: times constants[0]. */
Vec times_constant(Points inputs, Vec constants);

/* Those that any method may suffer, if it has the givens or results for them. Each list ends in
 * NULL. */
extern const Mistake *const misreadings[];
extern const Mistake *const slips[];

#define MISTAKES(...) ((const Mistake *const[]){__VA_ARGS__, NULL})
