#include "scene/view.h"

const char *layer_names(Layer layer) {
    static const char *const names[LAYER_COUNT] = {
        [LAYER_LABELS] = "labels",
        [LAYER_CONSTRUCTION] = "construction",
        [LAYER_POLYGON] = "polygon|cage|net",
        [LAYER_AXES] = "axes",
        [LAYER_GRID] = "grid",
        [LAYER_TANGENTS] = "tangents|tangent|normal",
        [LAYER_ISOCURVES] = "isocurves",
        [LAYER_HULL] = "hull",
        [LAYER_COMB] = "comb",
        [LAYER_BASIS] = "basis|side",
        [LAYER_MAIN] = "main",
        [LAYER_INFLUENCE] = "influence",
    };
    return names[layer];
}

bool view_has_panel(const View *view, const Picture *picture, PanelId id) {
    bool alone = picture->panels[PANEL_MAIN].space == SPACE_NONE;
    return picture->panels[id].space != SPACE_NONE &&
           (alone || view_shows(view, id == PANEL_MAIN ? LAYER_MAIN : LAYER_BASIS, true));
}

const bool *view_requests(const View *view) {
    bool *wanted = NEW(bool, LAYER_COUNT);
    for (Layer layer = 0; layer < LAYER_COUNT; layer++)
        wanted[layer] = view_shows(view, layer, false);
    return wanted;
}
