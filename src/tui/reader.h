/* The screen that pages through a lesson. */
#pragma once

#include "lesson/lesson.h"
#include "tui/app.h"

/* With `recorded`, the student's progress is saved as the pages turn. */
Screen *reader_new(const Lesson *lesson, int page, bool recorded);

void open_glossary(App *app);
