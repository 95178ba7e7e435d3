/* A scene while it is being built; for this folder's own use. */
#pragma once

#include "scene/scene.h"

/* Where labels compete for a place, the lower rank wins. */
typedef enum { RANK_CURRENT, RANK_SOURCE, RANK_RESULT, RANK_GIVEN, RANK_OTHER, RANK_COUNT } Rank;

typedef struct {
    const char *text;
    Ink ink;
    Rank rank;
    Spot anchor;
} Wish;

typedef struct {
    Scene scene;
    const Device *device;
    const View *view;
    Rect frame; /* lines are cut off at it */
    LIST(Wish) wishes;
} Stage;

typedef enum { BEHIND_FAINT, BEHIND_GONE, BEHIND_SHOWN } Behind;

/* These take spots that are projected already. */
void stage_line(Stage *stage, Spots spots, Pen pen, Behind behind);
void stage_segment(Stage *stage, Spot from, Spot to, Pen pen, Behind behind);
void stage_arrow(Stage *stage, Spot from, Spot to, Pen pen);
void stage_marker(Stage *stage, Spot spot, MarkerKind kind, Ink ink);
/* Asks for a label beside the spot; place_labels finds where. */
void stage_wish(Stage *stage, Spot anchor, const char *text, Ink ink, Rank rank);
/* Puts a label at once. Alignments run from 0 (the spot is its left or top) to 1. False, and
 * nothing is put, if it would cover another label. */
bool stage_label(Stage *stage, Spot spot, Spot alignment, const char *text, Ink ink, TextSize size);

Spots stage_project(const Stage *stage, Spots spots);

void place_labels(Stage *stage);

/* The room that is left for the picture inside the axes. */
Rect axes_room(const Stage *stage, Panel panel, Box box);
/* Without `own_ticks` the horizontal axis gets round values. */
void stage_axes(Stage *stage, Panel panel, bool own_ticks);
void stage_ticks(Stage *stage, const Drawing *ticks);

void stage_surface(Stage *stage, Shell *shell);
void stage_net(Stage *stage, Spots spots, Ints row_lengths, Pen pen);
void stage_cage(Stage *stage, const Mesh *mesh, Pen pen, bool with_vertices);
/* The faces around a cell's sources, if the mesh is too large to show them clearly whole. */
bool close_up_of(const Mesh *mesh, const Cell *cell, Mesh *part, Spot *normal);

void stage_cells(Stage *stage, const Trace *trace, PanelId panel, Moment moment);
