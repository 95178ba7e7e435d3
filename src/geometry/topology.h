/* How a mesh hangs together: flat integer arrays that know no coordinates.
 *
 * Faces are runs of corners. A corner also stands for the side that leaves it, and its twin is
 * the same edge as the neighbouring face runs it. */
#pragma once

#include "base/error.h"

enum { NO_TWIN = -1 };

typedef struct {
    int vertex_count, edge_count, face_count, corner_count;
    int sides;       /* of every face; 0 if they differ */
    int *face_start; /* face_count + 1 of them; only if sides is 0 */
    int *face;       /* of each corner; only if sides is 0 */
    int *vertex;     /* of each corner */
    int *twin;       /* twin and edge are NULL in a mesh that is only to be looked at */
    int *edge;
} Topology;

typedef LIST(Ints) Faces;

/* Links faces, whose indices must be in range, into a topology with edges numbered in the order
 * of their vertex pairs. Faces wound against their neighbours are turned and counted. Fails, with
 * the face, edge or vertex named, unless they form a two-sided manifold. */
bool topology_link(Faces faces, int vertex_count, Place place, Topology *topology, int *turned,
                   Error *error);

static inline int face_start(const Topology *t, int face) {
    return t->sides ? face * t->sides : t->face_start[face];
}
static inline int face_sides(const Topology *t, int face) {
    return face_start(t, face + 1) - face_start(t, face);
}
static inline int corner_face(const Topology *t, int corner) {
    return t->sides ? corner / t->sides : t->face[corner];
}

static inline int corner_next(const Topology *t, int corner) {
    int face = corner_face(t, corner);
    return corner + 1 == face_start(t, face + 1) ? face_start(t, face) : corner + 1;
}

static inline int corner_previous(const Topology *t, int corner) {
    int face = corner_face(t, corner);
    return corner == face_start(t, face) ? face_start(t, face + 1) - 1 : corner - 1;
}

/* The next corner at the same vertex, anticlockwise; NO_TWIN at a boundary. */
static inline int corner_around(const Topology *t, int corner) {
    return t->twin[corner_previous(t, corner)];
}

/* The vertex that a corner's side leads to. */
static inline int corner_target(const Topology *t, int corner) {
    return t->vertex[corner_next(t, corner)];
}

/* Of an edge's one or two corners, exactly one leads it. */
static inline bool corner_leads(const Topology *t, int corner) { return t->twin[corner] < corner; }

/* For each vertex a corner at it, on the boundary if the vertex is; -1 if it is unused. */
int *topology_vertex_corners(const Topology *topology);
/* For each edge the corner that leads it. */
int *topology_edge_corners(const Topology *topology);
/* The corners at a vertex, anticlockwise from one that topology_vertex_corners gave. */
Ints topology_fan(const Topology *topology, int first_corner);
