/* Documents for pasting into a report. */
#pragma once

#include "report/document.h"

typedef enum { MARKUP_LATEX, MARKUP_MARKDOWN } Markup;

/* Mathtext as escaped words, with TeX between dollar signs. */
const char *math_as_markup(const char *math, Markup markup);

/* A figure is included if its block's text names a file. Without figures, the LaTeX needs no
 * package. */
const char *document_as_latex(Document document, bool standalone);
const char *document_as_markdown(Document document);
