/* Running the real program: in a shell, and in a real terminal under tmux. */
#pragma once

#include "support/test.h"

typedef struct {
    int status;
    const char *out, *err;
} Run;

/* The test's own empty folder. It is the working folder and the home of all that is run, and is
 * removed when the test ends. */
const char *test_folder(void);
void write_test_file(const char *name, const char *text);
Text read_test_file(const char *name);

/* A shell command, in which `splinetutor` is the program under test. */
Run shell(const char *pattern, ...) PRINTF_LIKE(1);

/* When the command ends, the terminal shows "ended" and its status. */
void terminal_start(int width, int height, const char *command);
/* Arguments for tmux itself, such as "send-keys Space". Returns its output. */
const char *tmux(const char *arguments);
/* Waits until the screen shows the text, and returns the screen. */
const char *screen_with(const char *text);
/* Sends keys by their tmux names, and then waits likewise. */
const char *press(const char *keys, const char *awaited);

#define CUBIC "casteljau --points '(0,0) (2,2) (6,4) (8,2)' --t 1/4"
