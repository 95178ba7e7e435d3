/* B-spline curves, exactly and without a trace. */
#pragma once

#include "geometry/curve.h"

typedef struct {
    int degree;
    Vec knots; /* the full vector */
    Points points;
    Vec weights; /* empty unless rational */
} BSpline;

Num bspline_start(const BSpline *spline);
Num bspline_end(const BSpline *spline);

/* The i from `first` to `last` with knots[i] ≤ t < knots[i + 1]; at the end, the last span that
 * is not empty. */
int knots_span(Vec knots, int first, int last, Num t);
int bspline_span(const BSpline *spline, Num t);
int knots_multiplicity(Vec knots, Num t);
/* The end values degree + 1 times, the inner ones once. */
Vec knots_clamped(Vec breaks, int degree);
/* For each control point the mean of its `degree` knots, above which it stands in a graph. */
Vec knot_means(Vec knots, int degree);
/* 0, 1, 2, … */
Vec knots_uniform(int count);

/* The span's blossom at `degree` arguments, from its degree + 1 control points. */
Vec bspline_blossom(Points local, Vec knots, int span, Vec arguments);

/* The span's Bézier points, likewise. */
Points bspline_span_as_bezier(Points local, Vec knots, int span);

Curve bspline_to_curve(const BSpline *spline);
