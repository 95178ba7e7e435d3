#include "scene/shell.h"

#include "base/meter.h"

#include <stdlib.h>

enum { MOST_FACES_SHADED_FLAT = 800 };

Shell shell_of(const Mesh *mesh, const Spot *normals, const Camera *camera) {
    int count = mesh->topology.vertex_count;
    Shell shell = {.mesh = mesh, .projected = NEW(Spot, count), .camera = *camera};
    if (normals)
        shell.normals = COPY(Spot, normals, count);
    else if (mesh->topology.face_count > MOST_FACES_SHADED_FLAT)
        shell.normals = mesh_vertex_normals(mesh);
    for (int v = 0; v < count; v++) {
        shell.projected[v] = camera_project(camera, mesh->spots[v]);
        if (shell.normals)
            shell.normals[v] = camera_direction(camera, shell.normals[v]);
    }
    return shell;
}

static double projected_area(const Shell *shell, int face) {
    const Topology *t = &shell->mesh->topology;
    double area = 0;
    for (int corner = face_start(t, face), end = face_start(t, face + 1), before = end - 1;
         corner < end; before = corner++) {
        Spot a = shell->projected[t->vertex[before]], b = shell->projected[t->vertex[corner]];
        area += (b.x - a.x) * (a.y + b.y);
    }
    return area;
}

/* A key light over the left shoulder, a weaker one from the right, and a soft highlight. */
static double lit(Spot normal) {
    static const Spot key = {-0.42, 0.57, 0.706}, fill = {0.70, -0.10, 0.707},
                      halfway = {-0.227, 0.309, 0.924};
    double gloss = fmax(spot_dot(normal, halfway), 0);
    for (int i = 0; i < 5; i++)
        gloss *= gloss;
    return fmin(0.10 + 0.68 * fmax(spot_dot(normal, key), 0) +
                    0.16 * fmax(spot_dot(normal, fill), 0) + 0.16 * gloss,
                1);
}

static Spot corner_normal(const Shell *shell, int face, int corner) {
    if (shell->normals)
        return shell->normals[shell->mesh->topology.vertex[corner]];
    return camera_direction(&shell->camera, spot_unit(mesh_face_normal(shell->mesh, face)));
}

double shell_shade(const Shell *shell, int face, int corner) {
    return lit(
        spot_scale(corner_normal(shell, face, corner), projected_area(shell, face) < 0 ? -1 : 1));
}

static double facing(const Shell *shell, int vertex) {
    const Camera *camera = &shell->camera;
    Spot seen = camera_direction(camera, spot_sub(shell->mesh->spots[vertex], camera->centre));
    Spot to_eye = camera->distance > 0 ? spot_unit(spot_sub((Spot){0, 0, camera->distance}, seen))
                                       : (Spot){0, 0, 1};
    return spot_dot(shell->normals[vertex], to_eye);
}

Spots shell_silhouette(const Shell *shell) {
    const Topology *t = &shell->mesh->topology;
    Spots ends = {0};
    double *facings = NEW(double, t->vertex_count);
    for (int v = 0; shell->normals && v < t->vertex_count; v++)
        facings[v] = facing(shell, v);
    for (int face = 0; shell->normals && face < t->face_count; face++)
        for (int corner = face_start(t, face), end = face_start(t, face + 1), before = end - 1;
             corner < end; before = corner++) {
            int a = t->vertex[before], b = t->vertex[corner];
            if ((facings[a] < 0) != (facings[b] < 0))
                PUSH(ends, spot_between(shell->projected[a], shell->projected[b],
                                        facings[a] / (facings[a] - facings[b])));
        }
    return ends;
}

typedef struct {
    Spot spot; /* in pixels */
    double shade;
} Corner;

static double cross(Spot a, Spot b, double x, double y) {
    return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
}

static int pixel_within(double at, int count) { return (int)fmin(fmax(at, 0), count); }

