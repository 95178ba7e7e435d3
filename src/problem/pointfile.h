/* A file of points: a table as a spreadsheet saves it, or a list as one would type it. */
#pragma once

#include "base/error.h"
#include "number/vec.h"

typedef struct {
    Points points;
    Vec weights;    /* empty unless it has a column w */
    Strings unused; /* the heads of other columns that hold numbers */
} PointFile;

bool pointfile_read(const Source *source, PointFile *file, Error *error);
