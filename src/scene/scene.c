#include "scene/stage.h"

enum { MOST_DOTS = 400, DEPTH_PIXELS_ACROSS = 900 };

typedef LIST(const Drawing *) Drawings;

static const double apart_from_points = 1e-3; /* so that a line's name never shares their label */

static bool is_wanted(const Drawing *drawing, const View *view) {
    Layer layer = drawing->layer;
    if (view->posed && drawing->role != ROLE_CONTROL && !drawing->stated &&
        !(drawing->role == ROLE_CURVE &&
          (drawing->curve || drawing->normals || drawing->on_surface)))
        return false;
    if (layer == LAYER_BY_ROLE && drawing->panel == PANEL_MAIN)
        layer = drawing->role == ROLE_CONTROL ? LAYER_POLYGON
                : drawing->role == ROLE_LEVEL ? LAYER_CONSTRUCTION
                                              : layer;
    return view_shows(view, layer, !drawing->on_request);
}

static bool is_present(const Drawing *drawing, Moment moment, const View *view) {
    Period period = drawing->period;
    if (!is_wanted(drawing, view))
        return false;
    if (drawing->only_with_cell && (drawing->cell != moment.current || moment.withheld))
        return false;
    return moment.done >= period.from && (!period.until || moment.done < period.until);
}

static void add_spots(Spots *all, Spots more) {
    for (int i = 0; i < more.count; i++)
        PUSH(*all, more.at[i]);
}

/* Enough of the spots to frame them all: a sample, and the farthest in each direction. */
static Spots extremes(Spots spots, const Camera *camera) {
    Spot far[6] = {0};
    double reach[6] = {-INFINITY, -INFINITY, -INFINITY, -INFINITY, -INFINITY, -INFINITY};
    Spots kept = {0};
    for (int i = 0, stride = spots.count / 5000 + 1; i < spots.count; i++) {
        Spot seen = camera_direction(camera, spots.at[i]);
        const double along[6] = {seen.x, -seen.x, seen.y, -seen.y, seen.z, -seen.z};
        for (int side = 0; side < 6; side++)
            if (along[side] > reach[side]) {
                reach[side] = along[side];
                far[side] = spots.at[i];
            }
        if (i % stride == 0)
            PUSH(kept, spots.at[i]);
    }
    add_spots(&kept, (Spots){far, isfinite(reach[0]) ? 6 : 0, 6});
    return kept;
}

/* Everything that ever shows counts, so that the picture holds still from step to step. */
static Spots spots_to_frame(const Solution *solution, PanelId panel, const Camera *camera,
                            const View *view) {
    Spots spots = {0}, loose = {0};
    for (int i = 0; i < solution->picture.drawings.count; i++) {
        const Drawing *drawing = solution->picture.drawings.at[i];
        if (drawing->panel == panel && is_wanted(drawing, view))
            add_spots(drawing->unframed ? &loose : &spots, extremes(drawing->spots, camera));
    }
    for (int i = 0; i < solution->trace.cells.count; i++)
        if (solution->trace.cells.at[i]->panel == panel &&
            solution->trace.cells.at[i]->show != SHOW_NOT)
            PUSH(spots, solution->trace.cells.at[i]->spot);
    Box box = box_around(spots);
    double reach = 0.9 * spot_length(box_size(box));
    bool all_near = spot_length(box_size(box_around(loose))) < 3 * reach;
    for (int i = 0; i < loose.count; i++)
        if (!box.filled || (all_near && spot_distance(loose.at[i], box_centre(box)) < 3 * reach) ||
            spot_distance(loose.at[i], box_centre(box)) <= reach)
            PUSH(spots, loose.at[i]);
    return spots;
}

