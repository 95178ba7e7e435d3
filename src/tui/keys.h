/* The one table of actions. It yields the keys, the key bar, the help screen and the manual's list.
 */
#pragma once

#include "report/document.h"
#include "tui/canvas.h"

/* A key is its character, or one of these. */
enum {
    KEY_IS_LEFT = -100,
    KEY_IS_RIGHT,
    KEY_IS_UP,
    KEY_IS_DOWN,
    KEY_IS_HOME,
    KEY_IS_END,
    KEY_IS_PAGE_UP,
    KEY_IS_PAGE_DOWN,
    KEY_IS_ENTER,
    KEY_IS_ESCAPE,
    KEY_IS_TAB,
    KEY_IS_BACK_TAB,
    KEY_IS_BACKSPACE,
    KEY_IS_DELETE,
};

typedef struct {
    Rune key;
} Event;

/* Where a key counts. */
typedef enum {
    IN_MENU = 1,
    IN_LESSON = 2,
    IN_BENCH = 4, /* wherever a problem is on the screen */
    IN_QUESTION = 8,
    IN_PAGER = 16,
    IN_STEPS = 32,
    WITH_T = 64,
} Context;

typedef enum {
    ACT_NONE,
    ACT_NEXT,
    ACT_BACK,
    ACT_FIRST,
    ACT_LAST,
    ACT_NEXT_PAGE,
    ACT_LAST_PAGE,
    ACT_UP,
    ACT_DOWN,
    ACT_OPEN,
    ACT_ANSWER,
    ACT_HINT,
    ACT_LESS_T,
    ACT_MORE_T,
    ACT_DECIMALS,
    ACT_WORKING,
    ACT_HELP,
    ACT_QUIT,
} Action;

/* `contexts` is a sum of Context values. */
Action action_of(Event event, unsigned contexts);

/* Where an action leads in a list of `count` lines; it may be past either end. */
int moved_by(Action action, int from, int page, int count);

/* As many of the actions as fit, and always help and quit. */
void draw_key_bar(Canvas *canvas, unsigned contexts);

/* The keys of these contexts, in tables by topic. */
Document keys_document(unsigned contexts);
