#include "report/model.h"

static void add_lines(Polylines *lines, const Drawing *drawing) {
    Spots line = {0};
    for (int i = 0; i <= drawing->spots.count; i++) {
        if (i < drawing->spots.count && spot_is_finite(drawing->spots.at[i])) {
            PUSH(line, drawing->spots.at[i]);
            continue;
        }
        if (drawing->closed && line.count > 2)
            PUSH(line, line.at[0]);
        if (line.count)
            PUSH(*lines, line);
        line = (Spots){0};
    }
}

/* A polygon that is the result itself comes before any curve drawn beside it. */
static bool add_resulting_polygon(const Solution *solution, Polylines *lines) {
    for (int i = 0; !solution->curve && i < solution->results.count; i++) {
        const Value *list = &solution->results.at[i].value;
        if (list->kind != VALUE_LIST || !list->count || list->items[0].kind != VALUE_POINT ||
            string_is(solution->results.at[i].name, "matrix"))
            continue;
        Drawing polygon = {.closed = list->order == ORDER_CYCLIC};
        for (int k = 0; k < list->count; k++)
            PUSH(polygon.spots, spot_of(list->items[k].numbers));
        add_lines(lines, &polygon);
        return true;
    }
    return false;
}

Model model_of(const Solution *solution, int fineness) {
    Model model = {solution->mesh};
    if (!model.mesh && solution->cloths.count) {
        Tessellation made = tessellate(solution->cloths, fineness);
        model = (Model){COPY(Mesh, &made.mesh, 1), made.normals};
    }
    if (model.mesh || add_resulting_polygon(solution, &model.lines))
        return model;
    bool side_only = solution->picture.panels[PANEL_MAIN].space == SPACE_NONE;
    for (int i = 0; i < solution->picture.drawings.count && !(solution->curve && model.lines.count);
         i++) {
        const Drawing *drawing = solution->picture.drawings.at[i];
        if (drawing->kind == DRAW_LINE &&
            (side_only ? drawing->curve != NULL
                       : drawing->role == ROLE_CURVE && drawing->panel == PANEL_MAIN))
            add_lines(&model.lines, drawing);
    }
    return model;
}

/* Each inner break is a knot `degree` times, and once more where the curve jumps. */
static BSpline spline_of(const Curve *curve) {
    BSpline spline = {curve->pieces.at[0].count - 1};
    for (int i = 0; i <= curve->pieces.count; i++) {
        bool joined = i > 0 && i < curve->pieces.count &&
                      vec_equal(LAST(curve->pieces.at[i - 1]), curve->pieces.at[i].at[0]);
        for (int k = joined; k <= spline.degree; k++) {
            PUSH(spline.knots, curve->breaks.at[i]);
            if (i == curve->pieces.count)
                continue;
            Vec point = curve->pieces.at[i].at[k];
            PUSH(spline.points, !curve->rational           ? point
                                : num_is_zero(LAST(point)) ? vec_zero(point.count - 1)
                                                           : vec_project(point));
            if (curve->rational)
                PUSH(spline.weights, LAST(point));
        }
    }
    return spline;
}

Shapes shapes_of(const Solution *solution) {
    Shapes shapes = {solution->surfaces};
    if (solution->spline || solution->curve)
        PUSH(shapes.curves, solution->spline ? *solution->spline : spline_of(solution->curve));
    return shapes;
}
