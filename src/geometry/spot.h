/* A point or vector of the floating-point path. */
#pragma once

#include "number/vec.h"

#include <math.h>

typedef struct {
    double x, y, z;
} Spot;

typedef LIST(Spot) Spots;

static inline Spot spot_add(Spot a, Spot b) { return (Spot){a.x + b.x, a.y + b.y, a.z + b.z}; }
static inline Spot spot_sub(Spot a, Spot b) { return (Spot){a.x - b.x, a.y - b.y, a.z - b.z}; }
static inline Spot spot_scale(Spot a, double k) { return (Spot){k * a.x, k * a.y, k * a.z}; }
static inline Spot spot_add_scaled(Spot a, double k, Spot b) {
    return spot_add(a, spot_scale(b, k));
}
static inline Spot spot_between(Spot a, Spot b, double t) {
    return spot_add_scaled(a, t, spot_sub(b, a));
}
static inline double spot_dot(Spot a, Spot b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static inline double spot_length(Spot a) { return sqrt(spot_dot(a, a)); }
static inline double spot_distance(Spot a, Spot b) { return spot_length(spot_sub(a, b)); }
static inline bool spot_is_finite(Spot a) { return isfinite(a.x + a.y + a.z); }

static inline Spot spot_cross(Spot a, Spot b) {
    return (Spot){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* The zero vector stays zero. */
static inline Spot spot_unit(Spot a) {
    double length = spot_length(a);
    return length > 0 ? spot_scale(a, 1 / length) : a;
}

/* Stands in a polyline where the pen is lifted. */
#define SPOT_BREAK ((Spot){NAN, NAN, NAN})

/* The least box around some spots; zeroed, it holds none. */
typedef struct {
    Spot low, high;
    bool filled;
} Box;

Spot spot_of(Vec point);
Spots spots_of(Points points);
Vec spot_to_vec(Spot spot);

/* Passes over spots that are not finite. */
void box_add(Box *box, Spot spot);
Box box_around(Spots spots);
Spot box_centre(Box box);
Spot box_size(Box box);
