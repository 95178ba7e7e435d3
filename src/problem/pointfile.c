#include "problem/pointfile.h"

#include "base/limits.h"
#include "base/names.h"
#include "problem/csv.h"
#include "problem/points.h"

#include <string.h>

enum { WEIGHT = 3, NO_COLUMN = -1, MOST_TITLE_ROWS = 50, MOST_COLUMNS = 1000 };

typedef struct {
    CsvRows rows;
    int first;                  /* row of data */
    int columns[WEIGHT + 1];    /* of x, y, z and w */
    const Field *comma, *point; /* the first decimals of each kind */
    Error *error;
} Reader;

static bool number_in(const Field *field, Num *number, Error *error) {
    Tokens tokens;
    return lex(field->span, &tokens, error) && read_number(tokens, number, error);
}

static bool is_number(Fields row, int column) {
    Arena scratch = {0}, *kept = arena_use(&scratch);
    Num number;
    Error ignored;
    bool numeric =
        column < row.count && *row.at[column].text && number_in(&row.at[column], &number, &ignored);
    arena_use(kept);
    arena_free(&scratch);
    return numeric;
}

static int count_filled(Fields row, bool numbers) {
    int count = 0;
    for (int i = 0; i < row.count; i++)
        count += numbers ? is_number(row, i) : *row.at[i].text != '\0';
    return count;
}

/* A unit may follow the name, as in "x (mm)". */
static int coordinate_named(const char *head) {
    static const char *const names[] = {"x|xcoordinate", "y|ycoordinate", "z|zcoordinate",
                                        "w|weight|weights"};
    for (int c = 0; c < COUNT_OF(names); c++)
        if (name_is(string_part(head, strcspn(head, "([")), names[c]))
            return c;
    return NO_COLUMN;
}

static bool is_header(Fields row) {
    for (int i = 0; i < row.count; i++)
        if (coordinate_named(row.at[i].text) == 0)
            return !count_filled(row, true);
    return false;
}

static bool take_header(Reader *reader, Fields header, PointFile *file) {
    for (int i = 0; i < header.count; i++) {
        int c = coordinate_named(header.at[i].text);
        if (c != NO_COLUMN && reader->columns[c] != NO_COLUMN)
            return FAIL(reader->error, header.at[i].span.start,
                        "there is a column %s already; keep one", quoted(header.at[i].text));
        if (c != NO_COLUMN)
            reader->columns[c] = i;
        else if (*header.at[i].text && reader->first < reader->rows.count &&
                 is_number(reader->rows.at[reader->first], i))
            PUSH(file->unused, header.at[i].text);
    }
    for (const Fields *row = reader->rows.at + reader->first; row < END_OF(reader->rows); row++)
        for (int i = header.count; i < row->count; i++)
            if (*row->at[i].text)
                return FAIL(reader->error, row->at[i].span.start,
                            "this row has more fields than the header; if they are decimal commas, "
                            "part the fields by semicolons");
    return reader->columns[2] == NO_COLUMN || reader->columns[1] != NO_COLUMN ||
           FAIL(reader->error, header.at[0].span.start, "there is a column z, but none y");
}

/* Every column that has a number anywhere is a coordinate, so that a slip in one is never a label.
 */
static bool take_plain_columns(Reader *reader) {
    while (reader->first < reader->rows.count &&
           !count_filled(reader->rows.at[reader->first], true))
        reader->first++;
    bool numeric[MOST_COLUMNS] = {0};
    for (const Fields *row = reader->rows.at + reader->first; row < END_OF(reader->rows); row++)
        for (int i = 0; i < row->count && i < MOST_COLUMNS; i++)
            numeric[i] = numeric[i] || is_number(*row, i);
    for (int i = 0, count = 0; i < MOST_COLUMNS; i++) {
        if (numeric[i] && count == WEIGHT)
            return FAIL(reader->error, reader->rows.at[reader->first].at[0].span.start,
                        "there are more than three columns of numbers; name them in a header such "
                        "as x,y,z,w (with decimal commas, part the fields by semicolons)");
        if (numeric[i])
            reader->columns[count++] = i;
    }
    Fields above = reader->first && reader->first < reader->rows.count
                       ? reader->rows.at[reader->first - 1]
                       : (Fields){0};
    return count_filled(above, false) < 2 ||
           count_filled(above, false) != count_filled(reader->rows.at[reader->first], false) ||
           above.at[1].span.start.at[-1] == ' ' ||
           FAIL(reader->error, above.at[0].span.start,
                "this header has no column x, so it is not clear which are the coordinates; name "
                "them x, y and z");
}

