/* The screen that pages through a lesson. */
#pragma once

#include "lesson/lesson.h"
#include "tui/app.h"

Screen *reader_new(const Lesson *lesson);
