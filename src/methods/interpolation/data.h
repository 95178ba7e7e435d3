/* Points to pass through, and the parameters at which to reach them. */
#pragma once

#include "methods/curve.h"

#define DATA_GIVENS                                                                                \
    {POINTS_NAMES "|data", GIVEN_POINTS,                                                           \
     .help = "the points to pass through, such as (1,1) (2,3) (4,-1)"},                            \
        {"params|parameters|nodes", GIVEN_NUMBERS,                                                 \
         "a rising list, one for each point; uniform is 0, 1, 2, … and unit is i/n",               \
         .words = "uniform, unit, chord|chordal|chord length, centripetal",                        \
         .first_is_default = true},                                                                \
        {"x", GIVEN_NUMBERS, .help = "for the graph of a function, in place of params"}, {         \
        "y", GIVEN_NUMBERS, .help = "for the graph of a function, in place of points"              \
    }

typedef struct {
    Points points;
    Vec params;
} Data;

/* Reads from `least` to `most` points, and their parameters. */
bool take_data(const Task *task, int least, int most, Data *data);
/* Reads the data of one polynomial, and t, which may lie outside the parameters. */
bool take_polynomial_data(const Task *task, Data *data);

Curve curve_through(Data data);
void draw_data(const Task *task, Data data);
/* The points as the first column of a table, with t_i at the head of each row. They are called
 * p_i^0 if the table has levels, otherwise p_i. */
Cells trace_data(const Task *task, Table *table, Data data, bool with_level);
