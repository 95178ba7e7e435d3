/* A solution as a document: what was given, every step, the tables, the results. */
#pragma once

#include "methods/solve.h"
#include "report/document.h"

void add_givens(Document *document, const Solution *solution, NumStyle style);
/* Of more than `most` steps, only the first and the last few. */
void add_steps(Document *document, const Solution *solution, NumStyle style, int most);
void add_tables(Document *document, const Solution *solution, NumStyle style, int done);
void add_results(Document *document, const Solution *solution, NumStyle style);

/* All of these, under a title, and the figure. */
void add_worked_solution(Document *document, const Solved *solved, NumStyle style);
