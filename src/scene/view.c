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
    };
    return names[layer];
}
