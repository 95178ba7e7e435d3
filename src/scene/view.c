#include "scene/view.h"

#include "base/names.h"

/* The spellings by which a user names the layer. */
static const char *layer_names(Layer layer) {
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

Strings layer_list(void) {
    Strings known = {0};
    for (Layer layer = LAYER_LABELS; layer < LAYER_INFLUENCE; layer++)
        PUSH(known, name_proper(layer_names(layer)));
    return known;
}

bool layers_read(const Entry *entry, unsigned *layers, Error *error) {
    Strings parts = string_split_outside(entry_text(entry), ", ");
    *layers = 0;
    for (int i = 0; i < parts.count; i++) {
        Layer layer = LAYER_LABELS;
        while (layer < LAYER_INFLUENCE && !name_is(parts.at[i], layer_names(layer)))
            layer++;
        if (layer == LAYER_INFLUENCE)
            return FAIL(error, entry->value.start, "a picture has no part %s%s",
                        quoted(parts.at[i]), name_advice(parts.at[i], layer_list(), "there are"));
        *layers |= 1U << layer;
    }
    return true;
}

void view_hide(View *view, unsigned layers) {
    for (Layer layer = 0; layer < LAYER_COUNT; layer++)
        view->layers[layer] = layers >> layer & 1 ? CHOICE_HIDE : view->layers[layer];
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
