/* The method table as documents. */
#pragma once

#include "methods/method.h"
#include "report/document.h"

/* One row a method: its name and what it does. */
Grid methods_overview(void);

/* A method's givens, results, cells and example. */
Document method_description(const Method *method);
