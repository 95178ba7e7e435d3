#include "cli/command.h"

#include "lesson/course.h"

static bool run(Call *call) {
    Course course;
    Grid grid = {0};
    if (!course_load(&course, &call->error))
        return false;
    for (int i = 0; i < course.count; i++)
        GRID_ROW(&grid, math_literal(course.at[i].id), math_literal(course.at[i].title));
    print_rows(call, grid);
    return true;
}

const Command lessons_command = {
    .name = "lessons",
    .usage = "",
    .summary = "list the lessons",
    .examples = "splinetutor lessons",
    .run = run,
};
