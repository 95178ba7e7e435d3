#include "geometry/topology.h"

#include "base/limits.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    int low, high, corner;
} Side;

static int compare_sides(const void *first, const void *second) {
    const Side *a = first, *b = second;
    if (a->low != b->low)
        return a->low - b->low;
    return a->high != b->high ? a->high - b->high : a->corner - b->corner;
}

static Topology lay_out(Faces faces, int vertex_count) {
    Topology t = {.vertex_count = vertex_count,
                  .face_count = faces.count,
                  .sides = faces.count ? faces.at[0].count : 0,
                  .face_start = NEW(int, faces.count + 1)};
    for (int f = 0; f < faces.count; f++) {
        t.face_start[f + 1] = t.corner_count += faces.at[f].count;
        t.sides = faces.at[f].count == t.sides ? t.sides : 0;
    }
    t.face = NEW(int, t.corner_count);
    t.vertex = NEW(int, t.corner_count);
    t.twin = NEW(int, t.corner_count);
    t.edge = NEW(int, t.corner_count);
    for (int f = 0, corner = 0; f < faces.count; f++)
        for (int i = 0; i < faces.at[f].count; i++, corner++) {
            t.face[corner] = f;
            t.vertex[corner] = faces.at[f].at[i];
        }
    return t;
}

static bool check_faces(const Topology *t, Place place, Error *error) {
    int *seen_in = NEW(int, t->vertex_count);
    for (int f = 0; f < t->face_count; f++) {
        if (face_sides(t, f) < 3)
            return FAIL(error, place, "face %d has %s; a face needs at least 3", f,
                        counted(face_sides(t, f), "corner"));
        if (face_sides(t, f) > LIMIT_VALENCE)
            return FAIL(error, place, "face %d has more corners than the limit of %d", f,
                        LIMIT_VALENCE);
        for (int corner = face_start(t, f); corner < face_start(t, f + 1); corner++) {
            if (seen_in[t->vertex[corner]] == f + 1)
                return FAIL(error, place,
                            "face %d has vertex %d twice; list each of its corners once", f,
                            t->vertex[corner]);
            seen_in[t->vertex[corner]] = f + 1;
        }
    }
    return true;
}

static bool pair_sides(Topology *t, Place place, Error *error) {
    Side *sides = NEW(Side, t->corner_count);
    for (int corner = 0; corner < t->corner_count; corner++) {
        int a = t->vertex[corner], b = corner_target(t, corner);
        sides[corner] = (Side){int_min(a, b), int_max(a, b), corner};
    }
    qsort(sides, (size_t)t->corner_count, sizeof *sides, compare_sides);
    t->edge_count = 0;
    for (int first = 0, end = 0; first < t->corner_count; first = end, t->edge_count++) {
        while (end < t->corner_count && sides[end].low == sides[first].low &&
               sides[end].high == sides[first].high)
            t->edge[sides[end++].corner] = t->edge_count;
        if (end - first > 2)
            return FAIL(
                error, place,
                "the mesh is not a manifold: %d faces meet at the edge from vertex %d to vertex %d "
                "(counting from 0), and an edge may have at most 2",
                end - first, sides[first].low, sides[first].high);
        t->twin[sides[first].corner] = end - first == 2 ? sides[end - 1].corner : NO_TWIN;
        if (end - first == 2)
            t->twin[sides[end - 1].corner] = sides[first].corner;
    }
    return true;
}

typedef enum { UNSEEN, KEPT, TURNED } Winding;

/* Spreads one face's winding over its part of the mesh, whose faces it lists. */
static bool spread_winding(const Topology *t, int seed, Winding *windings, Ints *part) {
    windings[seed] = KEPT;
    part->count = 0;
    PUSH(*part, seed);
    for (int done = 0; done < part->count; done++) {
        int face = part->at[done];
        for (int corner = face_start(t, face); corner < face_start(t, face + 1); corner++) {
            int twin = t->twin[corner];
            if (twin == NO_TWIN)
                continue;
            bool agree = t->vertex[twin] != t->vertex[corner];
            Winding wanted = agree == (windings[face] == KEPT) ? KEPT : TURNED;
            Winding *other = &windings[corner_face(t, twin)];
            if (*other == UNSEEN) {
                *other = wanted;
                PUSH(*part, corner_face(t, twin));
            } else if (*other != wanted) {
                return false;
            }
        }
    }
    return true;
}

