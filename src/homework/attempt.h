/* A student's answer as it was written, read in the shape of the right one. */
#pragma once

#include "methods/solve.h"

typedef struct Attempt {
    WrittenList numbers; /* of a number or a point */
    const Formula *formula;
    const char *variable;
    Tokens tokens;
    const char *word;
    LIST(struct Attempt) items;
} Attempt;

bool attempt_read(const Entry *entry, const Value *shape, Attempt *attempt, Error *error);

Vec attempt_numbers(const Attempt *attempt);

/* With its places, if it stands among the formula's numbers. */
Written coefficient_as_written(Tokens tokens, Num coefficient);
