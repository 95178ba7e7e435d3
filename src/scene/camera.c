#include "scene/camera.h"

static const double eye_distance_in_diameters = 2.2;

static UpAxis up_axis(Panel panel, const View *view) {
    return view->up != UP_USUAL ? view->up : panel.y_up ? UP_Y : UP_Z;
}

/* Renames the axes cyclically, so that the chosen one takes z's part and none is mirrored. */
static Spot with_up(UpAxis up, Spot s) {
    return up == UP_Y ? (Spot){s.y, s.z, s.x} : up == UP_X ? (Spot){s.z, s.x, s.y} : s;
}

Camera camera_aimed(Panel panel, const View *view) {
    if (panel.space != SPACE_SOLID)
        return (Camera){.right = {1, 0, 0}, .up = {0, 1, 0}, .forward = {0, 0, 1}};
    UpAxis up = up_axis(panel, view);
    /* From the front, x runs to the right, whether y or z is up. */
    double a = (view->azimuth - (up == UP_Z ? 90 : 0)) * M_PI / 180,
           e = view->elevation * M_PI / 180;
    Camera camera = {.forward = with_up(up, (Spot){cos(e) * cos(a), cos(e) * sin(a), sin(e)}),
                     .right = with_up(up, (Spot){-sin(a), cos(a), 0})};
    camera.up = spot_cross(camera.forward, camera.right);
    return camera;
}

Camera camera_facing(Spot direction, Camera usual) {
    Camera camera = {.forward = spot_unit(direction)};
    Spot right = spot_cross(usual.up, camera.forward);
    if (spot_length(direction) == 0)
        return usual;
    camera.right =
        spot_unit(spot_length(right) > 0.1
                      ? right
                      : spot_cross(camera.forward, spot_cross(usual.right, camera.forward)));
    camera.up = spot_cross(camera.forward, camera.right);
    return camera;
}

Spot camera_direction(const Camera *camera, Spot direction) {
    return (Spot){spot_dot(direction, camera->right), spot_dot(direction, camera->up),
                  spot_dot(direction, camera->forward)};
}

static double magnification(const Camera *camera, double depth) {
    if (camera->distance == 0)
        return 1;
    return depth < camera->distance ? camera->distance / (camera->distance - depth) : (double)NAN;
}

Spot camera_project(const Camera *camera, Spot spot) {
    Spot seen = camera_direction(camera, spot_sub(spot, camera->centre));
    seen = spot_scale(seen, magnification(camera, seen.z));
    return (Spot){camera->origin.x + camera->scale_x * seen.x,
                  camera->origin.y - camera->scale_y * seen.y, camera->scale_x * seen.z};
}

Spot camera_unproject(const Camera *camera, Spot projected, Spot beside) {
    double depth = spot_dot(spot_sub(beside, camera->centre), camera->forward),
           k = magnification(camera, depth);
    Spot spot = spot_add_scaled(camera->centre, depth, camera->forward);
    spot = spot_add_scaled(spot, (projected.x - camera->origin.x) / (camera->scale_x * k),
                           camera->right);
    return spot_add_scaled(spot, (camera->origin.y - projected.y) / (camera->scale_y * k),
                           camera->up);
}

void camera_fit(Camera *camera, Spots spots, Rect room, Space space, const View *view) {
    Box box = box_around(spots), seen = {0};
    Spot diagonal = box_size(box);
    camera->centre = box_centre(box);
    camera->distance =
        space == SPACE_SOLID && view->perspective
            ? eye_distance_in_diameters * hypot(hypot(diagonal.x, diagonal.y), diagonal.z)
            : 0;
    camera->scale_x = camera->scale_y = 1;
    camera->origin = (Spot){0};
    for (int i = 0; i < spots.count; i++)
        box_add(&seen, camera_project(camera, spots.at[i]));
    /* An extent that is lost in the coordinates' rounding counts as none. */
    Spot size = box_size(seen), middle = box_centre(seen);
    bool wide = size.x > 1e-12 * fabs(camera->centre.x) + 1e-290,
         tall = size.y > 1e-12 * fabs(camera->centre.y) + 1e-290;
    double across = fmax(room.right - room.left, 1) / (wide ? size.x : 2),
           down = fmax(room.bottom - room.top, 1) / (tall ? size.y : 2);
    double both = wide == tall ? fmin(across, down) : wide ? across : down;
    camera->scale_x = space == SPACE_GRAPH ? across : both;
    camera->scale_y = space == SPACE_GRAPH ? down : both;
    camera->origin = (Spot){(room.left + room.right) / 2 - camera->scale_x * middle.x,
                            (room.top + room.bottom) / 2 - camera->scale_y * middle.y, 0};
}
