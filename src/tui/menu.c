#include "tui/menu.h"

#include "tui/pager.h"
#include "tui/reader.h"

enum { ID_WIDTH = 22 };

typedef struct {
    Screen screen;
    Course course;
    int chosen, rows;
} Menu;

static bool starts_chapter(Course course, int index) {
    return index == 0 || course.at[index].chapter != course.at[index - 1].chapter;
}

static void draw(Screen *screen, Canvas *canvas) {
    Menu *menu = (Menu *)screen;
    Area area = {1, 2, canvas->width - 2, menu->rows = canvas->height - 4};
    int *rows = NEW(int, menu->course.count), total = 0;
    for (int i = 0; i < menu->course.count; i++, total++)
        rows[i] = total += starts_chapter(menu->course, i) ? 1 + (i > 0) : 0;
    int top = int_clamp(rows[menu->chosen] - area.height / 2, 0, int_max(total - area.height, 0));
    draw_header(canvas, "splinetutor: curves and surfaces, step by step",
                format("lesson %d/%d", menu->chosen + 1, menu->course.count));
    for (int i = 0; i < menu->course.count; i++) {
        const Listing *listing = &menu->course.at[i];
        int y = area.y + rows[i] - top;
        Style style = i == menu->chosen ? (Style){INK_CURRENT, .bold = true} : PLAIN;
        if (starts_chapter(menu->course, i) && area_holds(area, area.x, y - 1))
            canvas_math(canvas, area.x, y - 1, area.width, math_literal(listing->chapter), BOLD);
        if (!area_holds(area, area.x, y))
            continue;
        canvas_math(canvas, area.x, y, area.width - ID_WIDTH,
                    format("%s %s", i == menu->chosen ? " ▸" : "  ", math_literal(listing->title)),
                    style);
        canvas_math(canvas, int_min(area.width, 76) - ID_WIDTH + 2, y, ID_WIDTH,
                    math_literal(listing->id), QUIET);
    }
}

static void open_lesson(App *app, const Listing *listing) {
    Arena *own = app_prepare(app);
    Lesson *lesson = NEW(Lesson, 1);
    Document fault = {0};
    Error error;
    bool loaded = listing_load(listing, lesson, &error);
    if (!loaded)
        document_add(&fault, BLOCK_CODE, math_literal(error_text(&error, app->charset)));
    app_push(app, loaded ? reader_new(lesson) : pager_new("This lesson cannot be opened", fault),
             own);
}

static void handle(Screen *screen, App *app, Event event, Action action) {
    Menu *menu = (Menu *)screen;
    (void)event;
    if (action == ACT_OPEN)
        open_lesson(app, &menu->course.at[menu->chosen]);
    menu->chosen = int_clamp(moved_by(action, menu->chosen, menu->rows / 2, menu->course.count), 0,
                             menu->course.count - 1);
}

static unsigned contexts(const Screen *screen) {
    (void)screen;
    return IN_MENU;
}

Screen *menu_new(Course course) {
    return &COPY(Menu, (&(Menu){{draw, handle, contexts}, course}), 1)->screen;
}
