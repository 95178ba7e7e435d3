/* Holding an answer against a value. */
#pragma once

#include "homework/attempt.h"

/* From best to worst. */
typedef enum { VERDICT_CORRECT, VERDICT_CLOSE, VERDICT_CARRIED, VERDICT_WRONG } Verdict;

const char *verdict_name(Verdict verdict);

/* `places` is the least that a rounded decimal must have. Never VERDICT_CARRIED. */
Verdict number_verdict(Written written, Num right, int places);

/* Each part is held against `right`, and failing that against `carried`: the same value as it
 * follows from the student's own cells, or NULL. The worst part counts. */
Verdict attempt_verdict(const Attempt *attempt, const Value *right, const Value *carried,
                        int places);
