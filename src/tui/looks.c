/* Zooming, panning, turning, and the overlays. */
#include "tui/bench.h"

#include <string.h>

enum { DEGREES_A_KEY = 10, MOST_ZOOM = 24 };

static const double pan_a_key = 0.1;

static void turn(View *view, double across, double down) {
    view->azimuth = fmod(view->azimuth + across, 360);
    view->elevation = fmin(fmax(view->elevation + down, -90), 90);
    view->by_user = true;
}

static void zoom(View *view, int steps) {
    int before = view->zoom;
    view->zoom = int_clamp(view->zoom + steps, -MOST_ZOOM / 3, MOST_ZOOM);
    view->pan = spot_scale(view->pan, zoom_factor(view->zoom - before));
}

static bool follow_mouse(Bench *bench, Event event) {
    Area area = bench->seen.picture;
    double across = event.x - bench->drag_x, down = event.y - bench->drag_y;
    if (event.key == KEY_IS_PRESS)
        bench->sliding = area_holds(area, event.x, event.y);
    else if (!bench->sliding || !area.width || !area.height)
        return false;
    else if (bench_contexts(bench) & IN_SPACE)
        turn(&bench->view, -3 * across, 6 * down);
    else
        bench->view.pan =
            spot_add(bench->view.pan, (Spot){across / area.width, down / area.height, 0});
    bench->drag_x = event.x;
    bench->drag_y = event.y;
    bench->sliding &= event.key != KEY_IS_RELEASE;
    return true;
}

static void toggle(Bench *bench, Action action) {
    static const struct {
        Layer layer;
        bool usually;
        const char *name;
    } overlays[] = {{LAYER_HULL, false, "the convex hull"},
                    {LAYER_BASIS, false, "the basis functions"},
                    {LAYER_COMB, false, "the tangent and the curvature comb"},
                    {LAYER_INFLUENCE, false, "the part of the curve that the point in hand moves"},
                    {LAYER_CONSTRUCTION, true, "the construction"},
                    {LAYER_POLYGON, true, "the control points"},
                    {LAYER_AXES, false, "axes and a grid"}};
    int which = (int)(action - ACT_HULL), drawings = bench->solved.solution->picture.drawings.count;
    Layer layer = overlays[which].layer;
    bool shown = !view_shows(&bench->view, layer, overlays[which].usually);
    Choice choice = bench->view.layers[layer] = shown                     ? CHOICE_SHOW
                                                : overlays[which].usually ? CHOICE_HIDE
                                                                          : CHOICE_USUAL;
    if (layer == LAYER_COMB || layer == LAYER_AXES)
        bench->view.layers[layer == LAYER_COMB ? LAYER_TANGENTS : LAYER_GRID] = choice;
    if (layer == LAYER_INFLUENCE && shown && bench->handles.count && bench->mode != MODE_HOLDING)
        bench->mode = MODE_HOLDING;
    if (action <= ACT_INFLUENCE)
        bench_refresh(bench);
    bool futile = shown && action <= ACT_INFLUENCE &&
                  bench->solved.solution->picture.drawings.count == drawings;
    bench->message = format(futile  ? "This picture has nothing to add for %s."
                            : shown ? "Showing %s."
                                    : "No longer showing %s.",
                            overlays[which].name);
}

bool looks_handle(Bench *bench, Event event, Action action) {
    View *view = &bench->view;
    if (event.key == KEY_IS_PRESS || event.key == KEY_IS_DRAG || event.key == KEY_IS_RELEASE) {
        if (!follow_mouse(bench, event))
            return false;
    } else if (action == ACT_ZOOM_IN || action == ACT_ZOOM_OUT) {
        zoom(view, action == ACT_ZOOM_IN ? 1 : -1);
    } else if (action >= ACT_PAN_LEFT && action <= ACT_PAN_DOWN) {
        view->pan = spot_add_scaled(view->pan, pan_a_key,
                                    (Spot){(action == ACT_PAN_LEFT) - (action == ACT_PAN_RIGHT),
                                           (action == ACT_PAN_UP) - (action == ACT_PAN_DOWN), 0});
    } else if (action >= ACT_TURN_LEFT && action <= ACT_TILT_DOWN) {
        turn(view, DEGREES_A_KEY * ((action == ACT_TURN_RIGHT) - (action == ACT_TURN_LEFT)),
             DEGREES_A_KEY * ((action == ACT_TILT_UP) - (action == ACT_TILT_DOWN)));
    } else if (action == ACT_RESET_VIEW) {
        View usual = view_aimed(bench->solved.solution, (View){0});
        memcpy(usual.layers, view->layers, sizeof usual.layers);
        *view = usual;
    } else if (action >= ACT_HULL && action <= ACT_AXES) {
        toggle(bench, action);
    } else {
        return false;
    }
    view->steady = NULL;
    return true;
}
