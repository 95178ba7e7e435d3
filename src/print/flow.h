/* A column of type that runs on from page to page. */
#pragma once

#include "print/paint.h"
#include "report/document.h"

static const double body_size = 11, leading = 14.2;

typedef struct {
    const Sheet *sheet;
    const char *footer;
    Rect column;
    double y; /* the top of what comes next */
    int page;
    bool dry;     /* nothing is drawn: only lengths and page numbers are wanted */
    bool endless; /* no page is ever turned */
} Flow;

static inline double flow_width(const Flow *flow) { return flow->column.right - flow->column.left; }
static inline bool flow_at_top(const Flow *flow) { return flow->y <= flow->column.top; }

void flow_end_page(Flow *flow);
/* Turns the page unless this much is left on it. */
void flow_need(Flow *flow, double height);
/* None is left at the top of a page. */
void flow_gap(Flow *flow, double height);

double line_height(const TypeLine *line);
/* With its top at `y`. */
void flow_put(const Flow *flow, const TypeLine *line, double x, double y, Ink ink);
void flow_rule(const Flow *flow, Rect ends, double width, Ink ink);
/* Lines after the first stand further in by `hanging`. */
void flow_paragraph(Flow *flow, const char *math, double size, double indent, double hanging,
                    Ink ink);

/* A table wider than the column comes in several parts, unless its columns may wrap. */
void flow_grid(Flow *flow, Grid grid, const char *caption);
