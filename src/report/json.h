/* A solution as JSON. It is written piece by piece, since a mesh may have millions of faces. */
#pragma once

#include "methods/solve.h"

void json_write_solutions(FILE *out, const Solved *solutions, int count);
