/* A mask as textbooks draw it: the weights stand on the vertices that they belong to. */
#include "scene/stage.h"

Scene scene_of_stencil(const Cell *cell, NumStyle style, const Device *device) {
    const Stencil *stencil = cell->stencil;
    View view = {0};
    Stage stage = {
        .device = device, .view = &view, .frame = {0, 0, device->size.width, device->size.height}};
    Size widest = {0};
    for (int i = 0; i < cell->terms.count; i++) {
        Size size =
            device->measure(device, num_styled(cell->terms.at[i].weight, style), TEXT_LABEL);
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
        stage_segment(&stage, nodes.at[stencil->links.at[i].from],
                      nodes.at[stencil->links.at[i].to],
                      (Pen){INK_CONTROL, device->coarse ? WEIGHT_HAIR : WEIGHT_THIN}, BEHIND_SHOWN);
    bool in_a_row = box_size(box_around(stencil->nodes)).y == 0, covered = false;
    for (int i = 0; i < cell->terms.count; i++) {
        bool on_target = !in_a_row && spot_distance(nodes.at[i], target) < 1e-6;
        const char *weight = num_styled(cell->terms.at[i].weight, style);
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
