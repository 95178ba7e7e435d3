/* Driving the screens without a terminal. */
#pragma once

#include "support/test.h"
#include "tui/app.h"

/* An app that is stepping through this problem. */
App *stepping(const char *problem, int width, int height);
App *app_of_size(int width, int height, Charset charset);

/* Draws a frame, as the terminal would after every event, and returns its text. */
const char *frame_of(App *app);
const char *send_event(App *app, Event event);
/* Each character is a key; a tab, a line end and ESC are Tab, Enter and Escape, and ←→↑↓ the
 * arrows. */
const char *send_keys(App *app, const char *keys);
