/* The cells of the working in the picture, with the current one and its sources standing out. */
#include "scene/stage.h"

#include <string.h>

enum { MOST_CONSTRUCTED = 300 };

static Spot spot_on_stage(const Stage *stage, const Cell *cell) {
    return camera_project(&stage->scene.camera, cell->spot);
}

static const char *label_of(const Cell *cell) {
    return strchr(cell->name, '_') || cell->show == SHOW_ARROW ? cell->name : NULL;
}

/* The leg that the point divides, drawn on to the point if that lies outside it. */
static void stage_leg(Stage *stage, const Cell *cell, Pen pen) {
    const Cell *a = cell->terms.at[0].of, *b = cell->terms.at[1].of;
    if (a->show == SHOW_NOT || b->show == SHOW_NOT)
        return;
    Spot from = spot_on_stage(stage, a), to = spot_on_stage(stage, b),
         point = spot_on_stage(stage, cell);
    stage_segment(stage, from, to, pen, BEHIND_FAINT);
    pen.dashed = true;
    if (spot_dot(spot_sub(from, point), spot_sub(to, point)) > 1e-9)
        stage_segment(stage, spot_distance(from, point) < spot_distance(to, point) ? from : to,
                      point, pen, BEHIND_FAINT);
}

static void stage_cell(Stage *stage, const Cell *cell, const char *label, MarkerKind marker,
                       Ink ink, Rank rank) {
    Spot spot = spot_on_stage(stage, cell);
    if (cell->show == SHOW_ARROW)
        stage_arrow(stage, camera_project(&stage->scene.camera, cell->tail), spot,
                    (Pen){ink, WEIGHT_MEDIUM});
    else
        stage_marker(stage, spot, marker, ink);
    bool named_by_its_graph = cell->value.kind == VALUE_NUMBER;
    if (rank != RANK_OTHER || (!stage->device->coarse && !named_by_its_graph))
        stage_wish(stage, spot, label, ink, rank);
}

static bool is_lasting(const Cell *cell, PanelId panel, Moment moment) {
    return cell->panel == panel && cell->show != SHOW_NOT && cell->show != SHOW_IN_USE &&
           cell->index < moment.done && (!cell->shown_until || moment.done < cell->shown_until);
}

static bool has_own_leg(const Cell *cell) {
    return cell->show == SHOW_CONSTRUCTED && cell->terms.count == 2;
}

static void stage_construction(Stage *stage, const Trace *trace, PanelId panel, Moment moment) {
    Cells cells = {0};
    for (int i = 0; i < trace->cells.count; i++)
        if (is_lasting(trace->cells.at[i], panel, moment))
            PUSH(cells, trace->cells.at[i]);
    for (int i = 0; i < cells.count; i++) {
        const Cell *cell = cells.at[i];
        if (has_own_leg(cell)) {
            int level = int_max(cell->terms.at[0].of->level, cell->terms.at[1].of->level);
            stage_leg(stage, cell,
                      (Pen){level ? level_ink(level) : INK_CONTROL,
                            cells.count > MOST_CONSTRUCTED ? WEIGHT_HAIR : WEIGHT_THIN});
        }
        if (cells.count <= MOST_CONSTRUCTED && cell != moment.current &&
            !cell_uses(moment.current, cell))
            stage_cell(stage, cell, label_of(cell), MARKER_POINT, level_ink(cell->level),
                       RANK_OTHER);
    }
}

/* On paper there is room for a mask's weight beside each name. */
static void stage_source(Stage *stage, const Cell *source, const Term *weighed, PanelId panel) {
    if (!source || source->panel != panel || source->show == SHOW_NOT)
        return;
    const char *label = weighed && !stage->device->coarse
                            ? format("%s·%s", num_text(weighed->weight), source->name)
                            : label_of(source);
    stage_cell(stage, source, label, MARKER_SOURCE, INK_SOURCE, RANK_SOURCE);
}

void stage_cells(Stage *stage, const Trace *trace, PanelId panel, Moment moment) {
    const Cell *current = moment.current;
    if (view_shows(stage->view, LAYER_CONSTRUCTION, true))
        stage_construction(stage, trace, panel, moment);
    for (int i = 0; current && i < current->terms.count; i++) {
        stage_source(stage, current->terms.at[i].of,
                     current->stencil && !moment.withheld ? &current->terms.at[i] : NULL, panel);
        stage_source(stage, current->terms.at[i].weight_cell, NULL, panel);
    }
    for (int i = 0; current && i < current->inputs.count; i++)
        stage_source(stage, current->inputs.at[i], NULL, panel);
    if (!current || moment.withheld || current->panel != panel || current->show == SHOW_NOT)
        return;
    if (has_own_leg(current))
        stage_leg(stage, current, (Pen){INK_SOURCE, WEIGHT_MEDIUM});
    stage_cell(stage, current, label_of(current), MARKER_CURRENT, INK_CURRENT, RANK_CURRENT);
}