/* Returns the room that the spots were fitted into. */
static Rect frame(Stage *stage, Panel panel, Spots spots) {
    const Device *device = stage->device;
    Rect room = stage->frame = axes_room(stage, panel, box_around(spots));
    Size label = device->measure(device, "p_0", TEXT_LABEL);
    double across = fmin(label.width + 2.2 * device->unit, (room.right - room.left) / 6);
    double down = fmin(device->coarse ? (device->size.height > 60 ? 1.5 : 0.5) * label.height
                                      : label.height + 2.2 * device->unit,
                       (room.bottom - room.top) / 6);
    room = (Rect){room.left + across, room.top + down, room.right - across, room.bottom - down};
    camera_fit(&stage->scene.camera, spots, room, panel.space, stage->view);
    return room;
}

Size scene_suited_size(const Solution *solution, PanelId id, const View *view,
                       const Device *device) {
    Panel panel = solution->picture.panels[id];
    View aimed = view_aimed(solution, *view);
    Stage stage = {.scene.camera = camera_aimed(panel, &aimed), .device = device, .view = view};
    Spots spots = spots_to_frame(solution, id, &stage.scene.camera, view);
    Rect room = frame(&stage, panel, spots);
    Spot used = box_size(box_around(stage_project(&stage, spots)));
    /* In space the tripod needs a corner of its own. */
    double spare = (panel.space == SPACE_SOLID ? 30 : 8) * device->unit, least = 45 * device->unit;
    Size size = device->size;
    if (view->zoom || !isfinite(used.x + used.y))
        return size;
    return (Size){
        fmin(fmax(size.width - (room.right - room.left) + used.x + spare, least), size.width),
        fmin(fmax(size.height - (room.bottom - room.top) + used.y + device->unit, 0.7 * least),
             size.height)};
}

static void follow_user(Stage *stage) {
    const View *view = stage->view;
    Camera *camera = &stage->scene.camera;
    Size size = stage->device->size;
    Spot middle = {size.width / 2, size.height / 2, 0};
    camera->scale_x *= zoom_factor(view->zoom);
    camera->scale_y *= zoom_factor(view->zoom);
    camera->origin = spot_add(spot_between(middle, camera->origin, zoom_factor(view->zoom)),
                              (Spot){view->pan.x * size.width, view->pan.y * size.height, 0});
    if (view->steady && view->steady_size.width == size.width &&
        view->steady_size.height == size.height)
        *camera = *view->steady;
}

static void stage_held(Stage *stage) {
    Spot spot = camera_project(&stage->scene.camera, *stage->view->held);
    stage_marker(stage, spot, MARKER_HELD, INK_CURRENT);
    stage_wish(stage, spot, stage->view->held_name, INK_CURRENT, RANK_CURRENT);
}

static Pen pen_for(const Drawing *drawing, Moment moment) {
    if (drawing->cell && drawing->cell == moment.current)
        return (Pen){INK_CURRENT, WEIGHT_FIRM};
    switch (drawing->role) {
    case ROLE_CURVE:
        return (Pen){drawing->level ? level_ink(drawing->level) : INK_CURVE, WEIGHT_FIRM};
    case ROLE_CONTROL:
        return (Pen){INK_CONTROL, WEIGHT_THIN};
    case ROLE_LEVEL:
        return (Pen){level_ink(drawing->level), drawing->firm || drawing->curve ? WEIGHT_MEDIUM
                                                : drawing->light                ? WEIGHT_HAIR
                                                                                : WEIGHT_THIN};
    case ROLE_GUIDE:
        return (Pen){INK_GUIDE, WEIGHT_THIN, .dashed = true};
    default:
        return (Pen){INK_RESULT, drawing->light ? WEIGHT_THIN : WEIGHT_MEDIUM};
    }
}

