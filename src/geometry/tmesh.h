/* A T-mesh, in the space of its knots' indices. It knows no coordinates. */
#pragma once

#include "geometry/surface.h"

enum { LOCAL_KNOTS = 5 };

typedef struct {
    int at[2]; /* along u, along v */
} Site;

typedef LIST(Site) Sites;

typedef struct {
    int size[2];
    Site low, high; /* the corners of the rectangle that the anchors span */
    Sites anchors;
    int *anchor_at; /* by site, counted from 1; 0 where there is none */
    bool *edges[2]; /* by site: whether an edge leaves it in that direction, upwards */
} TMesh;

typedef struct {
    int at[2][LOCAL_KNOTS];
} LocalKnots;

TMesh tmesh_new(int u_size, int v_size);
int tmesh_anchor(const TMesh *mesh, Site site); /* -1 if there is none */
void tmesh_add_anchor(TMesh *mesh, Site site);
/* The two sites share a row or a column. */
void tmesh_add_edge(TMesh *mesh, Site a, Site b);
bool tmesh_on_edge(const TMesh *mesh, Site site, Direction direction);
/* The longest straight runs, as pairs of sites. */
Sites tmesh_edges(const TMesh *mesh);

/* By shooting rays: each way, the first two anchors or crossing edges. Past the mesh the outer
 * indices follow. */
LocalKnots tmesh_local_knots(const TMesh *mesh, Site site);

/* The same mesh with one more index, before `index`. */
TMesh tmesh_with_index(const TMesh *mesh, Direction direction, int index);

/* Adds an anchor, and whichever others it takes to keep the surface. Row k of the result holds the
 * shares that anchor k takes of the old anchors. */
Points tmesh_refine(TMesh *mesh, const Vec *knots, Site site);
