/* The convex hull of points in the plane, by Andrew's monotone chain. */
#pragma once

#include "number/vec.h"

/* Told of every turn that is tested: at the chain's last point, on the way to point `next`. */
typedef struct HullWatcher {
    void (*turn)(struct HullWatcher *watcher, Ints chain, int next, Num cross);
} HullWatcher;

/* The corners' indices, anticlockwise from the least x, then y. `watcher` may be NULL. */
Ints hull_corners(Points points, HullWatcher *watcher);
