#include "scene/stage.h"

/* Liang and Barsky's clipping; false if nothing is left. */
static bool clip(Rect frame, Spot *from, Spot *to) {
    Spot step = spot_sub(*to, *from);
    const double towards[] = {-step.x, step.x, -step.y, step.y};
    const double room[] = {from->x - frame.left, frame.right - from->x, from->y - frame.top,
                           frame.bottom - from->y};
    double enter = 0, leave = 1;
    if (!spot_is_finite(step))
        return false;
    for (int side = 0; side < COUNT_OF(room); side++) {
        if (towards[side] == 0 && room[side] < 0)
            return false;
        if (towards[side] < 0)
            enter = fmax(enter, room[side] / towards[side]);
        if (towards[side] > 0)
            leave = fmin(leave, room[side] / towards[side]);
    }
    if (leave < 1)
        *to = spot_add_scaled(*from, leave, step);
    if (enter > 0)
        *from = spot_add_scaled(*from, enter, step);
    /* Far outside, rounding can leave an end that is not on the frame at all. */
    Rect about = {frame.left - 1, frame.top - 1, frame.right + 1, frame.bottom + 1};
    return enter <= leave && rect_holds(about, *from) && rect_holds(about, *to);
}

static void add_run(Stage *stage, Spot from, Spot to, Pen pen, Behind behind) {
    if (pen.hidden && behind == BEHIND_GONE)
        return;
    Line *last = stage->scene.lines.count ? &LAST(stage->scene.lines) : NULL;
    if (!last || last->cubics.count || !pen_equal(last->pen, pen) ||
        spot_distance(LAST(last->spots), from) > 1e-9) {
        PUSH(stage->scene.lines, (Line){.pen = pen});
        PUSH(LAST(stage->scene.lines).spots, from);
    }
    PUSH(LAST(stage->scene.lines).spots, to);
}

void stage_segment(Stage *stage, Spot from, Spot to, Pen pen, Behind behind) {
    const Raster *raster = &stage->scene.raster;
    if (!clip(stage->frame, &from, &to))
        return;
    int steps = behind == BEHIND_SHOWN
                    ? 0
                    : (int)ceil(hypot(to.x - from.x, to.y - from.y) * raster->scale / 2);
    Spot start = from;
    for (int i = 0; i < steps; i++) {
        bool hidden = raster_hides(raster, spot_between(from, to, (i + 0.5) / steps));
        if (i > 0 && hidden != pen.hidden) {
            Spot change = spot_between(from, to, (double)i / steps);
            add_run(stage, start, change, pen, behind);
            start = change;
        }
        pen.hidden = hidden;
    }
    if (steps || !raster->pixels || behind == BEHIND_SHOWN)
        add_run(stage, start, to, pen, behind);
}

void stage_line(Stage *stage, Spots spots, Pen pen, Behind behind) {
    for (int i = 1; i < spots.count; i++)
        stage_segment(stage, spots.at[i - 1], spots.at[i], pen, behind);
}

void stage_arrow(Stage *stage, Spot from, Spot to, Pen pen) {
    Spot back = {from.x - to.x, from.y - to.y, 0};
    back = spot_scale(spot_unit(back), fmin(2.6 * stage->device->unit, spot_length(back) / 2));
    Spot aside = {-0.4 * back.y, 0.4 * back.x, 0};
    stage_segment(stage, from, to, pen, BEHIND_FAINT);
    stage_segment(stage, spot_add(spot_add(to, back), aside), to, pen, BEHIND_FAINT);
    stage_segment(stage, to, spot_sub(spot_add(to, back), aside), pen, BEHIND_FAINT);
}

void stage_marker(Stage *stage, Spot spot, MarkerKind kind, Ink ink) {
    if (rect_holds(stage->frame, spot))
        PUSH(stage->scene.markers,
             (Marker){kind, ink, spot,
                      kind < MARKER_RESULT && raster_hides(&stage->scene.raster, spot)});
}

void stage_wish(Stage *stage, Spot anchor, const char *text, Ink ink, Rank rank) {
    if (rank == RANK_OTHER && raster_hides(&stage->scene.raster, anchor))
        return;
    if (text && rect_holds(stage->frame, anchor) && view_shows(stage->view, LAYER_LABELS, true))
        PUSH(stage->wishes,
             (Wish){text,
                    ink == INK_TEXT && raster_hides(&stage->scene.raster, anchor) ? INK_GUIDE : ink,
                    rank, anchor});
}

Spots stage_project(const Stage *stage, Spots spots) {
    Spots projected = {NEW(Spot, spots.count), spots.count, spots.count};
    for (int i = 0; i < spots.count; i++)
        projected.at[i] = camera_project(&stage->scene.camera, spots.at[i]);
    return projected;
}
