/* The box that shows a bench: the givens, the table, the mask and the picture, over a few lines of
 * working. */
#pragma once

#include "tui/bench.h"

typedef struct {
    Moment moment;
    bool picture_only;
    int footer_rows; /* kept free at the bottom of the box */
    bool without_givens;
} Board;

enum { LEAST_BOARD_ROWS = 9 }; /* besides its footer */

/* Returns the footer's area. */
Area board_draw(Canvas *canvas, Area area, Bench *bench, Board board);

/* How many rows the working needs at this width: the same at every step. */
int working_rows(const Canvas *canvas, const Bench *bench, int width, int most);
/* What is in hand, or why the latest key did nothing; NULL if neither. */
const char *bench_remark(const Bench *bench);
/* The present step's rule and numbers; before the first, the givens; after the last, the results.
 */
void working_draw(Canvas *canvas, Area footer, const Bench *bench);
