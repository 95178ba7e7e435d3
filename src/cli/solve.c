#include "cli/command.h"

#include "base/meter.h"
#include "report/json.h"
#include "report/working.h"

static bool run(Call *call) {
    const char *form = NULL;
    Solutions solutions;
    if (!flag_choice(call, "format", &form) || !call_solutions(call, &solutions))
        return false;
    meter_end();
    if (string_is(form, "json")) {
        json_write_solutions(stdout, solutions.at, solutions.count);
        return true;
    }
    Document document = {0};
    for (int i = 0; i < solutions.count; i++)
        add_worked_solution(&document, &solutions.at[i], flag_style(call));
    print_document(call, document);
    return true;
}

const Command solve_command = {
    .name = "solve",
    .usage = "PROBLEM",
    .summary = "print the worked solution",
    .flags = (const Flag[]){{"format", "text|json", "the form of the output"}, DECIMALS_FLAG, {0}},
    .takes_problem = true,
    .least_words = 1,
    .most_words = 1,
    .examples = "splinetutor solve casteljau --points \"(0,0) (2,2) (6,4) (8,2)\" --t 1/4\n"
                "splinetutor solve homework.txt --format json",
    .run = run,
};
