/* Strings, built in the current arena. All are UTF-8. */
#pragma once

#include "base/arena.h"

#include <stdarg.h>
#include <stdbool.h>

#define PRINTF_LIKE(at) __attribute__((__format__(__printf__, at, (at) + 1)))

/* A growing string; zeroed, it is empty. */
typedef struct {
    char *bytes;
    size_t length;
    size_t room;
} Text;

void text_add(Text *text, const char *more);
void text_add_bytes(Text *text, const char *more, size_t length);
void text_addf(Text *text, const char *pattern, ...) PRINTF_LIKE(2);
void text_repeat(Text *text, const char *piece, int times);
/* Adds the separator first, unless the text is still empty. */
void text_append(Text *text, const char *separator, const char *more);
const char *text_of(const Text *text);

const char *format(const char *pattern, ...) PRINTF_LIKE(1);
const char *format_list(const char *pattern, va_list arguments);
const char *string_part(const char *from, size_t length);
const char *string_trimmed(const char *string);
Strings string_split(const char *string, char separator);
/* Cuts at these signs, except inside brackets. The parts are trimmed, and empty ones dropped. */
Strings string_split_outside(const char *string, const char *signs);
/* "a, b or c", with the given last word. */
const char *strings_in_prose(Strings items, const char *last_word);
/* "1 knot", "3 knots". */
const char *counted(int count, const char *noun);

bool string_is(const char *a, const char *b);
bool string_starts(const char *string, const char *start);

static inline bool is_digit(int c) { return c >= '0' && c <= '9'; }
static inline bool is_letter(int c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
static inline bool is_blank(int c) { return c == ' ' || c == '\t'; }
static inline char lower_case(char c) { return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c); }
