/* A point of the polynomial through given points, by Aitken's (or Neville's) recurrence:
 *
 *     p_i^r = (1 - α)·p_i^(r-1) + α·p_(i+1)^(r-1),    α = (t - t_i)/(t_(i+r) - t_i).
 *
 * p_i^r lies on the polynomial through points i … i + r. */
#include "methods/interpolation/data.h"

#include "trace/explain.h"

enum { MOST_WITH_PARTIAL_CURVES = 10 };

static Cell *aitken_cell(Trace *trace, Vec params, Num t, int i, int r, Cells p) {
    Num from = params.at[i], to = params.at[i + r], alpha = num_fraction_of(t, from, to);
    Cell *cell = trace_between(trace, at_level("p", i, r), p.at[i], p.at[i + 1], alpha, "α");
    bool outside = num_sign(alpha) < 0 || num_less(num_int(1), alpha);
    cell->why = format("α = (t - t_%d)/(t_%d - t_%d) = (%s - %s)/(%s - %s)%s%s", i, i + r, i,
                       num_text(t), num_operand(from), num_text(to), num_operand(from),
                       equals(num_text(alpha)), outside ? ", so this step extrapolates" : "");
    return cell;
}

static void draw_partial_curve(const Task *task, Data data, int i, int r, const Cell *cell) {
    Data part = {points_part(data.points, i, r + 1), vec_part(data.params, i, r + 1)};
    Curve curve = curve_through(part);
    Num t = task->solution->parameter.value;
    Spots line = curve_sample(&curve, num_to_double(num_min(t, part.params.at[0])),
                              num_to_double(num_max(t, LAST(part.params))));
    Drawing *drawing = picture_add(task->picture, DRAW_LINE, ROLE_LEVEL, line);
    drawing->level = r;
    drawing->cell = cell;
    drawing->only_with_cell = true;
}

static const Cell *fill_table(const Task *task, Data data) {
    int n = data.points.count - 1;
    Table *table = trace_table(task->trace, "Aitken's table");
    Cells p = trace_data(task, table, data, true);
    task->trace->show = SHOW_CONSTRUCTED;
    for (int r = 1; r <= n; r++) {
        PUSH(table->column_heads, format("r = %d", r));
        for (int i = 0; i + r <= n; i++) {
            p.at[i] = table_put(
                table, i, r,
                aitken_cell(task->trace, data.params, task->solution->parameter.value, i, r, p));
            if (r > 1 && r < n && n < MOST_WITH_PARTIAL_CURVES)
                draw_partial_curve(task, data, i, r, p.at[i]);
        }
    }
    return p.at[0];
}

static bool solve(Task *task) {
    Data data;
    if (!take_polynomial_data(task, &data))
        return false;
    CurveCells cells = {0};
    draw_data(task, data);
    task->trace->spelling.letter = 'p';
    task->solution->idea = "p_i^r lies on the curve through points i … i + r. It blends two curves "
                           "of one point fewer.";
    if (task->solution->parameter.is_set)
        cells.point = fill_table(task, data);
    return finish_curve(task, curve_through(data), cells);
}

const Method aitken_method = {
    .names = "aitken|neville|aitken-neville|aitken's algorithm|neville's algorithm",
    .heading = "Aitken's algorithm",
    .summary = "a point of the polynomial through given points, by Aitken's (Neville's) table",
    .givens = (const GivenSpec[]){DATA_GIVENS, T_GIVEN, {0}},
    .is_curve = true,
    .cells = "p_i^r, the point at t of the polynomial through points i … i + r",
    .example = "points: (0,0) (2,4) (6,4) (8,0)\nparams: 0 1 2 4\nt: 3/2\n",
    .solve = solve,
};
