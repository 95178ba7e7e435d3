/* The screen that steps through a user's own problems. */
#pragma once

#include "tui/bench.h"

Screen *stepper_new(const Solved *problems, int count);
