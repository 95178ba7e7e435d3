/* From a problem's coordinates to a device's. A projected spot's z grows towards the eye. */
#pragma once

#include "scene/view.h"

typedef struct {
    double left, top, right, bottom;
} Rect;

typedef struct Camera {
    Spot centre;
    Spot right, up, forward; /* the last points at the eye */
    double distance;         /* of the eye; 0 for a parallel projection */
    double scale_x, scale_y;
    Spot origin; /* where the centre falls */
} Camera;

/* Turned to the view's angles; camera_fit has still to place it. */
Camera camera_aimed(Panel panel, const View *view);
Camera camera_facing(Spot direction, Camera usual);

/* Makes the spots fill the rectangle. Only a graph's two scales may differ. */
void camera_fit(Camera *camera, Spots spots, Rect room, Space space, const View *view);

Spot camera_project(const Camera *camera, Spot spot);
/* The spot that falls there, and is as far from the eye as `beside`. */
Spot camera_unproject(const Camera *camera, Spot projected, Spot beside);
/* A direction, in the axes right, up and towards the eye. */
Spot camera_direction(const Camera *camera, Spot direction);

static inline bool rect_holds(Rect rect, Spot spot) {
    return spot.x >= rect.left && spot.x <= rect.right && spot.y >= rect.top &&
           spot.y <= rect.bottom;
}