static void turn_face(Topology *t, int face) {
    for (int a = face_start(t, face) + 1, b = face_start(t, face + 1) - 1; a < b; a++, b--) {
        int vertex = t->vertex[a];
        t->vertex[a] = t->vertex[b];
        t->vertex[b] = vertex;
    }
}

/* In each part the majority keeps its winding. */
static bool orient(Topology *t, Place place, int *turned, Error *error) {
    Winding *windings = NEW(Winding, t->face_count);
    Ints part = {0};
    *turned = 0;
    for (int seed = 0; seed < t->face_count; seed++) {
        if (windings[seed] != UNSEEN)
            continue;
        if (!spread_winding(t, seed, windings, &part))
            return FAIL(error, place,
                        "the part of the mesh with face %d has only one side, like a Möbius strip, "
                        "so its faces cannot be wound alike",
                        seed);
        int against = 0;
        for (int i = 0; i < part.count; i++)
            against += windings[part.at[i]] == TURNED;
        Winding minority = 2 * against > part.count ? KEPT : TURNED;
        for (int i = 0; i < part.count; i++)
            if (windings[part.at[i]] == minority)
                turn_face(t, part.at[i]);
        *turned += int_min(against, part.count - against);
    }
    return *turned == 0 || pair_sides(t, place, error);
}

static bool check_vertices(const Topology *t, Place place, Error *error) {
    const int *first = topology_vertex_corners(t);
    int *faces = NEW(int, t->vertex_count);
    for (int corner = 0; corner < t->corner_count; corner++)
        faces[t->vertex[corner]]++;
    for (int v = 0; v < t->vertex_count; v++) {
        if (faces[v] > LIMIT_VALENCE)
            return FAIL(error, place, "vertex %d has more faces than the limit of %d", v,
                        LIMIT_VALENCE);
        int reached = 0;
        for (int corner = first[v]; corner != NO_TWIN && (!reached || corner != first[v]);
             reached++)
            corner = corner_around(t, corner);
        if (reached != faces[v])
            return FAIL(error, place,
                        "the mesh is not a manifold: at vertex %d (counting from 0) groups of "
                        "faces touch that "
                        "share no edge; give each group a vertex of its own",
                        v);
    }
    return true;
}

bool topology_link(Faces faces, int vertex_count, Place place, Topology *topology, int *turned,
                   Error *error) {
    *topology = lay_out(faces, vertex_count);
    return check_faces(topology, place, error) && pair_sides(topology, place, error) &&
           orient(topology, place, turned, error) && check_vertices(topology, place, error);
}

int *topology_vertex_corners(const Topology *t) {
    int *corners = memset(NEW(int, t->vertex_count), 0xFF, (size_t)t->vertex_count * sizeof(int));
    for (int corner = 0; corner < t->corner_count; corner++)
        if (corners[t->vertex[corner]] < 0 || t->twin[corner] == NO_TWIN)
            corners[t->vertex[corner]] = corner;
    return corners;
}

int *topology_edge_corners(const Topology *t) {
    int *corners = NEW(int, t->edge_count);
    for (int corner = 0; corner < t->corner_count; corner++)
        if (corner_leads(t, corner))
            corners[t->edge[corner]] = corner;
    return corners;
}

Ints topology_fan(const Topology *t, int first_corner) {
    Ints fan = {0};
    for (int corner = first_corner; corner != NO_TWIN && (!fan.count || corner != first_corner);
         corner = corner_around(t, corner))
        PUSH(fan, corner);
    return fan;
}
