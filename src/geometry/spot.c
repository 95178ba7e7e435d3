#include "geometry/spot.h"

Spot spot_of(Vec point) {
    return (Spot){num_to_double(vec_at(point, 0)), num_to_double(vec_at(point, 1)),
                  num_to_double(vec_at(point, 2))};
}

Spots spots_of(Points points) {
    Spots spots = {NEW(Spot, points.count), points.count, points.count};
    for (int i = 0; i < points.count; i++)
        spots.at[i] = spot_of(points.at[i]);
    return spots;
}

Vec spot_to_vec(Spot spot) {
    return VEC(num_from_double(spot.x), num_from_double(spot.y), num_from_double(spot.z));
}

void box_add(Box *box, Spot spot) {
    if (!spot_is_finite(spot))
        return;
    if (!box->filled)
        *box = (Box){spot, spot, true};
    box->low = (Spot){fmin(box->low.x, spot.x), fmin(box->low.y, spot.y), fmin(box->low.z, spot.z)};
    box->high =
        (Spot){fmax(box->high.x, spot.x), fmax(box->high.y, spot.y), fmax(box->high.z, spot.z)};
}

Box box_around(Spots spots) {
    Box box = {0};
    for (int i = 0; i < spots.count; i++)
        box_add(&box, spots.at[i]);
    return box;
}

Spot box_centre(Box box) { return spot_between(box.low, box.high, 0.5); }

Spot box_size(Box box) { return spot_sub(box.high, box.low); }
