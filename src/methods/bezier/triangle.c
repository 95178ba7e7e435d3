#include "methods/bezier/triangle.h"

#include "trace/explain.h"

Cells triangle_column(Trace *trace, Table *table, Cells before, int r, Num t, const char *letter) {
    Cells column = {0};
    PUSH(table->column_heads, format("r = %d", r));
    for (int i = 0; i + 1 < before.count; i++) {
        Cell *cell =
            trace_between(trace, at_level("p", i, r), before.at[i], before.at[i + 1], t, letter);
        PUSH(column, table_put(table, i, r, cell));
    }
    return column;
}

Columns triangle_at(const Task *task, const Bezier *bezier, Num t) {
    bool unit = num_is(bezier->from, 0) && num_is(bezier->to, 1);
    Num s = num_fraction_of(t, bezier->from, bezier->to);
    const char *why = format("s = (t - a)/(b - a) = (%s - %s)/(%s - %s)%s", num_text(t),
                             num_operand(bezier->from), num_text(bezier->to),
                             num_operand(bezier->from), equals(num_text(s)));
    Table *table = NULL;
    Columns columns = {0};
    PUSH(columns, triangle_start(task, bezier, &table));
    for (int r = 1; r < bezier->points.count; r++) {
        Cells column = triangle_column(task->trace, table, LAST(columns), r, s, unit ? "t" : "s");
        for (int i = 0; !unit && i < column.count; i++)
            column.at[i]->why = why;
        PUSH(columns, column);
    }
    return columns;
}

Cells triangle_start(const Task *task, const Bezier *bezier, Table **table) {
    Vec abscissas = bezier_abscissas(bezier->points.count, bezier->from, bezier->to);
    Cells column = {0};
    *table =
        trace_table(task->trace, bezier->weights.count ? "The triangle, in homogeneous coordinates"
                                                       : "The triangle");
    task->trace->spelling.letter = 'p';
    task->trace->show = SHOW_IN_USE;
    PUSH((*table)->column_heads, "r = 0");
    for (int i = 0; i < bezier->points.count; i++) {
        Cell *cell = trace_given_point(task->trace, at_level("p", i, 0), bezier->points,
                                       bezier->weights, i, abscissas.at[i]);
        PUSH((*table)->row_heads, indexed("p", i));
        PUSH(column, table_put(*table, i, 0, cell));
    }
    task->trace->show = SHOW_CONSTRUCTED;
    return column;
}

bool take_bezier(const Task *task, Bezier *bezier) {
    return take_points(task, "points", 1, LIMIT_DEGREE + 1, &bezier->points) &&
           take_weights(task, bezier->points.count, &bezier->weights) &&
           take_interval(task, "interval", &bezier->from, &bezier->to);
}

Curve bezier_curve(const Bezier *bezier) {
    return curve_of_bezier(bezier->points, bezier->weights, bezier->from, bezier->to);
}

Vec bezier_abscissas(int count, Num from, Num to) {
    Vec abscissas = vec_zero(count);
    for (int i = 0; i < count; i++)
        abscissas.at[i] = num_between(from, to, num_ratio(i, int_max(count - 1, 1)));
    return abscissas;
}

void draw_control_polygon(const Task *task, const Bezier *bezier) {
    picture_points(task->picture, DRAW_POLYGON, ROLE_CONTROL, bezier->points,
                   bezier_abscissas(bezier->points.count, bezier->from, bezier->to), "p");
}
