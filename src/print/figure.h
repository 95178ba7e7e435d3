/* A solution's picture on paper. */
#pragma once

#include "print/paint.h"

/* Its panels side by side or one above the other, as suits the rectangle. */
void paint_picture(const Sheet *sheet, const Solution *solution, Moment moment, const View *view,
                   Rect room);

/* One figure, in a file of its own. */
bool figure_write(const char *path, const Solution *solution, Moment moment, const View *view,
                  SheetOptions options, Error *error);