/* Beside 2.5, the field 1,000 may be a thousand. */
static bool check_decimals(Reader *reader, const Field *field) {
    reader->comma = !reader->comma && strchr(field->text, ',') ? field : reader->comma;
    reader->point = !reader->point && strchr(field->text, '.') ? field : reader->point;
    return !reader->comma || !reader->point ||
           FAIL(reader->error, field->span.start,
                "this file has both %s and %s; use one decimal sign, and none for thousands",
                quoted(reader->comma->text), quoted(reader->point->text));
}

static bool take_row(Reader *reader, Fields row, PointFile *file) {
    Vec point = {0};
    for (int i = 0; i < row.count; i++) {
        const char *text = row.at[i].text;
        if (is_letter(*text) && name_is(text, "total|totals|sum|average|mean"))
            return FAIL(reader->error, row.at[i].span.start,
                        "this row looks like a summary, not a point; delete it, or rename it");
        if (*text == '(' && is_digit(text[1]) &&
            string_is(text + 1 + strspn(text + 1, "0123456789.,"), ")"))
            return FAIL(reader->error, row.at[i].span.start,
                        "brackets may mean that this is negative; write it with a minus sign, or "
                        "without them");
    }
    for (int c = 0; c <= WEIGHT; c++) {
        int column = reader->columns[c];
        Num number;
        if (column == NO_COLUMN)
            continue;
        if (column >= row.count || !*row.at[column].text)
            return FAIL(reader->error, row.at[int_min(column, row.count - 1)].span.start,
                        "this row has no %c; fill it in, or delete the row", "xyzw"[c]);
        if (!number_in(&row.at[column], &number, reader->error) ||
            !check_decimals(reader, &row.at[column]))
            return false;
        Vec *list = c == WEIGHT ? &file->weights : &point;
        PUSH(*list, number);
    }
    PUSH(file->points, point);
    return true;
}

static bool no_points(const Source *source, Error *error) {
    return FAIL(error, source_span(source).start,
                "there are no points in this file; write one a row, under a header such as x,y");
}

static bool is_typed_list(const char *text) {
    const char *start = text + strspn(text, " \t\n"), *sign = start + strcspn(start, "=\n");
    start = *sign == '=' ? sign + 1 + strspn(sign + 1, " ") : start;
    return *start && strchr("([{", *start);
}

bool pointfile_read(const Source *source, PointFile *file, Error *error) {
    Reader reader = {.columns = {NO_COLUMN, NO_COLUMN, NO_COLUMN, NO_COLUMN}, .error = error};
    Tokens tokens;
    *file = (PointFile){0};
    if (is_typed_list(source->text))
        return lex(source_span(source), &tokens, error) &&
               read_points(tokens, &file->points, error);
    if (!csv_read(source, &reader.rows, error))
        return false;
    if (!reader.rows.count)
        return no_points(source, error);
    if (reader.rows.count > LIMIT_POINTS + MOST_TITLE_ROWS)
        return FAIL(error, source_span(source).start, "this file is past the limit of %d points",
                    LIMIT_POINTS);
    for (int i = 0; i < reader.rows.count && i < MOST_TITLE_ROWS && !reader.first; i++)
        reader.first = is_header(reader.rows.at[i]) ? i + 1 : 0;
    if (!(reader.first ? take_header(&reader, reader.rows.at[reader.first - 1], file)
                       : take_plain_columns(&reader)))
        return false;
    for (int i = reader.first; i < reader.rows.count; i++)
        if (!take_row(&reader, reader.rows.at[i], file))
            return false;
    return file->points.count || no_points(source, error);
}
