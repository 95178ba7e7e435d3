#include "tui/stepper.h"

#include "tui/board.h"

typedef struct {
    Screen screen;
    const Solved *problems;
    int count, index;
    Bench bench;
} Stepper;

static void draw(Screen *screen, Canvas *canvas) {
    Stepper *stepper = (Stepper *)screen;
    Bench *bench = &stepper->bench;
    const Solution *solution = bench->solved.solution;
    const char *name = bench->solved.problem.named
                           ? format("[%s] ", math_literal(bench->solved.problem.name))
                           : "";
    const char *which =
        stepper->count > 1 ? format("problem %d/%d   ", stepper->index + 1, stepper->count) : "";
    draw_header(canvas, format("%s%s", name, solution->heading),
                format("%s%s", which, bench_status(bench)));
    Area area = {0, 1, canvas->width, canvas->height - 2};
    const char *idea =
        solution->parameter.name && !solution->parameter.is_set && !bench->steps.count
            ? format("There are no steps without a value of %s. Press ] to give it one.",
                     solution->parameter.name)
            : solution->idea;
    if (idea)
        area_take_top(&area, canvas_lines(canvas, (Area){1, 1, area.width - 2, 2},
                                          canvas_wrap(canvas, idea, area.width - 2), PLAIN));
    Board board = {bench_moment(bench),
                   .footer_rows = working_rows(canvas, bench, area.width - 4, area.height / 4)};
    working_draw(canvas, board_draw(canvas, area, bench, board), bench);
}

static void handle(Screen *screen, App *app, Event event, Action action) {
    Stepper *stepper = (Stepper *)screen;
    if (bench_handle(&stepper->bench, app, event, action))
        return;
    int next = stepper->index + (action == ACT_NEXT || action == ACT_NEXT_PAGE) -
               (action == ACT_BACK || action == ACT_LAST_PAGE);
    if (next != stepper->index && next >= 0 && next < stepper->count)
        bench_open(&stepper->bench, &stepper->problems[stepper->index = next]);
}

static unsigned contexts(const Screen *screen) {
    const Stepper *stepper = (const Stepper *)screen;
    unsigned own = bench_contexts(&stepper->bench);
    return own ? own | IN_STEPS | (stepper->count > 1 ? IN_PAGES : 0) : 0;
}

static void close_stepper(Screen *screen) { bench_close(&((Stepper *)screen)->bench); }

Screen *stepper_new(const Solved *problems, int count, const Cell *start) {
    Stepper *stepper =
        COPY(Stepper, (&(Stepper){{draw, handle, contexts, close_stepper}, problems, count}), 1);
    bench_open(&stepper->bench, &problems[0]);
    for (int i = 0; i < stepper->bench.steps.count; i++)
        stepper->bench.step = stepper->bench.steps.at[i] == start ? i + 1 : stepper->bench.step;
    return &stepper->screen;
}
