#include "tui/reader.h"

#include "tui/board.h"
#include "tui/pager.h"
#include "tui/quiz.h"

enum { WIDEST_TEXT = 100, LAST_PART = INT32_MAX };

typedef struct {
    Screen screen;
    const Lesson *lesson;
    int page;
    int part, parts; /* a page whose text does not fit takes several screens */
    Bench bench;
    Quiz *quizzes; /* one a page */
} Reader;

static const Page *page_of(const Reader *reader) { return &reader->lesson->pages.at[reader->page]; }

static bool shows_exhibit(const Reader *reader) { return reader->part >= reader->parts - 1; }

static int footer_rows(const Reader *reader, const Canvas *canvas) {
    const Page *page = page_of(reader);
    if (page->exhibit == EXHIBIT_QUESTION)
        return quiz_rows(canvas, page, canvas->width - 4);
    if (page->exhibit == EXHIBIT_STEPS)
        return working_rows(canvas, &reader->bench, canvas->width - 4, canvas->height / 5);
    return page->exhibit == EXHIBIT_FIGURE;
}

static int exhibit_rows(const Reader *reader, const Canvas *canvas) {
    const Page *page = page_of(reader);
    if (page->exhibit == EXHIBIT_NONE)
        return 0;
    return footer_rows(reader, canvas) + (page->solved ? LEAST_BOARD_ROWS + 3 : 1);
}

static bool is_gap(Strings lines, int index) { return !string_width(lines.at[index]); }

/* Where each screenful starts. The last one leaves room for the exhibit, and keeps as many whole
 * paragraphs beside it as it can. */
static Ints part_starts(Strings lines, int room, int last_room) {
    Ints starts = {0};
    int last = int_clamp(lines.count - last_room, 0, lines.count);
    while (last > 0 && last < lines.count && !is_gap(lines, last - 1) && last_room < room)
        last++;
    int end = last_room < room ? last : lines.count;
    for (int start = 0; start < end;) {
        PUSH(starts, start);
        int stop = start + room, gap = int_min(stop, end - 1);
        while (gap > start && !is_gap(lines, gap))
            gap--;
        start = stop >= end || (stop == end - 1 && is_gap(lines, stop)) ? end
                : gap > start                                           ? gap + 1
                                                                        : stop;
    }
    if (last_room < room || !starts.count)
        PUSH(starts, end);
    return starts;
}

static void draw_exhibit(Reader *reader, Canvas *canvas, Area area) {
    const Page *page = page_of(reader);
    const Quiz *quiz = &reader->quizzes[reader->page];
    Board board = {bench_moment(&reader->bench), page->exhibit == EXHIBIT_FIGURE,
                   int_min(footer_rows(reader, canvas), area.height - 6)};
    if (page->exhibit != EXHIBIT_QUESTION) {
        working_draw(canvas, board_draw(canvas, area, &reader->bench, board), &reader->bench);
        return;
    }
    const Answer *answer = &page->question.answer;
    if (answer->cell && string_is(answer->name, answer->cell->name))
        board.moment =
            quiz->state == QUIZ_OPEN ? moment_asking(answer->cell) : moment_showing(answer->cell);
    else if (page->solved)
        board.moment = quiz->state == QUIZ_OPEN ? moment_unworked(&page->solved->solution->trace)
                                                : moment_finished(&page->solved->solution->trace);
    area_take_top(&area, !page->solved);
    quiz_draw(quiz, page, canvas,
              page->solved ? board_draw(canvas, area, &reader->bench, board)
                           : area_inset(area, 2, 0));
}

static void draw(Screen *screen, Canvas *canvas) {
    Reader *reader = (Reader *)screen;
    const Page *page = page_of(reader);
    Area area = {0, 2, canvas->width, canvas->height - 3};
    Strings lines = document_lines(canvas, page->text, int_min(canvas->width - 2, WIDEST_TEXT));
    Ints starts = part_starts(lines, area.height, area.height - exhibit_rows(reader, canvas));
    reader->parts = starts.count;
    reader->part = int_min(reader->part, starts.count - 1);
    int end = shows_exhibit(reader) ? lines.count : starts.at[reader->part + 1];
    for (int i = starts.at[reader->part]; i < end && area.height; i++)
        canvas_text(canvas, 1, area_take_top(&area, 1).y, canvas->width - 1, lines.at[i], PLAIN);
    bool stepping = shows_exhibit(reader) && page->exhibit == EXHIBIT_STEPS;
    draw_header(canvas,
                page->heading ? format("%s › %s", reader->lesson->title, page->heading)
                              : reader->lesson->title,
                format("page %d%s/%d%s%s", reader->page + 1,
                       starts.count > 1 ? format("%c", 'a' + reader->part % 26) : "",
                       reader->lesson->pages.count, stepping ? "  " : "",
                       stepping ? bench_status(&reader->bench) : ""));
    if (shows_exhibit(reader) && page->exhibit != EXHIBIT_NONE)
        draw_exhibit(reader, canvas, area);
}

static void turn_to(Reader *reader, int number, int part) {
    reader->page = number;
    reader->part = part;
    reader->parts = 1;
    const Page *page = page_of(reader);
    if (page->solved)
        bench_open(&reader->bench, page->solved);
    if (page->solved && (page->exhibit == EXHIBIT_FIGURE || part == LAST_PART))
        reader->bench.step = reader->bench.steps.count + 1;
}

static unsigned contexts(const Screen *screen) {
    const Reader *reader = (const Reader *)screen;
    const Quiz *quiz = &reader->quizzes[reader->page];
    switch (shows_exhibit(reader) ? page_of(reader)->exhibit : EXHIBIT_NONE) {
    case EXHIBIT_STEPS:
        return IN_LESSON | bench_contexts(&reader->bench) | IN_STEPS;
    case EXHIBIT_FIGURE:
        return IN_LESSON | bench_contexts(&reader->bench);
    case EXHIBIT_QUESTION:
        return quiz->typing ? 0 : IN_LESSON | (quiz->state == QUIZ_OPEN ? IN_QUESTION : 0);
    default:
        return IN_LESSON;
    }
}

static void handle(Screen *screen, App *app, Event event, Action action) {
    Reader *reader = (Reader *)screen;
    unsigned now = contexts(screen);
    bool onwards = action == ACT_NEXT || action == ACT_NEXT_PAGE ||
                   (event.key == KEY_IS_ENTER && now == IN_LESSON);
    bool backwards = action == ACT_BACK || action == ACT_LAST_PAGE;
    if ((!now || (now & IN_QUESTION)) &&
        quiz_handle(&reader->quizzes[reader->page], page_of(reader), event, action))
        return;
    if ((now & IN_BENCH) && ((now & IN_STEPS) || (!onwards && !backwards)) &&
        bench_act(&reader->bench, app, action))
        return;
    if (onwards && !shows_exhibit(reader))
        reader->part++;
    else if (onwards && reader->page + 1 < reader->lesson->pages.count)
        turn_to(reader, reader->page + 1, 0);
    else if (onwards)
        app_leave(app);
    else if (backwards && reader->part > 0)
        reader->part--;
    else if (backwards && reader->page > 0)
        turn_to(reader, reader->page - 1, LAST_PART);
}

static void close_reader(Screen *screen) { bench_close(&((Reader *)screen)->bench); }

Screen *reader_new(const Lesson *lesson) {
    Reader *reader = COPY(Reader,
                          (&(Reader){{draw, handle, contexts, close_reader},
                                     lesson,
                                     .quizzes = NEW(Quiz, lesson->pages.count)}),
                          1);
    turn_to(reader, 0, 0);
    return &reader->screen;
}
