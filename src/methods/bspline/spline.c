#include "methods/bspline/spline.h"

#include "number/functions.h"
#include "trace/explain.h"

bool take_degree(const Task *task, int *degree) {
    const Given *order = given(task, "order");
    *degree = given_count(task, "degree", order->present ? order->count - 1 : NO_DEGREE);
    if (order->present && order->count != *degree + 1)
        return REFUSE(task, "order",
                      "order is degree + 1, so degree %d is order %d, not %d; keep one of the two",
                      *degree, *degree + 1, order->count);
    return true;
}

static Place place_of_knot(const Task *task, int index, int count) {
    const Given *knots = given(task, "knots");
    int padding = (count - knots->numbers.count) / 2;
    return knots->word ? knots->place
                       : place_of_number(knots->tokens,
                                         int_clamp(index - padding, 0, knots->numbers.count - 1));
}

bool check_knots(const Task *task, Vec knots, int degree) {
    for (int i = 1; i < knots.count; i++)
        if (num_less(knots.at[i], knots.at[i - 1]))
            return FAIL(
                task->error, place_of_knot(task, i, knots.count),
                "knots must never decrease, but %s comes after %s; put them in rising order",
                num_text(knots.at[i]), num_text(knots.at[i - 1]));
    bool padded = !given(task, "knots")->word && given(task, "knots")->numbers.count < knots.count;
    for (int i = degree + 1; i < knots.count; i++)
        if (num_equal(knots.at[i], knots.at[i - degree - 1]))
            return FAIL(task->error, place_of_knot(task, i, knots.count),
                        "the knot %s is repeated %d times%s, but at degree %d its multiplicity may "
                        "be at most %d",
                        num_text(knots.at[i]), knots_multiplicity(knots, knots.at[i]),
                        padded ? " once this short vector has its two outer knots" : "", degree,
                        degree + 1);
    return true;
}

Vec spaced_knots(const char *spacing, Points points, int degree) {
    if (string_is(spacing, "uniform"))
        return knots_uniform(points.count + degree + 1);
    Vec breaks = knots_uniform(points.count - degree + 1);
    for (int j = 0; !string_is(spacing, "clamped") && j + 1 < breaks.count; j++) {
        Num leg = vec_length(vec_sub(points.at[int_min(j + 1, points.count - 1)], points.at[j]));
        breaks.at[j + 1] = num_add(breaks.at[j], string_is(spacing, "chord") ? leg : num_sqrt(leg));
    }
    return knots_clamped(breaks, degree);
}

static bool wrong_knot_count(const Task *task, int knots, int points, int degree) {
    const char *guess = "";
    if (knots == points + degree && given(task, "degree")->present)
        guess = format(" Is %d the order? Then write 'order: %d'.", degree, degree);
    if (knots == points + degree + 2 && given(task, "order")->present)
        guess = format(" Is %d the degree? Then write 'degree: %d'.", degree + 1, degree + 1);
    return REFUSE(
        task, "knots", "%s of degree %d need %d knots (or %d without the outer two), not %d.%s",
        counted(points, "point"), degree, points + degree + 1, points + degree - 1, knots, guess);
}

static bool take_knots(const Task *task, BSpline *spline) {
    const Given *knots = given(task, "knots");
    int full = spline->points.count + spline->degree + 1;
    if (knots->word) {
        spline->knots = spaced_knots(knots->word, spline->points, spline->degree);
    } else if (knots->numbers.count == full) {
        spline->knots = knots->numbers;
    } else if (knots->numbers.count == full - 2 && spline->degree > 0) {
        spline->knots = knots_clamped(knots->numbers, 1);
        solution_note(task->solution, "The knots were read as the short vector: the outer two, "
                                      "which do not affect the curve, were added.");
    } else {
        return wrong_knot_count(task, knots->numbers.count, spline->points.count, spline->degree);
    }
    return check_knots(task, spline->knots, spline->degree);
}

