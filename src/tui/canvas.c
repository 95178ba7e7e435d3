#include "tui/canvas.h"

#include <uchar.h>

Canvas canvas_new(int width, int height, Charset charset) {
    Canvas canvas = {width, height, charset, NEW(Glyph, width * height)};
    for (int i = 0; i < width * height; i++)
        canvas.glyphs[i].rune = ' ';
    return canvas;
}

static bool is_on(const Canvas *canvas, int x, int y) {
    return area_holds((Area){0, 0, canvas->width, canvas->height}, x, y);
}

void canvas_put(Canvas *canvas, int x, int y, Rune rune, Style style) {
    if (is_on(canvas, x, y))
        canvas->glyphs[y * canvas->width + x] = (Glyph){rune, style};
}

Rune canvas_rune(const Canvas *canvas, Rune unicode, char ascii) {
    return canvas->charset == CHARSET_ASCII ? ascii : unicode;
}

const char *canvas_form(const Canvas *canvas, const char *math) {
    return math_with_faces(math, canvas->charset);
}

static bool is_face_mark(Rune rune) { return rune >= FACE_MARK && rune < FACE_MARK + FACE_COUNT; }

Strings lines_with_faces(Strings lines) {
    char face = FACE_MARK;
    for (int i = 0; i < lines.count; i++) {
        const char *line = lines.at[i];
        lines.at[i] = format("%c%s", face, line);
        for (; *line; line++)
            if (is_face_mark(*line))
                face = *line;
    }
    return lines;
}

Strings canvas_wrap(const Canvas *canvas, const char *math, int width) {
    return lines_with_faces(wrap_lines(canvas_form(canvas, math), int_max(width, 1)));
}

void lines_pack(Strings *lines, Strings entry, int width, int most) {
    if (entry.count == 1 && lines->count &&
        string_width(LAST(*lines)) + 3 + string_width(entry.at[0]) <= width)
        LAST(*lines) = format("%s   %s", LAST(*lines), entry.at[0]);
    else if (!lines->count || entry.count <= most - lines->count)
        for (int i = 0; i < entry.count; i++)
            PUSH(*lines, entry.at[i]);
}

int canvas_text(Canvas *canvas, int x, int y, int width, const char *text, Style style) {
    const char *ellipsis = printable("…", canvas->charset);
    bool cut = string_width(text) > width;
    int end = x + width - (cut ? string_width(ellipsis) : 0);
    Style now = style;
    while (*text) {
        Rune rune = rune_next(&text);
        int columns = rune_width(rune);
        if (is_face_mark(rune)) {
            now.bold = style.bold || rune == FACE_MARK + FACE_STRONG;
            now.ink =
                rune == FACE_MARK + FACE_CODE && style.ink == INK_TEXT ? level_ink(2) : style.ink;
        }
        if (x + columns > end)
            break;
        for (int i = 0; i < columns; i++)
            canvas_put(canvas, x++, y, i ? 0 : rune, now);
    }
    return cut && width >= string_width(ellipsis)
               ? canvas_text(canvas, x, y, width, ellipsis, style)
               : x;
}

int canvas_math(Canvas *canvas, int x, int y, int width, const char *math, Style style) {
    return canvas_text(canvas, x, y, width, canvas_form(canvas, math), style);
}

int canvas_lines(Canvas *canvas, Area area, Strings lines, Style style) {
    int rows = int_min(lines.count, area.height);
    for (int i = 0; i < rows; i++) {
        bool more = i == rows - 1 && rows < lines.count;
        canvas_text(canvas, area.x, area.y + i, area.width,
                    more ? format("%s %s", lines.at[i], printable("…", canvas->charset))
                         : lines.at[i],
                    style);
    }
    return rows;
}

enum { ARM_LEFT = 1, ARM_RIGHT = 2, ARM_UP = 4, ARM_DOWN = 8 };

static void add_arms(Canvas *canvas, int x, int y, int arms) {
    static const char32_t boxes[] = U" ╴╶─╵┘└┴╷┐┌┬│┤├┼";
    static const char plain[] = " ---|+++|+++|+++";
    if (!is_on(canvas, x, y))
        return;
    Glyph *glyph = &canvas->glyphs[y * canvas->width + x];
    arms |= glyph->arms;
    *glyph = (Glyph){canvas_rune(canvas, (Rune)boxes[arms], plain[arms]), QUIET, (uint8_t)arms};
}

void canvas_rule(Canvas *canvas, int x, int y, int length, bool upright) {
    for (int i = 0; i < length; i++) {
        int arms = (i > 0 ? ARM_LEFT : 0) | (i + 1 < length ? ARM_RIGHT : 0);
        add_arms(canvas, upright ? x : x + i, upright ? y + i : y, upright ? arms * ARM_UP : arms);
    }
}

void canvas_box(Canvas *canvas, Area area) {
    canvas_rule(canvas, area.x, area.y, area.width, false);
    canvas_rule(canvas, area.x, area.y + area.height - 1, area.width, false);
    canvas_rule(canvas, area.x, area.y, area.height, true);
    canvas_rule(canvas, area.x + area.width - 1, area.y, area.height, true);
}