static void fill_triangle(Raster *raster, Corner a, Corner b, Corner c, Pixel pixel) {
    double area = cross(a.spot, b.spot, c.spot.x, c.spot.y), overlap = -1e-9;
    if (!isnormal(area))
        return;
    int left = pixel_within(fmin(a.spot.x, fmin(b.spot.x, c.spot.x)) + 0.5, raster->width);
    int right = pixel_within(fmax(a.spot.x, fmax(b.spot.x, c.spot.x)) + 0.5, raster->width);
    int top = pixel_within(fmin(a.spot.y, fmin(b.spot.y, c.spot.y)) + 0.5, raster->height);
    int bottom = pixel_within(fmax(a.spot.y, fmax(b.spot.y, c.spot.y)) + 0.5, raster->height);
    for (int y = top; y < bottom; y++)
        for (int x = left; x < right; x++) {
            double u = cross(b.spot, c.spot, x + 0.5, y + 0.5) / area,
                   v = cross(c.spot, a.spot, x + 0.5, y + 0.5) / area, w = 1 - u - v;
            if (u < overlap || v < overlap || w < overlap)
                continue;
            Pixel *there = &raster->pixels[y * raster->width + x];
            pixel.depth = (float)(u * a.spot.z + v * b.spot.z + w * c.spot.z);
            pixel.shade = (float)(u * a.shade + v * b.shade + w * c.shade);
            if (!there->shell || pixel.depth > there->depth)
                *there = pixel;
        }
}

static void fill_face(Raster *raster, const Shell *shell, Pixel pixel) {
    const Topology *t = &shell->mesh->topology;
    int start = face_start(t, pixel.face);
    double side = projected_area(shell, pixel.face) < 0 ? -1 : 1;
    Corner first = {0}, before = {0};
    for (int c = start; c < face_start(t, pixel.face + 1); c++) {
        Corner corner = {spot_scale(shell->projected[t->vertex[c]], raster->scale),
                         shell->normals || c == start
                             ? lit(spot_scale(corner_normal(shell, pixel.face, c), side))
                             : first.shade};
        if (c == start)
            first = corner;
        if (c > start + 1)
            fill_triangle(raster, first, before, corner, pixel);
        before = corner;
    }
}

Raster raster_of(Shells shells, Size size, double scale) {
    if (!shells.count)
        return (Raster){0};
    Raster raster = {(int)ceil(size.width * scale), (int)ceil(size.height * scale), scale};
    raster.pixels = NEW(Pixel, (size_t)raster.width * (size_t)raster.height);
    for (int i = 0; i < shells.count; i++)
        for (int face = 0; face < shells.at[i].mesh->topology.face_count; face++) {
            fill_face(&raster, &shells.at[i], (Pixel){.shell = i + 1, .face = face});
            meter_count("drawing", face, shells.at[i].mesh->topology.face_count);
        }
    return raster;
}

/* A line that lies on the surface must not hide behind it, however steep that is: so the spot
 * is hidden only if all the pixels around it are nearer. */
bool raster_hides(const Raster *raster, Spot spot) {
    spot = spot_scale(spot, raster->scale);
    if (!(spot.x >= 1 && spot.y >= 1 && spot.x < raster->width - 1 && spot.y < raster->height - 1))
        return false;
    double allowance = 1 + 0.004 * raster->width;
    for (int y = (int)spot.y - 1; y <= (int)spot.y + 1; y++)
        for (int x = (int)spot.x - 1; x <= (int)spot.x + 1; x++) {
            const Pixel *pixel = &raster->pixels[y * raster->width + x];
            if (!pixel->shell || pixel->depth < spot.z + allowance)
                return false;
        }
    return true;
}

static int compare_depths(const void *first, const void *second) {
    const Facet *a = first, *b = second;
    return a->depth != b->depth ? (a->depth > b->depth) - (a->depth < b->depth) : a->face - b->face;
}

Facets visible_facets(Shells shells, const Raster *raster) {
    Facets facets = {0};
    for (int i = 0; i < shells.count; i++) {
        const Shell *shell = &shells.at[i];
        const Topology *t = &shell->mesh->topology;
        bool *seen = NEW(bool, t->face_count);
        for (int p = 0; p < raster->width * raster->height; p++)
            if (raster->pixels[p].shell == i + 1)
                seen[raster->pixels[p].face] = true;
        for (int face = 0; !shell->unseen && face < t->face_count; face++) {
            double depth = 0;
            for (int corner = face_start(t, face); corner < face_start(t, face + 1); corner++) {
                depth += shell->projected[t->vertex[corner]].z / face_sides(t, face);
                seen[face] |= !raster_hides(raster, shell->projected[t->vertex[corner]]);
            }
            if (seen[face] && isfinite(depth))
                PUSH(facets, (Facet){shell, face, depth});
        }
    }
    if (facets.count)
        qsort(facets.at, (size_t)facets.count, sizeof *facets.at, compare_depths);
    return facets;
}
