/* An exercise sheet in its three forms: to print, to fill in as a file, and worked out. */
#pragma once

#include "homework/exercise.h"
#include "report/document.h"

typedef struct {
    const char *title, *student; /* as typed; the student may be NULL */
    Methods methods;             /* one for each exercise */
    Difficulty difficulty;
    uint64_t seed;
} Worksheet;

/* The assignment file, with an empty line for each answer. */
const char *worksheet_text(const Worksheet *sheet);
void add_worksheet(Document *document, const Worksheet *sheet, Assignment assignment);
void add_key(Document *document, const Worksheet *sheet, Assignment assignment);
