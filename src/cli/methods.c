#include "cli/command.h"

#include "report/catalogue.h"

static bool run(Call *call) {
    const Method *method = NULL;
    if (!call->words.count)
        print_rows(call, methods_overview());
    else if (method_find(call->words.at[0], NOWHERE, &method, &call->error))
        print_document(call, method_description(method));
    return !call->words.count || method;
}

const Command methods_command = {
    .name = "methods",
    .usage = "[METHOD]",
    .summary = "list the methods, or show one's givens, results and an example",
    .most_words = 1,
    .examples = "splinetutor methods\nsplinetutor methods deboor",
    .run = run,
};
