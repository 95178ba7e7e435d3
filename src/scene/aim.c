/* Choosing where to look from. */
#include "scene/scene.h"

static const double usual_azimuth = 32, usual_elevation = 22, sidelong_azimuth = 52;

/* A model that is long from front to back, as animals and vehicles are, shows best from the side,
 * with its taller end the nearer. */
static double model_azimuth(Spots spots) {
    Box box = box_around(spots), ends[2] = {0};
    if (box_size(box).z < 1.3 * box_size(box).x)
        return usual_azimuth;
    for (int i = 0; i < spots.count; i++)
        box_add(&ends[spots.at[i].z > box_centre(box).z], spots.at[i]);
    return ends[0].high.y > ends[1].high.y + 0.1 * box_size(box).y ? 180 + sidelong_azimuth
                                                                   : sidelong_azimuth;
}

View view_aimed(const Solution *solution, View view) {
    const Picture *picture = &solution->picture;
    bool model = picture->panels[PANEL_MAIN].y_up && view.up == UP_USUAL && picture->drawings.count;
    if (!view.aimed) {
        view.azimuth = model ? model_azimuth(picture->drawings.at[0]->spots) : usual_azimuth;
        view.elevation = usual_elevation;
    }
    view.aimed = true;
    return view;
}
