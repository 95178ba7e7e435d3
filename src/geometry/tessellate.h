/* Smooth surfaces as quads, for drawing and exporting. */
#pragma once

#include "geometry/mesh.h"
#include "geometry/sample.h"
#include "geometry/surface.h"

/* A map from the unit square. A kind of sheet has this as its first member. */
typedef struct Cloth {
    Spot (*at)(const struct Cloth *cloth, double u, double v);
    int steps[2];     /* how many it needs each way, where a bicubic patch needs 4 */
    int isocurves[2]; /* how many strips the lines on it make; 0 for no lines at all */
    int tint;
} Cloth;

typedef LIST(const Cloth *) Cloths;

typedef LIST(FloatPiece) FloatNet;

FloatNet float_net(Net net, bool rational);
Weighted float_net_at(FloatNet net, double u, double v);

/* One cloth for each of its pieces. */
void add_surface_cloths(Cloths *cloths, const Surface *surface, int tint);

typedef struct {
    Mesh mesh; /* not linked */
    Spot *normals;
    Spots isocurves; /* parted by SPOT_BREAK */
} Tessellation;

/* Every cloth's steps are multiplied by `fineness`, so neighbours leave no cracks. Quads that touch
 * a pole are left out. */
Tessellation tessellate(Cloths cloths, int fineness);

/* The greatest fineness, up to `most`, that makes no more than so many faces. */
int fineness_for(Cloths cloths, int faces, int most);
