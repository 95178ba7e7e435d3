/* A mesh: a topology, and where its vertices are. */
#pragma once

#include "geometry/spot.h"
#include "geometry/topology.h"

typedef struct {
    Topology topology;
    Spot *spots;
    Points exact; /* the same vertices; empty in a large mesh */
} Mesh;

/* Vertices and faces as a file or a maker lists them, not yet linked. */
typedef struct {
    Spots spots;
    Points exact;
    Faces faces;
    bool y_up; /* as is the custom in mesh files; otherwise z points up */
} Soup;

/* Cuts every face into a fan of triangles. Returns how many faces it cut. */
int soup_triangulate(Soup *soup);

bool mesh_link(const Soup *soup, Place place, Mesh *mesh, int *turned, Error *error);

Spot mesh_face_centre(const Mesh *mesh, int face);
/* As long as twice the face's area; sound for faces that are not flat. */
Spot mesh_face_normal(const Mesh *mesh, int face);
/* Unit normals, one a vertex. */
Spot *mesh_vertex_normals(const Mesh *mesh);
Spots mesh_spots(const Mesh *mesh);
