#include "tui/board.h"

#include "trace/explain.h"
#include "tui/dots.h"
#include "tui/tableview.h"

enum {
    LEAST_PICTURE_WIDTH = 22,
    LEAST_PICTURE_ROWS = 5,
    MASK_WIDTH = 21,
    MASK_ROWS = 7,
    ROW_MASK_ROWS = 3,
    MOST_ITEMS = 24
};

static void draw_title(Canvas *canvas, Area pane, const char *title) {
    if (title && string_width(canvas_form(canvas, title)) + 3 <= pane.width)
        canvas_math(canvas, pane.x + 1, pane.y - 1, pane.width - 1, format(" %s ", title), QUIET);
}

/* These two cut a pane off the area, and rule a line between them. */
static Area cut_left(Canvas *canvas, Area *area, int width) {
    Area pane = {area->x, area->y, width, area->height};
    canvas_rule(canvas, area->x + width, area->y - 1, area->height + 2, true);
    area->x += width + 1;
    area->width -= width + 1;
    return pane;
}

static Area cut_top(Canvas *canvas, Area *area, int rows) {
    Area pane = area_take_top(area, rows);
    canvas_rule(canvas, area->x - 1, area->y, area->width + 2, false);
    area_take_top(area, 1);
    return pane;
}

/* Points stand in the table and the picture, unless there is no table. */
static Strings given_lines(const Canvas *canvas, const Bench *bench, bool with_points, int width) {
    Results givens = bench->solved.solution->givens;
    Strings lines = {0};
    for (int i = 0; i < givens.count; i++) {
        const Value *value = &givens.at[i].value;
        Value first = value->count ? value_item(value, 0) : *value;
        bool bulky =
            value->mesh || (value_is_list(value) &&
                            (value_is_list(&first) || (first.kind == VALUE_POINT && !with_points)));
        if (!bulky)
            lines_pack(
                &lines,
                canvas_wrap(canvas,
                            format("%s %s",
                                   math_in_face(format("%s:", givens.at[i].name), FACE_STRONG),
                                   value_brief(value, bench->style, MOST_ITEMS)),
                            width),
                width, INT32_MAX);
    }
    return lines;
}

static void draw_panel(Canvas *canvas, Area pane, Bench *bench, PanelId id, Moment moment) {
    Dots dots = dots_of(canvas, pane);
    View view = bench->view;
    if (bench->mode == MODE_HOLDING) {
        view.held = &bench->handles.at[bench->held].spot;
        view.held_name = bench->handles.at[bench->held].name;
    }
    Scene scene = scene_of_panel(bench->solved.solution, id, moment, &view, &dots.device);
    if (id == PANEL_MAIN || !bench->seen.picture.width) {
        bench->seen.picture = pane;
        bench->seen.camera = scene.camera;
    }
    dots_draw(&dots, &scene);
    draw_title(canvas, pane, bench->solved.solution->picture.panels[id].title);
}

/* Where there is room for one panel only, it is the one in which the current step happens. */
static void draw_picture(Canvas *canvas, Area pane, Bench *bench, Moment moment) {
    const Panel *panels = bench->solved.solution->picture.panels;
    PanelId single =
        panels[PANEL_MAIN].space == SPACE_NONE || (bench->mode != MODE_HOLDING && moment.current &&
                                                   moment.current->panel == PANEL_SIDE)
            ? PANEL_SIDE
            : PANEL_MAIN;
    bool both = panels[PANEL_MAIN].space != SPACE_NONE && panels[PANEL_SIDE].space != SPACE_NONE;
    bool wide = pane.width > 2 * LEAST_PICTURE_WIDTH + 4 ||
                view_shows(&bench->view, LAYER_BASIS, false),
         tall = pane.height > 3 * LEAST_PICTURE_ROWS + 2;
    if (both && (wide || tall)) {
        bool beside = wide && (!tall || pane.width > 3 * pane.height);
        Area first = beside ? cut_left(canvas, &pane, pane.width / 2)
                            : cut_top(canvas, &pane, pane.height * 11 / 20);
        draw_panel(canvas, first, bench, PANEL_MAIN, moment);
        draw_panel(canvas, pane, bench, PANEL_SIDE, moment);
    } else if (panels[single].space != SPACE_NONE) {
        draw_panel(canvas, pane, bench, single, moment);
    }
}

