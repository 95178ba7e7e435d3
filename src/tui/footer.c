/* The lines of working under the table and the picture. */
#include "tui/board.h"

#include "trace/explain.h"

enum { MOST_STEPS_MEASURED = 60, MOST_ITEMS = 16, LEAST_ROWS = 2, ROWS_FOR_ASKING = 3 };

/* On one line if it fits; otherwise the numbers go under the rule, with the signs in a column. */
static Strings equation_lines(const Canvas *canvas, const Cell *cell, NumStyle style, int width,
                              bool with_numbers) {
    Working working = cell_working(cell, style);
    const char *rest =
        format("%s%s%s", working.numbers && with_numbers ? equals(working.numbers) : "",
               equals(working.value), working.gloss);
    const char *head = format("%s%s", cell->name, working.rule ? equals(working.rule) : "");
    Strings lines = canvas_wrap(canvas, format("%s%s", head, rest), width);
    if (lines.count == 1 || !working.rule)
        return lines;
    int indent = string_width(canvas_form(canvas, cell->name)) + 1;
    Strings below = canvas_wrap(canvas, rest + 1, width - indent),
            apart = canvas_wrap(canvas, head, width);
    for (int i = 0; i < below.count; i++)
        PUSH(apart, format("%*s%s", indent, "", below.at[i]));
    return apart.count <= int_max(lines.count, 3) ? apart : lines;
}

static Strings reason_lines(const Canvas *canvas, const Cell *cell, int width) {
    return cell->why ? canvas_wrap(canvas, cell->why, width) : (Strings){0};
}

int working_rows(const Canvas *canvas, const Bench *bench, int width, int most) {
    int rows = LEAST_ROWS;
    for (int i = bench->steps.count - 1; i >= 0 && rows < most;
         i -= 1 + bench->steps.count / MOST_STEPS_MEASURED) {
        const Cell *cell = bench->steps.at[i];
        rows = int_max(rows, equation_lines(canvas, cell, bench->style, width, true).count +
                                 reason_lines(canvas, cell, width).count);
    }
    return int_min(rows, most) + (bench->mode == MODE_ASKING || bench->mode >= MODE_GUESSING
                                      ? int_max(ROWS_FOR_ASKING - rows, 1)
                                      : 0);
}

/* Whole entries, several to a line; those for which there is no room are left to `w`. */
static Strings packed_lines(const Canvas *canvas, Results results, NumStyle style, Area area) {
    Strings lines = {0};
    for (int minor = 0; minor < 2; minor++)
        for (int i = 0; i < results.count; i++) {
            const Result *result = &results.at[i];
            if (result->minor != minor || (minor && lines.count >= area.height))
                continue;
            Strings entry =
                canvas_wrap(canvas,
                            format("%s%s", result->name,
                                   equals(value_brief(&result->value, style, MOST_ITEMS))),
                            area.width);
            lines_pack(&lines, entry, area.width, area.height);
        }
    return lines;
}

const char *bench_remark(const Bench *bench) {
    if (bench->message || bench->mode != MODE_HOLDING)
        return bench->message;
    Handle handle = bench->handles.at[bench->held];
    Value value = value_point(handle.value);
    return format("In hand: %s%s%s", handle.kind == HANDLE_KNOT ? "the knot " : "", handle.name,
                  equals(value_text(&value, bench->style)));
}

static void draw_prompt(Canvas *canvas, Area footer, const Bench *bench) {
    Prompt prompt = prompt_of(bench);
    Area line = area_take_top(&footer, 1);
    int x = canvas_math(canvas, line.x, line.y, line.width / 2, prompt.label,
                        (Style){INK_CURRENT, .bold = true});
    editor_draw(&bench->editor, canvas, (Area){x, line.y, line.x + line.width - x, 1});
    canvas_lines(canvas, footer,
                 canvas_wrap(canvas, bench->message ? bench->message : prompt.help, footer.width),
                 bench->message ? (Style){INK_CURRENT} : PLAIN);
    draw_own_key_bar(canvas, prompt.keys);
}

static Strings shares_lines(const Canvas *canvas, const Bench *bench, const Cell *cell, int width) {
    const char *shares = cell_shares(&bench->solved.solution->trace, cell, bench->style);
    if (shares)
        return canvas_wrap(canvas,
                           format("%s: %s",
                                  cell->value.kind == VALUE_HOMOGENEOUS
                                      ? "As a point, from the givens"
                                      : "From the givens",
                                  shares),
                           width);
    return cell->rule == CELL_GIVEN ? canvas_wrap(canvas, "This one is given.", width)
                                    : (Strings){0};
}

static void draw_step(Canvas *canvas, Area footer, const Bench *bench, const Cell *cell) {
    Strings shares =
        bench->mode == MODE_ASKING ? shares_lines(canvas, bench, cell, footer.width) : (Strings){0};
    Strings lines = equation_lines(canvas, cell, bench->style, footer.width, true);
    int room = footer.height - (shares.count > 0);
    if (lines.count > room)
        lines = equation_lines(canvas, cell, bench->style, footer.width, false);
    if (lines.count > room)
        lines = canvas_wrap(canvas,
                            format("%s%s   (w shows its working)", cell->name,
                                   equals(value_text(&cell->value, bench->style))),
                            footer.width);
    area_take_top(&footer, canvas_lines(canvas, footer, lines, BOLD));
    area_take_top(&footer, canvas_lines(canvas, footer, shares, (Style){INK_SOURCE}));
    canvas_lines(canvas, footer, reason_lines(canvas, cell, footer.width), PLAIN);
}

void working_draw(Canvas *canvas, Area footer, const Bench *bench) {
    const Solution *solution = bench->solved.solution;
    const Cell *cell = bench_moment(bench).current;
    if (bench->mode >= MODE_GUESSING) {
        draw_prompt(canvas, footer, bench);
        return;
    }
    if (bench_remark(bench))
        area_take_top(&footer, canvas_lines(canvas, footer,
                                            canvas_wrap(canvas, bench_remark(bench), footer.width),
                                            (Style){INK_CURRENT}));
    if (bench->message || !footer.height)
        return;
    if (cell) {
        draw_step(canvas, footer, bench, cell);
    } else if (bench_finished(bench)) {
        canvas_lines(canvas, footer, packed_lines(canvas, solution->results, bench->style, footer),
                     BOLD);
    } else {
        area_take_top(&footer, canvas_lines(canvas, footer,
                                            canvas_wrap(canvas,
                                                        format("Space works out %s.",
                                                               bench->steps.at[0]->name),
                                                        footer.width),
                                            BOLD));
        for (int i = 0; i < solution->notes.count; i++)
            area_take_top(&footer,
                          canvas_lines(canvas, footer,
                                       canvas_wrap(canvas, solution->notes.at[i], footer.width),
                                       PLAIN));
    }
}
