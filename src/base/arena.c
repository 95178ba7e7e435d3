#include "base/arena.h"

#include "base/limits.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

struct ArenaBlock {
    ArenaBlock *older;
    max_align_t bytes[];
};

enum { SMALLEST_BLOCK = 4 << 10, LARGEST_BLOCK = 1 << 20 };

static const size_t memory_limit = (size_t)LIMIT_MEMORY_MEGABYTES << 20;
static Arena program_arena;
static Arena *current = &program_arena;
static size_t bytes_in_use;
static void (*last_tidy)(void);

Arena *arena_use(Arena *arena) {
    Arena *before = current;
    current = arena;
    return before;
}

Arena *arena_current(void) { return current; }

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *older = arena->blocks->older;
        free(arena->blocks);
        arena->blocks = older;
    }
    bytes_in_use -= arena->total;
    *arena = (Arena){0};
}

void arena_before_giving_up(void (*tidy)(void)) { last_tidy = tidy; }

static _Noreturn void give_up(void) {
    if (last_tidy)
        last_tidy();
    fprintf(stderr,
            "splinetutor: this needs more memory than there is (the limit is %d MB); "
            "try a smaller problem\n",
            LIMIT_MEMORY_MEGABYTES);
    exit(2);
}

/* Filling a large mesh's arrays would otherwise spend most of its time on page faults. */
static void ask_for_huge_pages(char *bytes, size_t size) {
#ifdef MADV_HUGEPAGE
    const size_t huge = 2 << 20, skipped = huge - (uintptr_t)bytes % huge;
    if (size >= 2 * huge)
        madvise(bytes + skipped, (size - skipped) / huge * huge, MADV_HUGEPAGE);
#endif
}

static char *add_block(size_t size) {
    ArenaBlock *block =
        size <= memory_limit - bytes_in_use ? calloc(1, sizeof *block + size) : NULL;
    if (!block)
        give_up();
    ask_for_huge_pages((char *)block->bytes, size);
    block->older = current->blocks;
    current->blocks = block;
    current->total += size;
    bytes_in_use += size;
    return (char *)block->bytes;
}

void *arena_alloc(size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > memory_limit)
        give_up();
#ifdef __SANITIZE_ADDRESS__
    return add_block(bytes); /* a block each, so that the sanitizer sees every overrun */
#else
    bytes = (bytes / alignof(max_align_t) + 1) * alignof(max_align_t);
    if (bytes > current->left) {
        size_t block =
            current->total < LARGEST_BLOCK ? current->total + SMALLEST_BLOCK : LARGEST_BLOCK;
        if (bytes > block / 4)
            return add_block(bytes);
        current->next = add_block(block);
        current->left = block;
    }
    current->next += bytes;
    current->left -= bytes;
    return current->next - bytes;
#endif
}

void *arena_copy(const void *from, size_t count, size_t size) {
    void *copy = arena_alloc(count, size);
    return count ? memcpy(copy, from, count * size) : copy;
}

void *arena_grow(void *items, int count, int *room, size_t size) {
    if (count < *room)
        return items;
    *room = 2 * count + 4;
    void *larger = arena_alloc((size_t)*room, size);
    return count ? memcpy(larger, items, (size_t)count * size) : larger;
}
