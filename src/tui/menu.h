/* The first screen: the course's lessons, by chapter. */
#pragma once

#include "lesson/course.h"
#include "tui/app.h"

Screen *menu_new(Course course);
