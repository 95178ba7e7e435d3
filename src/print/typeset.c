#include "print/typeset.h"

#include <math.h>

/* All text is shaped at one size and then scaled, since each further size costs a search of the
 * fonts. */
static const double shaped_size = 16;
static const double script_scale = 0.72, sub_drop = 0.24, super_rise = 0.40, axis_height = 0.26;

Typesetter typesetter_open(void) {
    Typesetter typesetter = {
        pango_font_map_create_context(pango_cairo_font_map_get_default()),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref)};
    /* Unhinted, text takes the same room at every resolution and in every format. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(typesetter.context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(typesetter.context, FALSE);
    pango_context_set_language(typesetter.context, pango_language_from_string("en"));
    return typesetter;
}

void typesetter_close(Typesetter *typesetter) {
    g_hash_table_destroy(typesetter->layouts);
    g_object_unref(typesetter->context);
}

static PangoLayout *shaped(const Typesetter *typesetter, const char *text, AtomKind kind) {
    const char *key = format("%d %s", kind, text);
    PangoLayout *layout = g_hash_table_lookup(typesetter->layouts, key);
    if (layout)
        return layout;
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font,
                                             kind == ATOM_CODE ? "monospace" : "STIXGeneral,serif");
    pango_font_description_set_absolute_size(font, (kind == ATOM_CODE ? 0.84 : 1) * shaped_size *
                                                       PANGO_SCALE);
    pango_font_description_set_style(font, kind == ATOM_VARIABLE ? PANGO_STYLE_ITALIC
                                                                 : PANGO_STYLE_NORMAL);
    pango_font_description_set_weight(
        font, kind == ATOM_POINT || kind == ATOM_STRONG ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    layout = pango_layout_new(typesetter->context);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_text(layout, text, -1);
    pango_font_description_free(font);
    g_hash_table_insert(typesetter->layouts, g_strdup(key), layout);
    return layout;
}

static double width_of(PangoLayout *layout, double size) {
    int width = 0;
    pango_layout_get_size(layout, &width, NULL);
    return (double)width / PANGO_SCALE * size / shaped_size;
}

static double put(TypeLine *line, PangoLayout *layout, double x, double y, double size) {
    PUSH(line->pieces, (Glyphs){layout, x, y, width_of(layout, size), size});
    line->ascent = fmax(line->ascent, 0.72 * size - y);
    line->descent = fmax(line->descent, (y == 0 ? 0.22 : 0.06) * size + y);
    return x + LAST(line->pieces).width;
}

static double put_script(const Typesetter *typesetter, TypeLine *line, const char *script, double x,
                         double y) {
    Atoms atoms = math_atoms(math_in_face(script ? script : "", FACE_FORMULA));
    double size = script_scale * line->size;
    for (int i = 0; i < atoms.count; i++) {
        Atom atom = atoms.at[i];
        const char *text = atom.under ? format("%s/%s", atom.text, atom.under) : atom.text;
        x = put(line, shaped(typesetter, text, atom.kind == ATOM_VARIABLE ? atom.kind : ATOM_SIGN),
                x, y, size);
    }
    return x;
}

static double put_fraction(const Typesetter *typesetter, TypeLine *line, Atom atom, double x) {
    double em = line->size, size = 0.76 * em, margin = 0.06 * em;
    PangoLayout *top = shaped(typesetter, atom.text, ATOM_SIGN),
                *under = shaped(typesetter, atom.under, ATOM_SIGN);
    double width = fmax(width_of(top, size), width_of(under, size)) + margin;
    x += margin;
    put(line, top, x + (width - width_of(top, size)) / 2, -(axis_height + 0.13) * em, size);
    PUSH(line->pieces, (Glyphs){NULL, x, -axis_height * em, width});
    put(line, under, x + (width - width_of(under, size)) / 2, 0.38 * em, size);
    return x + width + margin;
}

static void put_atom(const Typesetter *typesetter, TypeLine *line, Atoms atoms, int index) {
    Atom atom = atoms.at[index];
    double em = line->size, x = line->width + (parts_numbers(atoms, index) ? 0.35 * em : 0);
    if (atom.kind == ATOM_FRACTION)
        x = put_fraction(typesetter, line, atom, x);
    else if (string_is(atom.text, "·") && atom.kind == ATOM_SIGN)
        x = put(line, shaped(typesetter, "⋅", atom.kind), x + 0.05 * em, 0, em) + 0.05 * em;
    else
        x = put(line, shaped(typesetter, atom.text, atom.kind), x, 0, em);
    line->width = atom.kind == ATOM_VARIABLE && !atom.sub ? x + 0.04 * em : x;
    if (atom.sub || atom.super) {
        double below = put_script(typesetter, line, atom.sub, x + 0.02 * em,
                                  (atom.super ? 0.29 : sub_drop) * em);
        double above =
            put_script(typesetter, line, atom.super,
                       x + (atom.kind == ATOM_VARIABLE ? 0.08 : 0.02) * em, -super_rise * em);
        line->width = fmax(below, above) + 0.03 * em;
    }
}

static TypeLine set_atoms(const Typesetter *typesetter, Atoms atoms, int from, int to,
                          double size) {
    TypeLine line = {.size = size, .ascent = 0.72 * size, .descent = 0.22 * size};
    for (int i = from; i < to; i++)
        put_atom(typesetter, &line, atoms, i);
    return line;
}

TypeLine typeset_line(const Typesetter *typesetter, const char *math, double size) {
    Atoms atoms = math_atoms(math);
    return set_atoms(typesetter, atoms, 0, atoms.count, size);
}

/* In a formula best before an equals sign; then at any space outside brackets, then at any space at
 * all. */
