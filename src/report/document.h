/* A page of prose, formulas, tables and figures, before it is set for any one medium.
 * All its strings are in the notation of base/mathtext.h. */
#pragma once

#include "base/mathtext.h"
#include "trace/solution.h"

typedef enum {
    BLOCK_TITLE,
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_ITEM,    /* of a list */
    BLOCK_FORMULA, /* a line of its own, with `remark` below it */
    BLOCK_CODE,
    BLOCK_TABLE,
    BLOCK_FIGURE,
} BlockKind;

/* Rows of equal length. */
typedef struct {
    LIST(Strings) rows;
    bool column_heads, row_heads;
    bool wraps; /* its columns hold prose, which may be broken to fit */
} Grid;

typedef struct {
    BlockKind kind;
    const char *text; /* of a table or figure: its caption, or NULL */
    const char *remark;
    Grid grid;
    const Solution *figure;
} Block;

typedef LIST(Block) Document;

Block *document_add(Document *document, BlockKind kind, const char *text);
void document_append(Document *document, Document more);
/* An empty table is left out. */
void document_add_grid(Document *document, const char *caption, Grid grid);

#define GRID_ROW(grid, ...)                                                                        \
    grid_add_row(grid, (const char *const[]){__VA_ARGS__},                                         \
                 COUNT_OF(((const char *const[]){__VA_ARGS__})))
void grid_add_row(Grid *grid, const char *const *items, int count);

/* The cells before `done` are filled in. */
Grid grid_of_table(const Table *table, NumStyle style, int done);
