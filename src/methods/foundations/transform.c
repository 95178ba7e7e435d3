/* Affine and projective maps: their matrices multiplied up, row by row, and applied to points. */
#include "methods/foundations/maps.h"
#include "methods/mistakes/special.h"

#include "methods/givens.h"
#include "number/matrix.h"

/* A later map multiplies from the left, so each new row combines the rows so far. */
static Cells multiply_up(Trace *trace, Maps maps) {
    Table *table = trace_table(trace, "The matrix so far");
    Cells rows = {0};
    trace->show = SHOW_NOT;
    for (int k = 0; k < maps.count; k++) {
        Cells before = rows;
        Points matrix = maps.at[k].matrix;
        rows = (Cells){0};
        PUSH(table->column_heads, maps.at[k].name);
        for (int i = 0; i < matrix.count; i++) {
            const char *name = at_level("M", i, k + 1);
            Cell *row = k ? trace_combination(trace, name, before, matrix.at[i])
                          : trace_stated(trace, name, value_point(matrix.at[i]), NULL, NULL);
            row->why = k ? format("Row %d of '%s' is %s. It weighs the rows so far.", i,
                                  maps.at[k].name, point_text(matrix.at[i]))
                         : format("Row %d of the matrix of '%s'.", i, maps.at[k].name);
            PUSH(rows, table_put(table, i, k, row));
        }
    }
    return rows;
}

static Vec mapped(Points rows, Vec point) {
    return vec_project(matrix_apply(rows, vec_lift(point, num_int(1))));
}

static Vec map_inputs(Points inputs, Vec constants) {
    (void)constants;
    return mapped(points_part(inputs, 1, inputs.count - 1), inputs.at[0]);
}

static Cell *image_of(Trace *trace, Cells rows, const Cell *point, int index) {
    ConstCells inputs = CELLS(point);
    for (int i = 0; i < rows.count; i++)
        PUSH(inputs, rows.at[i]);
    Vec lifted = vec_lift(point->value.numbers, num_int(1)),
        image = matrix_apply(cells_numbers(rows), lifted);
    Cell *cell =
        trace_computed(trace, indexed("q", index), VALUE_POINT, map_inputs, inputs, (Vec){0});
    cell->formula = format("M·%s", point->name);
    cell->why = format("Each row times %s gives %s; %s.", point_text(lifted), point_text(image),
                       num_is(LAST(image), 1) ? "drop the 1" : "divide by the last");
    return cell;
}

static bool solve(Task *task) {
    Points points;
    Maps maps;
    if (!take_points(task, "points", 1, LIMIT_POINTS, &points) ||
        !take_maps(task, points.at[0].count, &maps))
        return false;
    Cells rows = multiply_up(task->trace, maps), images = {0};
    Table *table = trace_table(task->trace, "The points");
    Cells old = trace_points(task, table, "p", points, (Vec){0});
    table->column_heads = STRINGS("p_i", "q_i");
    task->trace->show = SHOW_POINT;
    for (int i = 0; i < points.count; i++) {
        PUSH(images, table_put(table, i, 1, image_of(task->trace, rows, old.at[i], i)));
        if (!num_is_defined(LAST(images)->value.numbers.at[0]))
            return FAIL(task->error, place_of_point(given(task, "points")->tokens, i),
                        "the map gives this point the weight 0, which sends it to infinity");
    }
    draw_given_points(task, DRAW_POLYGON, points, "p")->closed = true;
    draw_cells(task, DRAW_LINE, images, 1)->closed = true;
    solution_result(task->solution, "matrix", value_of_cells(rows, VIEW_WHOLE));
    solution_result(task->solution, "new-points", value_of_cells(images, VIEW_WHOLE));
    task->trace->spelling.implied_level = maps.count;
    task->solution->idea = "Each map is a matrix. One that acts later multiplies from the left.";
    return true;
}

const Method transform_method = {
    .names = "transform|transformation",
    .heading = "Transforming points",
    .summary = "points scaled, turned, moved or projected by a homogeneous matrix",
    .givens = (const GivenSpec[]){{POINTS_NAMES, GIVEN_POINTS, "the points", .required = true},
                                  {"apply", GIVEN_TEXT,
                                   .help = "such as 'scale 2 3; rotate 90; translate 1 0', where "
                                           "the first acts first; also shear, and in space "
                                           "rotate-x, rotate-y, rotate-z, and 'euler a b c' for "
                                           "all three in that order; angles are degrees"},
                                  {"map", GIVEN_ROWS,
                                   .help = "in place of apply: a homogeneous matrix for column "
                                           "vectors, which may be projective"},
                                  {0}},
    .results = (const ResultSpec[]){{"matrix", "homogeneous, for column vectors"},
                                    {"new-points", "the images"},
                                    {0}},
    .cells = "M_i^k, row i of the matrix after k maps; q_i, the image of p_i",
    .example = "points: (0,0) (2,0) (2,1)\napply: scale 2 3; rotate 90; translate 8 1\n",
    .lesson = "transforms",
    .mistakes = MISTAKES(&transform_order, &clockwise_rotation),
    .exercises = {"points: <polygon 2>\n"
                  "apply: <scale <2..3> <4..5>|rotate <90|270>>; translate <1..5> <-4..-1>\n"
                  "text: Apply the maps in this order.\n"
                  "ask: new-points",
                  "points: <polygon 3>\n"
                  "apply: <translate <1..4> <-3..-1>; rotate <90|270>; scale 2 <3..4>|scale 2 "
                  "<3..4>; rotate <90|270>; translate <1..4> <-3..-1>>\n"
                  "text: Find the one homogeneous matrix of these maps, and apply it.\n"
                  "ask: matrix, new-points",
                  "points: <near (1,2,3) (3,-2,1)>\n"
                  "apply: rotate-<x|y> 90; translate <1..3> <-3..-1> <1..4>; rotate-z <90|270>; "
                  "scale 2 1 3\n"
                  "text: Find the one homogeneous matrix of these maps, and apply it.\n"
                  "ask: matrix, new-points"},
    .solve = solve,
};
