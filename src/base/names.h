/* Matching the names that people type to the names that the program knows. */
#pragma once

#include "base/text.h"

/* What is left of a name without case, accents, spaces, hyphens and underscores. */
const char *name_key(const char *name);

/* Whether the name is one of the spellings in "points|control points". */
bool name_is(const char *name, const char *spellings);

/* The first of those spellings. */
const char *name_proper(const char *spellings);

/* The known name that is the fewest slips away, or NULL if none is near. */
const char *name_nearest(const char *name, Strings known);

/* "; did you mean 'x'?" if one is near, otherwise "; LEAD a, b or c". */
const char *name_advice(const char *name, Strings known, const char *lead);
