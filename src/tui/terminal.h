/* The only user of curses. */
#pragma once

#include "tui/app.h"

/* Whether there is a terminal to draw on and to read keys from. */
bool terminal_is_there(void);

/* Runs the app until its last screen closes. However the program ends, the terminal is restored. */
bool terminal_run(App *app, Error *error);
