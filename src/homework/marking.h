/* Marking a problem's answers: each against the truth, and against the student's own working. */
#pragma once

#include "homework/verdict.h"
#include "methods/mistakes/mistake.h"

typedef struct {
    Answer answer;
    Verdict verdict;
    bool readable;
    Attempt attempt; /* if it is readable; otherwise `fault` says why not */
    Error fault;
    const Suspect *mistake; /* that reproduces a wrong answer; may be NULL */
} Mark;

typedef struct {
    const Solved *solved;
    LIST(Mark) marks;        /* in the order written */
    const Mark *first_wrong; /* in the order of the working; NULL if none is wrong */
} Marking;

Marking mark_answers(const Solved *solved, Answers answers);

/* The same, where many are to be marked against one problem. */
Marking mark_with(const Solved *solved, Inquiry *inquiry, Answers answers);
/* One answer, as typed at a prompt, with or without its name. */
Marking mark_typed(const Solved *solved, Answer answer, const char *typed);

int count_verdicts(const Marking *marking, Verdict verdict);
