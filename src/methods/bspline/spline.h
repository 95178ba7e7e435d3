/* Reading a B-spline from its givens, in any of the ways in which courses state one. */
#pragma once

#include "geometry/bspline.h"
#include "methods/curve.h"

#define SPACING_WORDS "uniform, clamped|open uniform, chord|chordal|chord length, centripetal"
#define DEGREE_GIVENS                                                                              \
    {"degree", GIVEN_COUNT, "the degree; it may be left out beside a full knot vector",            \
     .most = LIMIT_DEGREE},                                                                        \
    {                                                                                              \
        "order", GIVEN_COUNT, "degree + 1, in place of degree", .least = 1,                        \
                                                                .most = LIMIT_DEGREE + 1           \
    }
#define BSPLINE_GIVENS                                                                             \
    CONTROL_POINTS_GIVEN, DEGREE_GIVENS,                                                           \
        {"knots|knot vector", GIVEN_NUMBERS,                                                       \
         "the full vector (points + degree + 1 values), the short one (2 fewer), or a spacing",    \
         .required = true, .words = SPACING_WORDS},                                                \
        WEIGHTS_GIVEN

enum { NO_DEGREE = -1 };

/* From `degree` or `order`; NO_DEGREE if there is neither. */
bool take_degree(const Task *task, int *degree);
/* Fails unless the knots never fall and none stands more than degree + 1 times. */
bool check_knots(const Task *task, Vec knots, int degree);
Vec spaced_knots(const char *spacing, Points points, int degree);

bool take_bspline(const Task *task, BSpline *spline);
/* As take_parameter, and an error says where the domain comes from. */
bool take_bspline_parameter(const Task *task, const BSpline *spline);

/* Where each control point stands in the graph of a function: the means of `degree` knots. */
Vec greville_abscissas(const BSpline *spline);
/* The control polygon, and a dot on the curve at each knot. */
void draw_bspline(const Task *task, const BSpline *spline, const Curve *curve);
/* The step that finds t's span. */
Cell *trace_span(Trace *trace, Vec knots, int span, Num t);