/* Empty unless the curve is one unbroken run of polynomial pieces of degree 3 at most. */
static Spots as_cubics(const Stage *stage, const Curve *curve) {
    Spots cubics = {0};
    if (curve->rational || curve->pieces.at[0].count > 4 || stage->scene.camera.distance > 0 ||
        stage->scene.shells.count)
        return cubics;
    for (int i = 0; i < curve->pieces.count; i++) {
        Num from = curve->breaks.at[i], to = curve->breaks.at[i + 1];
        Points piece = curve->pieces.at[i], slopes = bezier_hodograph(piece);
        Points four =
            POINTS(piece.at[0], vec_add_scaled(piece.at[0], num_ratio(1, 3), slopes.at[0]),
                   vec_add_scaled(LAST(piece), num_ratio(-1, 3), LAST(slopes)), LAST(piece));
        if (i > 0 && !vec_equal(piece.at[0], LAST(curve->pieces.at[i - 1])))
            return (Spots){0};
        for (int j = i > 0; j < four.count; j++)
            PUSH(cubics,
                 spot_of(four.at[j].count == 1
                             ? vec_joined(VEC(num_between(from, to, num_ratio(j, 3))), four.at[j])
                             : four.at[j]));
    }
    return stage_project(stage, cubics);
}

static void stage_path(Stage *stage, const Drawing *drawing, Spots spots, Pen pen) {
    int before = stage->scene.lines.count;
    Behind behind = drawing->role == ROLE_CURVE || drawing->on_surface ? BEHIND_GONE : BEHIND_FAINT;
    stage_line(stage, spots,
               drawing->on_surface
                   ? (Pen){stage->device->coarse ? INK_CURVE : INK_MESH, WEIGHT_HAIR}
                   : pen,
               behind);
    if (drawing->closed && spots.count > 2)
        stage_segment(stage, LAST(spots), spots.at[0], pen, behind);
    bool whole = stage->scene.lines.count == before + 1 &&
                 LAST(stage->scene.lines).spots.count == spots.count;
    if (drawing->curve && whole && !stage->device->coarse)
        LAST(stage->scene.lines).cubics = as_cubics(stage, drawing->curve);
}

static void stage_drawing(Stage *stage, const Drawing *drawing, Moment moment) {
    static const MarkerKind markers[] = {[ROLE_CURVE] = MARKER_JOINT,
                                         [ROLE_CONTROL] = MARKER_CONTROL,
                                         [ROLE_LEVEL] = MARKER_POINT,
                                         [ROLE_GUIDE] = MARKER_JOINT,
                                         [ROLE_RESULT] = MARKER_RESULT};
    Pen pen = pen_for(drawing, moment);
    Spots spots = stage_project(stage, drawing->spots);
    if (drawing->kind == DRAW_LINE || drawing->kind == DRAW_POLYGON)
        stage_path(stage, drawing, spots, pen);
    for (int i = 1; drawing->kind == DRAW_ARROWS && i < spots.count; i += 2)
        stage_arrow(stage, spots.at[i - 1], spots.at[i], pen);
    if (drawing->kind == DRAW_CAGE)
        stage_cage(stage, drawing->mesh, pen, !stage->device->coarse);
    if (drawing->kind == DRAW_NET)
        stage_net(stage, spots, drawing->row_lengths, pen);
    bool dotted =
        drawing->kind == DRAW_DOTS || drawing->kind == DRAW_POLYGON || drawing->kind == DRAW_NET;
    int most_dots = stage->device->coarse ? (int)stage->device->size.width / 2 : MOST_DOTS;
    for (int i = 0;
         dotted && (spots.count <= most_dots || drawing->kind == DRAW_DOTS) && i < spots.count; i++)
        stage_marker(stage, spots.at[i], markers[drawing->role], pen.ink);
    Rank rank = drawing->role == ROLE_RESULT            ? RANK_RESULT
                : drawing->role == ROLE_LEVEL && dotted ? RANK_OTHER
                                                        : RANK_GIVEN;
    for (int i = 0;
         i < drawing->labels.count && ((rank != RANK_OTHER && drawing->kind != DRAW_NET) ||
                                       !stage->device->coarse || stage->device->size.height > 120);
         i++)
        stage_wish(
            stage,
            spot_add(spots.at[i], (Spot){0, 0, dotted || drawing->mesh ? 0 : apart_from_points}),
            drawing->labels.at[i], drawing->role == ROLE_CONTROL ? INK_TEXT : pen.ink, rank);
}

