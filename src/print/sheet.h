/* Something to draw on, measured in points, that ends up as a PDF, PNG or SVG file. */
#pragma once

#include "base/error.h"
#include "print/typeset.h"
#include "scene/view.h"

enum { USUAL_DPI = 200, POINTS_PER_INCH = 72 };

static const Size a4_size = {595.276, 841.89}, letter_size = {612, 792};

typedef enum { FORMAT_PDF, FORMAT_PNG, FORMAT_SVG } SheetFormat;

/* Zeroed, it asks for what is usual. */
typedef struct {
    Size size;
    Size paper; /* on which a figure of that size is placed */
    int dpi;
    bool mono;
    bool transparent;
} SheetOptions;

typedef struct {
    SheetOptions options;
    SheetFormat format;
    const char *path;
    cairo_t *cairo;
    Typesetter typesetter;
    Text bytes;
    Arena *arena; /* that holds the bytes */
} Sheet;

/* The file's extension tells the format. Nothing is written until the sheet is closed. */
Sheet *sheet_new(const char *path, SheetOptions options, Error *error);
/* Until this, type can be measured but nothing drawn. */
bool sheet_begin(Sheet *sheet, Size size, const char *title, Error *error);
void sheet_abandon(Sheet *sheet);
bool sheet_close(Sheet *sheet, Error *error);
