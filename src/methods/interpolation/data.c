#include "methods/interpolation/data.h"

#include "number/functions.h"
#include "trace/explain.h"

static bool take_data_points(const Task *task, int least, int most, Points *points) {
    const Given *y = given(task, "y");
    if (!at_most_one_of(task, "points", "y") || !at_most_one_of(task, "params", "x"))
        return false;
    if (given(task, "points")->present)
        return take_points(task, "points", least, most, points);
    if (!y->present)
        return REFUSE(task, "points",
                      "%s needs points, such as (1,1) (2,3) (4,-1), or the lists x and y",
                      task->solution->method);
    *points = points_transposed(POINTS(y->numbers));
    return (points->count >= least && points->count <= most) ||
           REFUSE(task, "y", "y needs at least %d values, and the limit is %d; here are %d", least,
                  most, points->count);
}

static bool spaced_params(const Task *task, const char *spacing, Points points, Vec *params) {
    *params = vec_zero(points.count);
    for (int i = 1; i < points.count; i++) {
        Num step = string_is(spacing, "unit") ? num_ratio(1, points.count - 1) : num_int(1);
        if (string_is(spacing, "chord") || string_is(spacing, "centripetal"))
            step = vec_length(vec_sub(points.at[i], points.at[i - 1]));
        if (num_is_zero(step))
            return REFUSE(task, "params",
                          "points %d and %d are the same, so %s params would be equal too; drop "
                          "one of them, or use other params",
                          i - 1, i, spacing);
        params->at[i] =
            num_add(params->at[i - 1], string_is(spacing, "centripetal") ? num_sqrt(step) : step);
    }
    return true;
}

static bool take_params(const Task *task, Points points, Vec *params) {
    const char *name = given(task, "x")->present ? "x" : "params";
    const Given *stated = given(task, name);
    *params = stated->numbers;
    if (stated->word && !spaced_params(task, stated->word, points, params))
        return false;
    if (params->count != points.count)
        return REFUSE(task, name, "%s must have %d values here, one for each point reached, not %d",
                      name, points.count, params->count);
    for (int i = 1; i < params->count; i++)
        if (!num_less(params->at[i - 1], params->at[i]))
            return FAIL(task->error, place_of_number(stated->tokens, i),
                        "%s must rise, each parameter greater than the last, but %s follows %s",
                        name, num_text(params->at[i]), num_text(params->at[i - 1]));
    solution_given(task->solution, "params", value_numbers(*params));
    return true;
}

bool take_data(const Task *task, int least, int most, Data *data) {
    return take_data_points(task, least, most, &data->points) &&
           take_params(task, data->points, &data->params);
}

bool take_polynomial_data(const Task *task, Data *data) {
    return take_data(task, 2, LIMIT_DEGREE + 1, data) &&
           take_parameter(task, data->params.at[0], LAST(data->params), OUTSIDE_EXTRAPOLATED);
}

Curve curve_through(Data data) {
    return curve_of_bezier(bezier_through(data.points, data.params), (Vec){0}, data.params.at[0],
                           LAST(data.params));
}

void draw_data(const Task *task, Data data) {
    picture_points(task->picture, DRAW_DOTS, ROLE_CONTROL, data.points, data.params, "p");
}

Cells trace_data(const Task *task, Table *table, Data data, bool with_level) {
    Cells cells = {0};
    task->trace->show = SHOW_IN_USE;
    PUSH(table->column_heads, with_level ? "r = 0" : "p_i");
    for (int i = 0; i < data.points.count; i++) {
        const char *name = with_level ? at_level("p", i, 0) : indexed("p", i);
        PUSH(table->row_heads, format("t_%d%s", i, equals(num_text(data.params.at[i]))));
        PUSH(cells, table_put(table, i, 0,
                              trace_given_point(task->trace, name, data.points, (Vec){0}, i,
                                                data.params.at[i])));
    }
    return cells;
}
