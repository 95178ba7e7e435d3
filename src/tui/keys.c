#include "tui/keys.h"

enum {
    MOST_KEYS = 4,
    BAR_GAP = 2,
    ANYWHERE = IN_MENU | IN_LESSON | IN_BENCH | IN_STEPS | IN_PAGER
};

typedef struct {
    Action action;
    Rune keys[MOST_KEYS];
    unsigned contexts;
    const char *bar; /* its entry in the key bar; NULL if it has none, or shares another's */
    const char *help;
    const char *topic; /* that it is the first of */
} Binding;

/* Where two bindings share a key, the earlier one wins. */
static const Binding bindings[] = {
    {ACT_ANSWER,
     {KEY_IS_ENTER},
     IN_QUESTION,
     "Enter answer",
     "type an answer, or take the marked choice",
     "Questions"},
    {ACT_HINT, {'i'}, IN_QUESTION, "i hint", "a hint; after the last one, the answer"},
    {ACT_OPEN,
     {KEY_IS_ENTER, ' ', KEY_IS_RIGHT, 'l'},
     IN_MENU,
     "Enter open",
     "open what is marked",
     "Moving about"},
    {ACT_NEXT,
     {' ', KEY_IS_RIGHT, 'l'},
     IN_STEPS | IN_LESSON,
     "Space next",
     "the next step, or page"},
    {ACT_BACK,
     {KEY_IS_LEFT, 'h', KEY_IS_BACKSPACE},
     IN_STEPS | IN_LESSON,
     "← back",
     "the step, or page, before"},
    {ACT_UP, {KEY_IS_UP, 'k'}, IN_MENU | IN_PAGER | IN_QUESTION, NULL, "up"},
    {ACT_DOWN, {KEY_IS_DOWN, 'j'}, IN_MENU | IN_PAGER | IN_QUESTION, NULL, "down"},
    {ACT_NONE, {0}, IN_MENU | IN_PAGER, "↑↓ move"},
    {ACT_FIRST, {KEY_IS_HOME}, IN_MENU | IN_STEPS | IN_PAGER, NULL, "to the start"},
    {ACT_LAST, {KEY_IS_END}, IN_MENU | IN_STEPS | IN_PAGER, NULL, "to the end"},
    {ACT_NEXT_PAGE,
     {KEY_IS_PAGE_DOWN, 'n', ' '},
     IN_MENU | IN_LESSON | IN_PAGER,
     NULL,
     "the next page, past any steps"},
    {ACT_LAST_PAGE, {KEY_IS_PAGE_UP, 'b'}, IN_MENU | IN_LESSON | IN_PAGER, NULL, "the page before"},
    {ACT_LESS_T, {'['}, WITH_T, NULL, "a smaller t", "The problem"},
    {ACT_MORE_T, {']'}, WITH_T, "[ ] change t", "a larger t"},
    {ACT_DECIMALS, {'d'}, IN_BENCH, "d decimals", "decimals, or fractions again"},
    {ACT_WORKING,
     {'w'},
     IN_BENCH,
     "w working",
     "the whole solution as text, with nothing cut short"},
    {ACT_HELP, {'?'}, ANYWHERE & ~IN_PAGER, "? help", "this list", "Anywhere"},
    {ACT_QUIT, {'q', KEY_IS_ESCAPE}, ANYWHERE, "q quit", "leave this screen"},
};

Action action_of(Event event, unsigned contexts) {
    for (int i = 0; i < COUNT_OF(bindings); i++)
        for (int k = 0; (bindings[i].contexts & contexts) && k < MOST_KEYS; k++)
            if (bindings[i].keys[k] && bindings[i].keys[k] == event.key)
                return bindings[i].action;
    return ACT_NONE;
}

int moved_by(Action action, int from, int page, int count) {
    if (action == ACT_FIRST || action == ACT_LAST)
        return action == ACT_FIRST ? 0 : count;
    return from + (action == ACT_DOWN) - (action == ACT_UP) +
           page * ((action == ACT_NEXT_PAGE) - (action == ACT_LAST_PAGE));
}

static const char *key_name(Rune key) {
    static const char *const names[] = {"←",   "→",         "↑",         "↓",     "Home",
                                        "End", "PgUp",      "PgDn",      "Enter", "Esc",
                                        "Tab", "Shift-Tab", "Backspace", "Delete"};
    return key < 0 ? names[key - KEY_IS_LEFT] : key == ' ' ? "Space" : format("%c", key);
}

void draw_key_bar(Canvas *canvas, unsigned contexts) {
    int x = 1, y = canvas->height - 1, reserved = string_width("? help  q quit ");
    for (int i = 0; i < COUNT_OF(bindings); i++) {
        if (!bindings[i].bar || !(bindings[i].contexts & contexts))
            continue;
        const char *entry = printable(bindings[i].bar, canvas->charset),
                   *label = entry + string_width(entry);
        for (const char *at = entry; *at; at++)
            label = *at == ' ' && is_letter(at[1]) && is_letter(at[2]) && at < label ? at : label;
        if (bindings[i].action < ACT_HELP &&
            x + string_width(entry) + BAR_GAP + reserved > canvas->width)
            continue;
        x = canvas_text(canvas, x, y, canvas->width - x,
                        string_part(entry, (size_t)(label - entry)), BOLD);
        x = canvas_text(canvas, x, y, canvas->width - x, label, QUIET) + BAR_GAP;
    }
}

Document keys_document(unsigned contexts) {
    Document document = {0};
    Grid grid = {0};
    const char *topic = NULL;
    for (int i = 0; i < COUNT_OF(bindings); i++) {
        const Binding *binding = &bindings[i];
        if (binding->topic) {
            document_add_grid(&document, topic, grid);
            grid = (Grid){.row_heads = true, .wraps = true};
            topic = binding->topic;
        }
        Text keys = {0};
        for (int k = 0; k < MOST_KEYS && binding->keys[k]; k++)
            if (action_of((Event){binding->keys[k]}, contexts & binding->contexts) ==
                binding->action)
                text_append(&keys, " ", key_name(binding->keys[k]));
        if (keys.length)
            GRID_ROW(&grid, math_in_face(text_of(&keys), FACE_CODE), binding->help);
    }
    document_add_grid(&document, topic, grid);
    return document;
}
