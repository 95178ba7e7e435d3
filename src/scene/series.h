/* Several pictures that belong together: the stages of one working, or several solutions as one. */
#pragma once

#include "trace/solution.h"

typedef struct {
    const char *name;
    Moment moment;
} Phase;
typedef LIST(Phase) Phases;

/* What is given, then each column of a table or kind of step, up to the finished picture. */
Phases solution_phases(const Solution *solution);

/* The first cell to use each different mask. */
Cells solution_masks(const Solution *solution);

typedef LIST(const Solution *) Overlaid;

/* Each one's outcome in the colour of its level, from 1, over what they share. NULL unless all
 * are pictures of lines, in one kind of space. */
const Solution *solutions_overlaid(Overlaid solutions);
