#include "cli/command.h"

#include "homework/feedback.h"

typedef LIST(Marking) Markings;

static bool add_flag_answers(Call *call, Problems problems) {
    for (int i = 0; i < call->flags.count; i++) {
        Entry entry;
        if (!string_is(call->flags.at[i].name, "answer"))
            continue;
        if (problems.count > 1)
            return MISUSE(call,
                          "this file has %d problems, so it is not clear which --answer is for; "
                          "write the answer into the file",
                          problems.count);
        if (!entry_parse(span_text(call->flags.at[i].value), "--answer", &entry, &call->error))
            return false;
        PUSH(problems.at[0].further_answers, entry);
    }
    return true;
}

static void print_json(Markings markings, bool reveal) {
    json_t *problems = json_array();
    for (int i = 0; i < markings.count; i++)
        json_array_append_new(problems, marking_as_json(&markings.at[i], reveal));
    json_t *whole = json_pack("{siso}", "format", 1, "problems", problems);
    json_dumpf(whole, stdout, JSON_INDENT(1));
    json_decref(whole);
    putchar('\n');
}

static bool run(Call *call) {
    const char *form = NULL;
    bool reveal = flag_text(call, "reveal");
    Problems problems;
    Markings markings = {0};
    int answers = 0, correct = 0;
    if (!flag_choice(call, "format", &form) || !call_problems(call, &problems) ||
        !add_flag_answers(call, problems))
        return false;
    for (int i = 0; i < problems.count; i++) {
        Solved *solved = NEW(Solved, 1);
        if (!problem_solve(&problems.at[i], solved, &call->error))
            return false;
        PUSH(markings, mark_answers(solved, solved->answers));
        answers += solved->answers.count;
        correct += count_verdicts(&LAST(markings), VERDICT_CORRECT);
    }
    if (!answers)
        return FAIL(&call->error, problems.at[0].place,
                    "there are no answers to check; write them under the givens, as in 'point = "
                    "(1, 2)', or use --answer");
    call->status = correct == answers ? EXIT_DONE : EXIT_NOT_CORRECT;
    if (string_is(form, "json")) {
        print_json(markings, reveal);
        return true;
    }
    for (int i = 0; i < markings.count; i++)
        printf("%s\n", marking_as_text(&markings.at[i], reveal, call->terminal.charset,
                                       call->terminal.width));
    printf("%d of %d correct.%s\n", correct, answers,
           correct == answers || reveal ? "" : " --reveal shows the right values.");
    return true;
}

const Command check_command = {
    .name = "check",
    .usage = "PROBLEM",
    .summary = "mark answers, and find the first step that went wrong",
    .flags = (const Flag[]){{"answer", "'NAME = VALUE'",
                             "an answer besides those in the file; may be repeated"},
                            {"reveal", NULL, "show the right values"},
                            {"format", "text|json", "the form of the output"},
                            {0}},
    .takes_problem = true,
    .least_words = 1,
    .most_words = 1,
    .examples = "splinetutor check homework.txt\n"
                "splinetutor check casteljau --points \"(0,0) (2,2) (6,4)\" --t 1/2 --answer "
                "\"point = (2.5, 2)\"",
    .run = run,
};
