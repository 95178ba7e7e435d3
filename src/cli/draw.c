#include "cli/looks.h"

#include "methods/overlays.h"
#include "print/figure.h"

static bool run(Call *call) {
    const char *path = NULL;
    View view;
    SheetOptions options;
    Solutions solutions;
    if (!take_output(call, "figure.pdf", &path) || !take_view(call, &view) ||
        !take_sheet_options(call, &options) || !call_solutions(call, &solutions))
        return false;
    if (solutions.count > 1)
        return MISUSE(
            call, "this file has %d problems, and a figure shows one; pick it with --problem NAME",
            solutions.count);
    const Solution *solution = solutions.at[0].solution;
    add_overlays(&solutions.at[0], view_requests(&view), -1);
    const Cell *cell = NULL;
    return take_cell(call, &solutions.at[0], &cell) &&
           figure_write(path, solution,
                        cell ? moment_showing(cell) : moment_finished(&solution->trace), &view,
                        options, &call->error);
}

const Command draw_command = {
    .name = "draw",
    .usage = "PROBLEM -o FILE",
    .summary = "make a figure: PDF, PNG or SVG",
    .flags = (const Flag[]){OUTPUT_FLAG("the figure; its name ends in .pdf, .png or .svg"),
                            {"cell", "NAME", "show the step that makes this cell, with its mask"},
                            SHEET_FLAGS,
                            VIEW_FLAGS,
                            {0}},
    .takes_problem = true,
    .least_words = 1,
    .most_words = 1,
    .examples =
        "splinetutor draw casteljau --points \"(0,0) (2,2) (6,4) (8,2)\" --t 1/4 -o cubic.pdf\n"
        "splinetutor draw subdivide --mesh cube --scheme catmull-clark --levels 2 -o cube.png",
    .run = run,
};
