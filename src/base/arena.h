/* Memory. Everything is allocated from the current arena and freed with it, all at once. */
#pragma once

#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

/* A zeroed Arena is empty and ready. */
typedef struct {
    ArenaBlock *blocks;
    char *next;
    size_t left;
    size_t total;
} Arena;

/* Makes an arena current and returns the one that was, for the caller to put back. */
Arena *arena_use(Arena *arena);
Arena *arena_current(void);
void arena_free(Arena *arena);

/* Zeroed memory, never NULL: past the memory limit the program ends with a message and status 2. */
void *arena_alloc(size_t count, size_t size);
void *arena_copy(const void *from, size_t count, size_t size);
void *arena_grow(void *items, int count, int *room, size_t size);

/* Sets what must happen before that message, such as restoring the terminal. */
void arena_before_giving_up(void (*tidy)(void));

#define NEW(Type, count) ((Type *)arena_alloc((size_t)(count), sizeof(Type)))
#define COPY(Type, from, count) ((Type *)arena_copy((from), (size_t)(count), sizeof(Type)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* A growing array; zeroed, it is empty. PUSH may move the items. */
#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *at;                                                                                  \
        int count;                                                                                 \
        int room;                                                                                  \
    }
#define PUSH(list, ...)                                                                            \
    ((list).at = arena_grow((list).at, (list).count, &(list).room, sizeof(*(list).at)),            \
     (list).at[(list).count] = (__VA_ARGS__), (void)(list).count++)
/* Just past its items. An empty list may have no memory, and nothing may be added to NULL. */
#define END_OF(list) ((list).count ? (list).at + (list).count : (list).at)
#define LAST(list) ((list).at[(list).count - 1])

typedef LIST(int) Ints;
typedef LIST(const char *) Strings;

#define LIST_OF(List, Type, ...)                                                                   \
    ((List){COPY(Type, ((Type[]){__VA_ARGS__}), COUNT_OF(((Type[]){__VA_ARGS__}))),                \
            COUNT_OF(((Type[]){__VA_ARGS__})), 0})
#define STRINGS(...) LIST_OF(Strings, const char *, __VA_ARGS__)

static inline int int_min(int a, int b) { return a < b ? a : b; }
static inline int int_max(int a, int b) { return a > b ? a : b; }
static inline int int_clamp(int x, int low, int high) { return int_max(low, int_min(x, high)); }
static inline int int_wrap(int x, int period) { return (x % period + period) % period; }
