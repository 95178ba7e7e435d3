/* The screen that sets one fresh exercise after another. */
#pragma once

#include "lesson/practice.h"
#include "tui/app.h"

Screen *drill_new(Practice practice);
