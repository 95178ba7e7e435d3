/* The lines of a mesh: a surface's edges and outline, a cage, and the part of one around a cell. */
#include "scene/stage.h"

enum { MOST_FACES_WHOLE = 60, MOST_CAGE_DOTS = 100, DOTS_PER_COARSE_FACE = 20 };

/* A mesh that is not linked has no twins, so an edge may come twice. */
static void stage_edges(Stage *stage, const Mesh *mesh, const Spot *projected, Pen pen,
                        Behind behind) {
    const Topology *t = &mesh->topology;
    for (int corner = 0; corner < t->corner_count; corner++)
        if (!t->twin || corner_leads(t, corner))
            stage_segment(stage, projected[t->vertex[corner]], projected[corner_target(t, corner)],
                          pen, behind);
}

void stage_surface(Stage *stage, Shell *shell) {
    const Device *device = stage->device;
    const Topology *t = &shell->mesh->topology;
    Spot size = box_size(box_around((Spots){shell->projected, t->vertex_count, 0}));
    bool roomy = !device->coarse || (double)t->face_count * DOTS_PER_COARSE_FACE < size.x * size.y;
    shell->stippled =
        shell->normals ? !shell->ruled || !view_shows(stage->view, LAYER_ISOCURVES, true) : !roomy;
    if (!shell->normals && roomy)
        stage_edges(stage, shell->mesh, shell->projected,
                    (Pen){device->coarse ? INK_CURVE : INK_MESH, WEIGHT_HAIR}, BEHIND_GONE);
    Spots ends = shell_silhouette(shell);
    for (int i = 0; i + 1 < ends.count; i += 2)
        stage_segment(stage, ends.at[i], ends.at[i + 1],
                      (Pen){device->coarse ? INK_CURVE : INK_MESH, WEIGHT_THIN}, BEHIND_GONE);
}

void stage_cage(Stage *stage, const Mesh *mesh, Pen pen, bool with_vertices) {
    Spots projected = stage_project(stage, mesh_spots(mesh));
    bool small = projected.count <= MOST_CAGE_DOTS;
    pen.weight = small && !stage->device->coarse ? pen.weight : WEIGHT_HAIR;
    stage_edges(stage, mesh, projected.at, pen, small ? BEHIND_FAINT : BEHIND_GONE);
    for (int v = 0; with_vertices && small && v < projected.count; v++)
        stage_marker(stage, projected.at[v], MARKER_CONTROL, pen.ink);
}

void stage_net(Stage *stage, Spots spots, Ints row_lengths, Pen pen) {
    for (int row = 0, start = 0; row < row_lengths.count; start += row_lengths.at[row++]) {
        int length = row_lengths.at[row],
            below = row + 1 < row_lengths.count ? row_lengths.at[row + 1] : 0;
        stage_line(stage, (Spots){spots.at + start, length, 0}, pen, BEHIND_FAINT);
        for (int k = 0; below && k < length; k++)
            for (int step = 0; step <= below - length; step++)
                stage_segment(stage, spots.at[start + k], spots.at[start + length + k + step], pen,
                              BEHIND_FAINT);
    }
}

static bool is_source(const Cell *cell, Spot spot) {
    for (int i = 0; i < cell->terms.count; i++)
        if (spot_distance(cell->terms.at[i].of->spot, spot) == 0)
            return true;
    return false;
}

bool close_up_of(const Mesh *mesh, const Cell *cell, Mesh *part, Spot *normal) {
    const Topology *t = &mesh->topology;
    if (t->face_count <= MOST_FACES_WHOLE)
        return false;
    Spots spots = {0};
    Ints starts = {0}, faces = {0}, vertices = {0};
    *normal = (Spot){0};
    for (int face = 0; face < t->face_count; face++) {
        int sources = 0, start = face_start(t, face), end = face_start(t, face + 1);
        for (int corner = start; corner < end; corner++)
            sources += is_source(cell, mesh->spots[t->vertex[corner]]);
        if (sources < int_min(2, cell->terms.count))
            continue;
        *normal =
            spot_add_scaled(*normal, sources * sources, spot_unit(mesh_face_normal(mesh, face)));
        PUSH(starts, vertices.count);
        for (int corner = start; corner < end; corner++) {
            PUSH(faces, starts.count - 1);
            PUSH(vertices, spots.count);
            PUSH(spots, mesh->spots[t->vertex[corner]]);
        }
    }
    PUSH(starts, vertices.count);
    *part = (Mesh){.spots = spots.at,
                   .topology = {.vertex_count = spots.count,
                                .face_count = starts.count - 1,
                                .corner_count = vertices.count,
                                .face_start = starts.at,
                                .face = faces.at,
                                .vertex = vertices.at}};
    return spots.count > 0;
}
