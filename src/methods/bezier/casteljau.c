/* A point of a Bézier curve by repeated interpolation: p_i^r = (1 - t)·p_i^(r-1) + t·p_(i+1)^(r-1).
 */
#include "methods/bezier/triangle.h"

/* The last two columns but one hold the derivatives, too. */
static CurveCells read_off(Trace *trace, const Bezier *bezier, Columns p) {
    int n = p.count - 1;
    CurveCells cells = {.point = p.at[n].at[0]};
    if (bezier->weights.count || n < 1)
        return cells;
    Num width = num_sub(bezier->to, bezier->from);
    cells.d1 = difference_aside(trace, "d1", num_div(num_int(n), width), p.at[n - 1].at[0],
                                p.at[n - 1].at[1]);
    if (n < 2)
        return cells;
    Num factor = num_div(num_int((long)n * (n - 1)), num_mul(width, width));
    Cell **three = p.at[n - 2].at;
    cells.d2 = sum_aside(trace, "d2",
                         TERMS({.weight = factor, .of = three[2]},
                               {.weight = num_scale(factor, -2), .of = three[1]},
                               {.weight = factor, .of = three[0]}));
    return cells;
}

static bool solve(Task *task) {
    Bezier bezier;
    if (!take_bezier(task, &bezier) ||
        !take_parameter(task, bezier.from, bezier.to, OUTSIDE_EXTRAPOLATED))
        return false;
    Parameter t = task->solution->parameter;
    CurveCells cells = {0};
    draw_control_polygon(task, &bezier);
    if (t.is_set) {
        cells = read_off(task->trace, &bezier, triangle_at(task, &bezier, t.value));
        task->solution->idea =
            format(bezier.weights.count
                       ? "Multiply each point by its weight, go %s of the way between neighbours, "
                         "and divide at the end."
                       : "Each new point lies %s of the way from one neighbour to the next.",
                   num_text(num_fraction_of(t.value, bezier.from, bezier.to)));
    }
    return finish_curve(task, bezier_curve(&bezier), cells);
}

const Method casteljau_method = {
    .names = "casteljau|de casteljau|de casteljau's algorithm|bezier",
    .heading = "De Casteljau's algorithm",
    .summary = "a point of a Bézier curve, by de Casteljau's triangle",
    .givens =
        (const GivenSpec[]){CONTROL_POINTS_GIVEN, WEIGHTS_GIVEN, INTERVAL_GIVEN, T_GIVEN, {0}},
    .is_curve = true,
    .cells =
        "p_i^r, from p_i^{r-1} and p_{i+1}^{r-1}; with weights they are homogeneous, (wx, wy, w)",
    .example = "points: (0,0) (2,2) (6,4) (8,2)\nt: 1/4\n",
    .solve = solve,
};