static int line_break(const Typesetter *typesetter, Atoms atoms, int from, double size,
                      double width, bool formula) {
    TypeLine line = {.size = size};
    int best = -1, depth = 0;
    double best_worth = 0, best_width = 0;
    for (int i = from; i < atoms.count; i++) {
        Atom atom = atoms.at[i];
        depth += atom.kind == ATOM_SIGN ? string_is(atom.text, "(") - string_is(atom.text, ")") : 0;
        bool before_equals = formula && i + 1 < atoms.count &&
                             string_is(atoms.at[i + 1].text, "=") && line.width > 0.3 * width;
        double worth =
            line.width + (depth > 0 ? 0 : 0.25 * width) + (before_equals ? 0.3 * width : 0);
        if (atom.kind == ATOM_SPACE && i > from && worth >= best_worth) {
            best = i;
            best_worth = worth;
            best_width = line.width;
        }
        put_atom(typesetter, &line, atoms, i);
        if (line.width > width && i > from && atom.kind != ATOM_SPACE)
            return best > 0 && best_width > 0.15 * width ? best : i;
    }
    return atoms.count;
}

TypeLines typeset_paragraph(const Typesetter *typesetter, const char *math, double size,
                            double width, double hanging) {
    Atoms atoms = math_atoms(math);
    TypeLines lines = {0};
    for (int from = 0; from < atoms.count;) {
        int to = line_break(typesetter, atoms, from, size, width - (lines.count ? hanging : 0),
                            hanging > 0);
        PUSH(lines, set_atoms(typesetter, atoms, from, to, size));
        from = to + (to < atoms.count && atoms.at[to].kind == ATOM_SPACE);
    }
    return lines;
}

static void use_piece(cairo_t *cairo, Glyphs piece, double x, double y,
                      void (*use)(cairo_t *, PangoLayoutLine *)) {
    cairo_matrix_t before;
    cairo_get_matrix(cairo, &before);
    cairo_move_to(cairo, x + piece.x, y + piece.y);
    cairo_scale(cairo, piece.size / shaped_size, piece.size / shaped_size);
    use(cairo, pango_layout_get_line_readonly(piece.layout, 0));
    cairo_set_matrix(cairo, &before);
}

void type_draw(cairo_t *cairo, const TypeLine *line, double x, double y) {
    for (int i = 0; i < line->pieces.count; i++) {
        Glyphs piece = line->pieces.at[i];
        if (piece.layout) {
            use_piece(cairo, piece, x, y, pango_cairo_show_layout_line);
        } else {
            cairo_rectangle(cairo, x + piece.x, y + piece.y - 0.022 * line->size, piece.width,
                            0.044 * line->size);
            cairo_fill(cairo);
        }
    }
    cairo_new_path(cairo);
}

void type_halo(cairo_t *cairo, const TypeLine *line, double x, double y) {
    for (int i = 0; i < line->pieces.count; i++) {
        Glyphs piece = line->pieces.at[i];
        cairo_move_to(cairo, x + piece.x, y + piece.y);
        if (piece.layout)
            use_piece(cairo, piece, x, y, pango_cairo_layout_line_path);
        else
            cairo_rel_line_to(cairo, piece.width, 0);
    }
    /* A scrap of line left between two symbols would read as a minus. */
    for (int band = 0; band < 2; band++) {
        cairo_move_to(cairo, x + 0.13 * line->size, y - (0.12 + 0.24 * band) * line->size);
        cairo_rel_line_to(cairo, line->width - 0.26 * line->size, 0);
    }
    cairo_set_line_width(cairo, 0.26 * line->size);
    cairo_stroke(cairo);
}
