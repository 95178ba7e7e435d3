/* Taking hold of points and knots, by key or mouse. They move on a grid, so that fractions stay
 * friendly. */
#include "tui/bench.h"

#include "tui/dots.h"

enum { TANGENT_DRAWN_AT = 3, REACH_IN_DOTS = 7 };

static Handle held(const Bench *bench) { return bench->handles.at[bench->held]; }

static Spot in_dots(const Bench *bench, Event event) {
    Area area = bench->seen.picture;
    return (Spot){DOTS_ACROSS * (event.x - area.x + 0.5), DOTS_DOWN * (event.y - area.y + 0.5), 0};
}

static void take(Bench *bench, int index) {
    bench->mode = MODE_HOLDING;
    bench->held = index;
    bench->latest_change = ACT_NONE;
    if (view_shows(&bench->view, LAYER_INFLUENCE, false) ||
        view_shows(&bench->view, LAYER_BASIS, false))
        bench_refresh(bench);
}

/* The picture holds still while a point moves, or the point would seem not to. */
static void hold_picture_still(Bench *bench) {
    Area area = bench->seen.picture;
    Rect inside = {0, 0, DOTS_ACROSS * area.width - 1, DOTS_DOWN * area.height - 1};
    bool in_view = bench->mode == MODE_HOLDING &&
                   rect_holds(inside, camera_project(&bench->seen.camera, held(bench).spot));
    bench->view.steady = in_view || (bench->dragging && area.width) ? &bench->seen.camera : NULL;
    bench->view.steady_size = (Size){DOTS_ACROSS * area.width, DOTS_DOWN * area.height};
}

static Num stride_for(const Bench *bench) {
    Box box = {0};
    for (int i = 0; i < bench->handles.count; i++)
        if ((bench->handles.at[i].kind == HANDLE_KNOT) == (held(bench).kind == HANDLE_KNOT))
            box_add(&box, spot_of(bench->handles.at[i].value));
    Parameter t = bench->solved.solution->parameter;
    Spot size = box_size(box);
    double range = held(bench).kind == HANDLE_KNOT && t.name
                       ? num_to_double(num_sub(t.high, t.low))
                       : 1.5 * fmax(size.x, fmax(size.y, size.z));
    return friendly_stride(range > 0 ? range : 12);
}

static void put_at(Bench *bench, Vec to) {
    Problem problem = {0};
    if (vec_equal(to, held(bench).value))
        return;
    Refusal refusal = move_handle(&bench->solved, held(bench), to, &problem);
    bench_change(bench, refusal, problem, ACT_NUDGE_RIGHT);
    hold_picture_still(bench);
}

/* Of the axes not yet taken, the one that runs most nearly this way on the screen. */
static int nearest_axis(Spot direction, int taken, int *sign) {
    const double along[] = {direction.x, direction.y, direction.z};
    int best = taken == 0;
    for (int c = 0; c < 3; c++)
        best = c != taken && fabs(along[c]) > fabs(along[best]) ? c : best;
    *sign = along[best] < 0 ? -1 : 1;
    return best;
}

static void nudge(Bench *bench, Action action) {
    Vec to = vec_copy(held(bench).value);
    int sign = 1, up_sign = 1, right_sign = 1,
        direction =
            action == ACT_NUDGE_RIGHT || action == ACT_NUDGE_UP || action == ACT_NUDGE_FAR ? 1 : -1;
    int axis = to.count > 1 && (action == ACT_NUDGE_UP || action == ACT_NUDGE_DOWN);
    if (to.count == 3) {
        int up = nearest_axis(bench->seen.camera.up, -1, &up_sign),
            right = nearest_axis(bench->seen.camera.right, up, &right_sign);
        bool sideways = action == ACT_NUDGE_LEFT || action == ACT_NUDGE_RIGHT;
        sign = axis ? up_sign : sideways ? right_sign : 1;
        axis = axis ? up : sideways ? right : 3 - up - right;
    }
    Num stride = stride_for(bench);
    direction *= sign;
    to.at[axis] = num_scale(
        num_mul(num_add(num_floor(num_scale(num_div(to.at[axis], stride), direction)), num_int(1)),
                stride),
        direction);
    put_at(bench, to);
}

static void drag(Bench *bench, Event event) {
    Handle handle = held(bench);
    Spot spot = camera_unproject(&bench->seen.camera, in_dots(bench, event), handle.spot);
    if (handle.kind == HANDLE_TANGENT)
        spot = spot_scale(spot_sub(spot, handle.tail), TANGENT_DRAWN_AT);
    const double coordinates[] = {handle.value.count == 1 ? spot.y : spot.x, spot.y, spot.z};
    Num stride = bench->drag_stride;
    Vec to = vec_zero(handle.value.count);
    for (int c = 0; c < to.count && c < COUNT_OF(coordinates); c++)
        to.at[c] = num_mul(stride, num_round(num_div(num_from_double(coordinates[c]), stride)));
    if (spot_is_finite(spot))
        put_at(bench, to);
}

static bool press(Bench *bench, Event event) {
    int nearest = -1;
    double least = REACH_IN_DOTS;
    for (int i = 0; area_holds(bench->seen.picture, event.x, event.y) && i < bench->handles.count;
         i++) {
        Spot gap = spot_sub(camera_project(&bench->seen.camera, bench->handles.at[i].spot),
                            in_dots(bench, event));
        if (hypot(gap.x, gap.y) < least) {
            least = hypot(gap.x, gap.y);
            nearest = i;
        }
    }
    if (nearest < 0)
        return false;
    take(bench, nearest);
    bench->dragging = true;
    bench->drag_stride = num_copy(stride_for(bench));
    return true;
}

static bool alter(Bench *bench, Action action) {
    Problem problem = {0};
    Refusal refusal = NULL;
    if (action == ACT_HEAVIER || action == ACT_LIGHTER)
        refusal =
            weigh_handle(&bench->solved, held(bench), action == ACT_HEAVIER ? 1 : -1, &problem);
    else if (action == ACT_ADD || action == ACT_DELETE)
        refusal =
            (action == ACT_ADD ? add_point : delete_point)(&bench->solved, held(bench), &problem);
    else
        return false;
    if (bench_change(bench, refusal, problem, ACT_NONE) && action == ACT_ADD &&
        bench->held + 1 < bench->handles.count)
        take(bench, bench->held + 1);
    hold_picture_still(bench);
    return true;
}

bool hands_handle(Bench *bench, Event event, Action action) {
    bool holding = bench->mode == MODE_HOLDING;
    if (event.key == KEY_IS_PRESS)
        return press(bench, event);
    if (holding && bench->dragging && (event.key == KEY_IS_DRAG || event.key == KEY_IS_RELEASE)) {
        if (event.key == KEY_IS_DRAG)
            drag(bench, event);
        bench->dragging = event.key == KEY_IS_DRAG;
    } else if ((action == ACT_HOLD_NEXT || action == ACT_HOLD_BEFORE) && !bench->handles.count) {
        bench->message = "This problem has no points to move; e edits what it has.";
    } else if (action == ACT_HOLD_NEXT || action == ACT_HOLD_BEFORE) {
        int step = action == ACT_HOLD_NEXT ? 1 : -1;
        take(bench,
             int_wrap(holding ? bench->held + step : int_min(step, 0), bench->handles.count));
    } else if (holding && action == ACT_DONE) {
        bench->mode = MODE_STEPPING;
        bench->view.steady = NULL;
    } else if (holding && action >= ACT_NUDGE_LEFT && action <= ACT_NUDGE_FAR) {
        nudge(bench, action);
    } else {
        return holding && alter(bench, action);
    }
    return true;
}