static void draw_mask(Canvas *canvas, Area pane, const Bench *bench, Moment moment) {
    if (!moment.current || !moment.current->stencil || moment.withheld)
        return;
    int rows = int_min(pane.height, MASK_ROWS + 2 * (pane.width > MASK_WIDTH));
    Dots dots = dots_of(canvas, area_inset(pane, int_max(pane.width / 2 - MASK_WIDTH, 0),
                                           (pane.height - rows + 1) / 2));
    Scene scene = scene_of_stencil(moment.current, bench->style, &dots.device);
    dots_draw(&dots, &scene);
    draw_title(canvas, pane, moment.current->stencil->title);
}

/* 0 if the working has no masks. It depends on no one step, so that the panes hold still. */
static int mask_rows(const Bench *bench) {
    int rows = 0;
    for (int i = 0; i < bench->steps.count && rows < MASK_ROWS; i++)
        if (bench->steps.at[i]->stencil)
            rows = box_size(box_around(bench->steps.at[i]->stencil->nodes)).y > 0 ? MASK_ROWS
                                                                                  : ROW_MASK_ROWS;
    return rows;
}

/* How large a picture of the usual proportions comes out, in dots. */
static int picture_worth(int width, int rows) {
    return int_min(width * DOTS_ACROSS * 2 / 3, rows * DOTS_DOWN);
}

static void draw_panes(Canvas *canvas, Area area, Bench *bench, TableView view) {
    Area wish = table_extent(canvas, view);
    const Panel *panels = bench->solved.solution->picture.panels;
    int mask = view.moment.withheld || (!view.moment.current &&
                                        view.moment.done > view.table->slots.at[0].cell->index &&
                                        bench_finished(bench))
                   ? 0
                   : mask_rows(bench);
    int width = int_clamp(wish.width + 1,
                          int_max(mask ? MASK_WIDTH : 0,
                                  int_min(string_width(view.table->title) + 3, area.width * 2 / 5)),
                          area.width - LEAST_PICTURE_WIDTH - 1),
        below = area.height - wish.height - 1;
    int abreast = view_shows(&bench->view, LAYER_BASIS, false) ? 2 : 1;
    bool stacked =
        !mask_rows(bench) && below >= LEAST_PICTURE_ROWS &&
        (width <= wish.width || picture_worth(area.width / abreast, below) >
                                    picture_worth((area.width - width) / abreast, area.height));
    bool pictured =
        panels[PANEL_MAIN].space != SPACE_NONE || panels[PANEL_SIDE].space != SPACE_NONE;
    Area table = !pictured ? area
                 : stacked ? cut_top(canvas, &area, wish.height)
                           : cut_left(canvas, &area, width),
         pane = table;
    if (mask == MASK_ROWS && area.width > MASK_WIDTH + LEAST_PICTURE_WIDTH &&
        area.height < 4 * MASK_ROWS) {
        draw_mask(canvas, cut_left(canvas, &area, int_max(MASK_WIDTH, area.width / 3)), bench,
                  view.moment);
    } else if (mask && pane.height > mask + 4) {
        table =
            cut_top(canvas, &pane,
                    pane.height - 1 - (mask == MASK_ROWS ? int_max(mask, pane.height / 3) : mask));
        draw_mask(canvas, pane, bench, view.moment);
    }
    draw_title(canvas, table, view.table->title);
    table_draw(canvas, (Area){table.x + 1, table.y, table.width - 1, table.height}, view);
    if (pictured)
        draw_picture(canvas, area, bench, view.moment);
}

Area board_draw(Canvas *canvas, Area area, Bench *bench, Board board) {
    const Table *table =
        board.picture_only && bench->mode != MODE_ASKING ? NULL : bench_table(bench, board.moment);
    Strings givens =
        board.without_givens ? (Strings){0} : given_lines(canvas, bench, !table, area.width - 6);
    if (givens.count > 1)
        area_take_top(&area, canvas_lines(canvas,
                                          (Area){area.x + 1, area.y, area.width - 2,
                                                 area.height > 20 ? 3 : 2},
                                          givens, PLAIN));
    bench->seen.cells.count = bench->seen.picture.width = 0;
    canvas_box(canvas, area);
    if (givens.count == 1)
        canvas_text(canvas, area.x + 2, area.y + area.height - 1, area.width - 4,
                    format(" %s ", givens.at[0]), PLAIN);
    Area footer = area_inset(area, 1, 1);
    Area panes = board.footer_rows
                     ? cut_top(canvas, &footer, int_max(footer.height - board.footer_rows - 1, 1))
                     : footer;
    if (table)
        draw_panes(canvas, panes, bench,
                   (TableView){table, board.moment, bench->style, &bench->seen.cells});
    else
        draw_picture(canvas, panes, bench, board.moment);
    return area_inset(footer, 1, 0);
}
