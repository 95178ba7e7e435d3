#include "trace/picture.h"

#include "geometry/hull.h"

Panel panel_for(int dimension) {
    if (dimension == 1)
        return (Panel){.space = SPACE_GRAPH, .across = "t"};
    return (Panel){.space = dimension == 2 ? SPACE_PLANE : SPACE_SOLID};
}

Drawing *picture_add(Picture *picture, DrawingKind kind, Role role, Spots spots) {
    PUSH(picture->drawings,
         COPY(Drawing, (&(Drawing){.kind = kind, .role = role, .spots = spots}), 1));
    return LAST(picture->drawings);
}

Drawing *picture_curve(Picture *picture, Role role, const Curve *curve) {
    Drawing *drawing = picture_add(picture, DRAW_LINE, role, curve_sample_whole(curve));
    drawing->curve = COPY(Curve, curve, 1);
    return drawing;
}

Drawing *picture_points(Picture *picture, DrawingKind kind, Role role, Points points, Vec abscissas,
                        const char *letter) {
    Drawing *drawing = picture_add(picture, kind, role, spots_of(points));
    for (int i = 0; i < points.count; i++) {
        if (points.at[i].count == 1)
            drawing->spots.at[i] =
                (Spot){num_to_double(vec_at(abscissas, i)), drawing->spots.at[i].x, 0};
        if (letter)
            PUSH(drawing->labels, indexed(letter, i));
    }
    return drawing;
}

Drawing *picture_mesh(Picture *picture, DrawingKind kind, Role role, const Mesh *mesh) {
    Drawing *drawing = picture_add(picture, kind, role, mesh_spots(mesh));
    drawing->mesh = COPY(Mesh, mesh, 1);
    return drawing;
}

void picture_hull(Picture *picture, Points points) {
    Ints corners = points.at[0].count == 2 ? hull_corners(points, NULL) : (Ints){0};
    Drawing *outline = picture_add(picture, DRAW_LINE, ROLE_GUIDE, (Spots){0});
    for (int i = 0; i < corners.count; i++)
        PUSH(outline->spots, spot_of(points.at[corners.at[i]]));
    outline->closed = true;
}

void picture_endless_line(Picture *picture, Points ends, Points nearby) {
    Box box = box_around(spots_of(nearby));
    Spot start = spot_of(ends.at[0]), along = spot_unit(spot_sub(spot_of(ends.at[1]), start));
    Spot nearest = spot_add_scaled(start, spot_dot(spot_sub(box_centre(box), start), along), along);
    double reach = 0.55 * fmax(spot_length(box_size(box)), 1e-3);
    picture_add(picture, DRAW_LINE, ROLE_RESULT,
                LIST_OF(Spots, Spot, spot_add_scaled(nearest, -reach, along),
                        spot_add_scaled(nearest, reach, along)))
        ->stated = true;
}

void drawing_name(Drawing *drawing, const char *name) {
    int highest = 0;
    for (int i = 0; i < drawing->spots.count; i++)
        if (drawing->spots.at[i].y > drawing->spots.at[highest].y)
            highest = i;
    drawing->labels = (Strings){NEW(const char *, highest + 1), highest + 1, highest + 1};
    drawing->labels.at[highest] = name;
}

Spots spots_of_cells(Cells cells) {
    Spots spots = {0};
    for (int i = 0; i < cells.count; i++)
        PUSH(spots, cells.at[i]->spot);
    return spots;
}

bool picture_can_be_posed(const Picture *picture) {
    for (int i = 0; i < picture->drawings.count; i++)
        if (picture->drawings.at[i]->role == ROLE_CONTROL &&
            !picture->drawings.at[i]->period.from && picture->drawings.at[i]->panel == PANEL_MAIN)
            return true;
    return false;
}
