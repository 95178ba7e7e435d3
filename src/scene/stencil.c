/* A mask as textbooks draw it: the weights stand on the vertices that they belong to. */
#include "scene/stage.h"

/* An irrational weight goes by its symbol, if it has one. */
static const char *weight_text(const Term *term, NumStyle style) {
    return term->symbol && !num_is_exact(term->weight) && style == AS_FRACTIONS
               ? term->symbol
               : num_styled(term->weight, style);
}

/* On paper a line stops short of the weight at its end. */
static Spot link_end(const Stage *stage, const Cell *cell, Spots nodes, int node, int other) {
    if (stage->device->coarse || node >= cell->terms.count ||
        box_size(box_around(cell->stencil->nodes)).y == 0)
        return nodes.at[node];
    Size size = stage->device->measure(
        stage->device, weight_text(&cell->terms.at[node], AS_FRACTIONS), TEXT_LABEL);
    Spot along = spot_sub(nodes.at[other], nodes.at[node]);
    double share = fmin((size.width / 2 + stage->device->unit) / fabs(along.x),
                        (size.height / 2 + stage->device->unit) / fabs(along.y));
    return spot_add_scaled(nodes.at[node], fmin(share, 0.5), along);
}

Scene scene_of_stencil(const Cell *cell, NumStyle style, const Device *device) {
    const Stencil *stencil = cell->stencil;
    View view = {0};
    Stage stage = {
        .device = device, .view = &view, .frame = {0, 0, device->size.width, device->size.height}};
    Size widest = {0};
    for (int i = 0; i < cell->terms.count; i++) {
        Size size = device->measure(device, weight_text(&cell->terms.at[i], style), TEXT_LABEL);
        widest = (Size){fmax(widest.width, size.width), fmax(widest.height, size.height)};
    }
    double across = widest.width / 2 + device->unit, down = widest.height / 2;
    stage.scene.camera = camera_aimed((Panel){.space = SPACE_PLANE}, &view);
    camera_fit(&stage.scene.camera, stencil->nodes,
               (Rect){across, down, device->size.width - across, device->size.height - down},
               device->coarse ? SPACE_GRAPH : SPACE_PLANE, &view);
    Spots nodes = stage_project(&stage, stencil->nodes);
    Spot target = camera_project(&stage.scene.camera, stencil->target);
    for (int i = 0; i < stencil->links.count; i++)
        stage_segment(
            &stage,
            link_end(&stage, cell, nodes, stencil->links.at[i].from, stencil->links.at[i].to),
            link_end(&stage, cell, nodes, stencil->links.at[i].to, stencil->links.at[i].from),
            (Pen){INK_CONTROL, device->coarse ? WEIGHT_HAIR : WEIGHT_THIN}, BEHIND_SHOWN);
    bool in_a_row = box_size(box_around(stencil->nodes)).y == 0, covered = false;
    for (int i = 0; i < cell->terms.count; i++) {
        bool on_target = !in_a_row && spot_distance(nodes.at[i], target) < 1e-6;
        const char *weight = weight_text(&cell->terms.at[i], style);
        covered |= on_target;
        if (in_a_row)
            stage_marker(&stage, nodes.at[i], MARKER_SOURCE, INK_SOURCE);
        Spot spot = {nodes.at[i].x, nodes.at[i].y - (in_a_row ? 1.1 * widest.height : 0), 0};
        if (stage_label(&stage, spot, (Spot){0.5, 0.5, 0}, weight,
                        on_target ? INK_CURRENT : INK_SOURCE, TEXT_LABEL))
            continue;
        if (in_a_row)
            stage_label(&stage, (Spot){spot.x, 2 * nodes.at[i].y - spot.y, 0}, (Spot){0.5, 0.5, 0},
                        weight, INK_SOURCE, TEXT_LABEL);
        else
            stage_marker(&stage, nodes.at[i], MARKER_SOURCE, INK_SOURCE);
    }
    if (!covered)
        stage_marker(&stage, target, MARKER_CURRENT, INK_CURRENT);
    return stage.scene;
}