/* Without a surface, a cage hides its own far side. */
static void raise_shells(Stage *stage, Drawings drawings) {
    Scene *scene = &stage->scene;
    for (int i = 0; i < drawings.count; i++)
        if (drawings.at[i]->kind == DRAW_SURFACE) {
            PUSH(scene->shells,
                 shell_of(drawings.at[i]->mesh, drawings.at[i]->normals, &scene->camera));
            LAST(scene->shells).ruled = drawings.at[i]->normals;
            LAST(scene->shells).tint = drawings.at[i]->level;
        }
    for (int i = 0; !scene->shells.count && i < drawings.count; i++)
        if (drawings.at[i]->kind == DRAW_CAGE) {
            PUSH(scene->shells, shell_of(drawings.at[i]->mesh, NULL, &scene->camera));
            LAST(scene->shells).unseen = true;
        }
    Size size = stage->device->size;
    scene->raster =
        raster_of(scene->shells, size,
                  stage->device->coarse ? 1 : DEPTH_PIXELS_ACROSS / fmax(size.width, size.height));
}

/* On a large mesh the current step would be a speck, so the picture moves in on it. */
static bool move_in(Stage *stage, Panel panel, Drawings *drawings, const Cell *current) {
    for (int i = 0; current && current->stencil && i < drawings->count; i++) {
        Drawing *cage = COPY(Drawing, drawings->at[i], 1);
        Mesh *part = NEW(Mesh, 1);
        Spot normal;
        if (cage->kind != DRAW_CAGE || !close_up_of(cage->mesh, current, part, &normal))
            continue;
        *cage = (Drawing){
            .kind = DRAW_CAGE, .role = ROLE_CONTROL, .mesh = part, .spots = mesh_spots(part)};
        drawings->count = 0;
        PUSH(*drawings, cage);
        if (panel.space == SPACE_SOLID && !stage->view->by_user)
            stage->scene.camera = camera_facing(normal, stage->scene.camera);
        frame(stage, panel, cage->spots);
        return true;
    }
    return false;
}

Scene scene_of_panel(const Solution *solution, PanelId id, Moment moment, const View *view,
                     const Device *device) {
    Panel panel = solution->picture.panels[id];
    View close_view = *view, aimed = view_aimed(solution, *view);
    Stage stage = {.scene.camera = camera_aimed(panel, &aimed), .device = device, .view = view};
    Drawings drawings = {0};
    bool own_ticks = false;
    for (int i = 0; i < solution->picture.drawings.count; i++) {
        const Drawing *drawing = solution->picture.drawings.at[i];
        if (drawing->panel == id && is_present(drawing, moment, view))
            PUSH(drawings, drawing);
        own_ticks |= drawing->panel == id && drawing->kind == DRAW_TICKS;
    }
    close_view.layers[LAYER_CONSTRUCTION] = CHOICE_HIDE;
    if (!view->held && move_in(&stage, panel, &drawings, moment.current))
        stage.view = &close_view;
    else
        frame(&stage, panel, spots_to_frame(solution, id, &stage.scene.camera, view));
    if (id == PANEL_MAIN || solution->picture.panels[PANEL_MAIN].space == SPACE_NONE)
        follow_user(&stage);
    if (id == PANEL_MAIN && view->held)
        stage_held(&stage);
    raise_shells(&stage, drawings);
    stage_axes(&stage, panel, own_ticks);
    for (int i = 0; i < stage.scene.shells.count; i++)
        if (!stage.scene.shells.at[i].unseen)
            stage_surface(&stage, &stage.scene.shells.at[i]);
    for (int i = 0; i < drawings.count; i++)
        if (drawings.at[i]->kind == DRAW_TICKS)
            stage_ticks(&stage, drawings.at[i]);
        else if (drawings.at[i]->kind != DRAW_SURFACE)
            stage_drawing(&stage, drawings.at[i], moment);
    stage_cells(&stage, &solution->trace, id, moment);
    place_labels(&stage);
    return stage.scene;
}