static bool settle_degree(const Task *task, BSpline *spline) {
    const Given *knots = given(task, "knots");
    int count = spline->points.count;
    if (spline->degree == NO_DEGREE && knots->word)
        return REFUSE(task, "knots", "%s knots need a degree; add a line such as 'degree: 3'",
                      knots->word);
    if (spline->degree == NO_DEGREE) {
        spline->degree = knots->numbers.count - count - 1;
        if (spline->degree < 0 || spline->degree >= count || spline->degree > LIMIT_DEGREE)
            return REFUSE(task, "knots",
                          "%s and %s fit no degree up to the limit: a full vector has points + "
                          "degree + 1 knots",
                          counted(knots->numbers.count, "knot"), counted(count, "point"));
    }
    if (count <= spline->degree)
        return REFUSE(task, "points",
                      "degree %d needs at least %d points, not %d; add points or lower the degree",
                      spline->degree, spline->degree + 1, count);
    if ((long)(count - spline->degree) * (spline->degree + 1) * (spline->degree + 1) >
        LIMIT_SPLINE_WORK)
        return REFUSE(
            task, "points",
            "%d points at degree %d are past the limit; use fewer points or a lower degree", count,
            spline->degree);
    return true;
}

bool take_bspline(const Task *task, BSpline *spline) {
    if (!take_points(task, "points", 1, LIMIT_POINTS, &spline->points) ||
        !take_weights(task, spline->points.count, &spline->weights) ||
        !take_degree(task, &spline->degree) || !settle_degree(task, spline) ||
        !take_knots(task, spline))
        return false;
    if (num_equal(bspline_start(spline), bspline_end(spline)))
        return REFUSE(task, "knots",
                      "the domain runs from knot %d to knot %d, and both are %s, so there is no "
                      "curve; repeat that knot less often",
                      spline->degree, spline->points.count, num_text(bspline_start(spline)));
    solution_given(task->solution, "degree", value_count(spline->degree));
    solution_given(task->solution, "knots", value_numbers(spline->knots));
    return true;
}

bool take_bspline_parameter(const Task *task, const BSpline *spline) {
    if (take_parameter(task, bspline_start(spline), bspline_end(spline), OUTSIDE_REFUSED))
        return true;
    task->error->cause = format(
        "%s (the curve runs from knot t_%d to knot t_%d, where its basis functions add up to 1)",
        task->error->cause, spline->degree, spline->points.count);
    return false;
}

Vec greville_abscissas(const BSpline *spline) {
    int k = int_max(spline->degree, 1), first = spline->degree > 0;
    Vec abscissas = vec_zero(spline->points.count);
    for (int i = 0; spline->points.at[0].count == 1 && i < abscissas.count; i++)
        abscissas.at[i] = num_div(vec_sum(vec_part(spline->knots, i + first, k)), num_int(k));
    return abscissas;
}

void draw_bspline(const Task *task, const BSpline *spline, const Curve *curve) {
    picture_points(task->picture, DRAW_POLYGON, ROLE_CONTROL, spline->points,
                   greville_abscissas(spline), "p");
    draw_joints(task, curve);
}

Cell *trace_span(Trace *trace, Vec knots, int span, Num t) {
    bool at_end = num_equal(t, knots.at[span + 1]);
    Cell *cell = trace_stated(
        trace, "span", value_count(span),
        at_end ? "the last i with t_i < t_{i+1} ≤ t" : "the i with t_i ≤ t < t_{i+1}", NULL);
    const char *left = format("t_%d%s", span, equals(num_text(knots.at[span])));
    const char *right = format("t_%d%s", span + 1, equals(num_text(knots.at[span + 1])));
    cell->why =
        at_end
            ? format(
                  "t is at the very end, so the last span that is not empty counts: from %s to %s.",
                  left, right)
            : format("t%s lies from %s to just before %s.", equals(num_text(t)), left, right);
    return cell;
}
