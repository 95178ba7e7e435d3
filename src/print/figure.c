#include "print/figure.h"

static const double margin = 8, title_size = 10;
static const Size usual_size = {6 * 72, 4 * 72};

static bool has_mask(Moment moment) {
    return moment.current && moment.current->stencil && !moment.withheld;
}

static void paint_panel(const Sheet *sheet, const Solution *solution, PanelId id, Moment moment,
                        const View *view, Rect room) {
    bool mask = id == PANEL_SIDE && has_mask(moment);
    const char *title =
        mask ? format("%s for %s", moment.current->stencil->title, moment.current->name)
             : solution->picture.panels[id].title;
    if (title) {
        TypeLine line = typeset_line(&sheet->typesetter, title, title_size);
        use_ink(sheet, INK_TEXT);
        if (line.width <= room.right - room.left)
            type_draw(sheet->cairo, &line, (room.left + room.right - line.width) / 2,
                      room.top + line.ascent);
        room.top += 1.4 * title_size;
    }
    Arena scratch = {0}, *kept = arena_use(&scratch);
    Paper paper = paper_of(sheet, (Size){room.right - room.left, fmax(room.bottom - room.top, 1)});
    Scene scene = mask ? scene_of_stencil(moment.current, AS_FRACTIONS, &paper.device)
                       : scene_of_panel(solution, id, moment, view, &paper.device);
    paint_scene(&paper, &scene, room.left, room.top);
    arena_use(kept);
    arena_free(&scratch);
}

void paint_picture(const Sheet *sheet, const Solution *solution, Moment moment, const View *view,
                   Rect room) {
    const Panel *panels = solution->picture.panels;
    bool main = panels[PANEL_MAIN].space != SPACE_NONE,
         side = view_has_panel(view, &solution->picture, PANEL_SIDE) || has_mask(moment);
    double width = room.right - room.left, height = room.bottom - room.top;
    Rect first = room, second = room;
    if (main && side && width > 1.2 * height) {
        first.right = room.left + (has_mask(moment) ? 0.66 : 0.54) * width - margin;
        second.left = first.right + 2 * margin;
    } else if (main && side) {
        first.bottom = room.top + 0.6 * height - margin / 2;
        second.top = first.bottom + margin;
    }
    if (main)
        paint_panel(sheet, solution, PANEL_MAIN, moment, view, first);
    if (side)
        paint_panel(sheet, solution, PANEL_SIDE, moment, view, second);
}

bool figure_write(const char *path, const Solution *solution, Moment moment, const View *view,
                  SheetOptions options, Error *error) {
    if (options.size.width <= 0)
        options.size = usual_size;
    Sheet *sheet = sheet_open(path, options, solution->heading, error);
    if (!sheet)
        return false;
    paint_picture(
        sheet, solution, moment, view,
        (Rect){margin, margin, options.size.width - margin, options.size.height - margin});
    return sheet_close(sheet, error);
}
