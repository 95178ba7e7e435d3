/* Axes along the left and the bottom with round ticks, or in space a small tripod. */
#include "scene/stage.h"

static const Pen axis_pen = {INK_GUIDE, WEIGHT_THIN}, grid_pen = {INK_GRID, WEIGHT_HAIR};

typedef struct {
    double first, step;
    int count;
} Ticks;

/* Multiples of 1, 2 or 5 times a power of ten, at least `least_step` apart. */
static Ticks round_ticks(double low, double high, double least_step) {
    double power = pow(10, floor(log10(least_step))), ratio = least_step / power;
    double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    double first = ceil(low / step), count = floor(high / step) - first + 1;
    return isfinite(count) && count < 100 && fabs(first) < 1e12 ? (Ticks){first, step, (int)count}
                                                                : (Ticks){0};
}

static const char *tick_text(double value) { return format("%.12g", value + 0.0); }

static bool has_axes(const Stage *stage, Panel panel) {
    return !panel.bare && view_shows(stage->view, LAYER_AXES,
                                     panel.space == SPACE_GRAPH || !stage->device->coarse);
}

static Size small_text(const Stage *stage, const char *text) {
    return stage->device->measure(stage->device, text, TEXT_SMALL);
}

Rect axes_room(const Stage *stage, Panel panel, Box box) {
    const Device *device = stage->device;
    Rect room = {0, 0, device->size.width - 1e-3, device->size.height - 1e-3};
    if (!has_axes(stage, panel) || panel.space == SPACE_SOLID)
        return room;
    double span = fmax(box_size(box).y, panel.space == SPACE_PLANE ? box_size(box).x : 0),
           widest = small_text(stage, "-0").width;
    Ticks ticks =
        round_ticks(box.low.y - span / 4, box.high.y + span / 4, span / (device->coarse ? 4 : 10));
    for (int i = 0; i < ticks.count; i++)
        widest = fmax(widest, small_text(stage, tick_text((ticks.first + i) * ticks.step)).width);
    room.left = fmin(widest + (device->coarse ? 1 : 2 * device->unit), device->size.width / 3);
    room.bottom -= small_text(stage, "0").height + (device->coarse ? 1 : 2 * device->unit);
    return room;
}

static void tick_below(Stage *stage, double x, const char *text) {
    double y = stage->frame.bottom, length = stage->device->coarse ? -2 : stage->device->unit;
    Rect frame = stage->frame;
    stage->frame.bottom += fabs(length);
    stage_segment(stage, (Spot){x, y, 0}, (Spot){x, y + length, 0}, axis_pen, BEHIND_SHOWN);
    stage->frame = frame;
    if (text && x >= frame.left && x <= frame.right)
        stage_label(stage, (Spot){x, stage->device->size.height, 0}, (Spot){0.5, 1, 0}, text,
                    INK_GUIDE, TEXT_SMALL);
}

static void tick_left(Stage *stage, double y, const char *text) {
    double x = stage->frame.left, length = stage->device->coarse ? -1 : stage->device->unit;
    stage->frame.left -= fabs(length);
    stage_segment(stage, (Spot){x, y, 0}, (Spot){x - length, y, 0}, axis_pen, BEHIND_SHOWN);
    stage->frame.left = x;
    if (small_text(stage, text).width <= x)
        stage_label(stage, (Spot){x - (stage->device->coarse ? 1 : 1.8 * length), y, 0},
                    (Spot){1, 0.5, 0}, text, INK_GUIDE, TEXT_SMALL);
}

static void tripod(Stage *stage) {
    static const Spot axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    double length = (stage->device->coarse ? 4 : 8) * stage->device->unit;
    Spot foot = {1.5 * length, stage->frame.bottom - 1.3 * length, 0};
    for (int i = 0; i < COUNT_OF(axes); i++) {
        Spot seen = camera_direction(&stage->scene.camera, axes[i]),
             step = {seen.x * length, -seen.y * length, 0};
        stage_segment(stage, foot, spot_add(foot, step), axis_pen, BEHIND_SHOWN);
        if (spot_length(step) > length / 5)
            stage_label(stage,
                        spot_add_scaled(spot_add(foot, step), 0.28 * length, spot_unit(step)),
                        (Spot){0.5, 0.5, 0}, format("%c", "xyz"[i]), INK_GUIDE, TEXT_SMALL);
    }
}

void stage_axes(Stage *stage, Panel panel, bool own_ticks) {
    const Camera *camera = &stage->scene.camera;
    bool axes = has_axes(stage, panel), grid = view_shows(stage->view, LAYER_GRID, false);
    if (panel.space == SPACE_SOLID) {
        if (axes)
            tripod(stage);
        return;
    }
    Rect f = stage->frame;
    Spot low = camera_unproject(camera, (Spot){f.left, f.bottom, 0}, camera->centre),
         high = camera_unproject(camera, (Spot){f.right, f.top, 0}, camera->centre);
    double apart = (stage->device->coarse ? 2.2 : 2.8) * small_text(stage, "0").height;
    double wide =
        fmax(apart, 1.6 * small_text(stage, format("%.3g", fmax(fabs(low.x), fabs(high.x)))).width);
    Ticks across = round_ticks(low.x, high.x, wide / camera->scale_x),
          up = round_ticks(low.y, high.y,
                           (panel.space == SPACE_PLANE ? wide : apart) / camera->scale_y);
    if (axes) {
        stage_segment(stage, (Spot){f.left, f.top, 0}, (Spot){f.left, f.bottom, 0}, axis_pen,
                      BEHIND_SHOWN);
        stage_segment(stage, (Spot){f.left, f.bottom, 0}, (Spot){f.right, f.bottom, 0}, axis_pen,
                      BEHIND_SHOWN);
        stage_label(stage, (Spot){f.right, f.bottom - stage->device->unit / 2, 0}, (Spot){1, 1, 0},
                    panel.across ? panel.across : "x", INK_GUIDE, TEXT_SMALL);
    }
    if (axes && (panel.space == SPACE_PLANE || panel.upward))
        stage_label(stage, (Spot){f.left + stage->device->unit, f.top, 0}, (Spot){0},
                    panel.upward ? panel.upward : "y", INK_GUIDE, TEXT_SMALL);
    for (int i = 0; i < across.count; i++) {
        double value = (across.first + i) * across.step,
               x = camera_project(camera, (Spot){value, 0, 0}).x;
        if (grid)
            stage_segment(stage, (Spot){x, f.top, 0}, (Spot){x, f.bottom, 0}, grid_pen,
                          BEHIND_SHOWN);
        if (axes && !own_ticks)
            tick_below(stage, x, tick_text(value));
    }
    for (int i = 0; i < up.count; i++) {
        double value = (up.first + i) * up.step, y = camera_project(camera, (Spot){0, value, 0}).y;
        if (grid || (axes && value == 0 && panel.space == SPACE_GRAPH))
            stage_segment(stage, (Spot){f.left, y, 0}, (Spot){f.right, y, 0}, grid_pen,
                          BEHIND_SHOWN);
        if (axes)
            tick_left(stage, y, tick_text(value));
    }
}

void stage_ticks(Stage *stage, const Drawing *ticks) {
    Spots spots = stage_project(stage, ticks->spots);
    for (int i = 0; view_shows(stage->view, LAYER_AXES, true) && i < spots.count; i++)
        tick_below(stage, spots.at[i].x, i < ticks->labels.count ? ticks->labels.at[i] : NULL);
}
