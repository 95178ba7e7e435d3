#include "base/text.h"

#include <stdio.h>
#include <string.h>

void text_add_bytes(Text *text, const char *more, size_t length) {
    if (text->length + length >= text->room) {
        text->room = 2 * (text->length + length) + 15;
        text->bytes = memcpy(NEW(char, text->room), text_of(text), text->length);
    }
    memcpy(text->bytes + text->length, more, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *more) { text_add_bytes(text, more, strlen(more)); }

void text_addf(Text *text, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    text_add(text, format_list(pattern, arguments));
    va_end(arguments);
}

void text_repeat(Text *text, const char *piece, int times) {
    for (int i = 0; i < times; i++)
        text_add(text, piece);
}

void text_append(Text *text, const char *separator, const char *more) {
    if (text->length)
        text_add(text, separator);
    text_add(text, more);
}

const char *text_of(const Text *text) { return text->bytes ? text->bytes : ""; }

const char *format_list(const char *pattern, va_list arguments) {
    char brief[256]; /* nearly all fit, and are then formatted only once */
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(brief, sizeof brief, pattern, again);
    va_end(again);
    if (length >= 0 && length < COUNT_OF(brief))
        return string_part(brief, (size_t)length);
    char *made = NEW(char, length + 1);
    vsnprintf(made, (size_t)length + 1, pattern, arguments);
    return made;
}

const char *format(const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    const char *made = format_list(pattern, arguments);
    va_end(arguments);
    return made;
}

const char *string_part(const char *from, size_t length) {
    return memcpy(NEW(char, length + 1), from, length);
}

const char *string_trimmed(const char *string) {
    string += strspn(string, " \t\n");
    size_t length = strlen(string);
    while (length && strchr(" \t\n", string[length - 1]))
        length--;
    return string_part(string, length);
}

Strings string_split(const char *string, char separator) {
    Strings parts = {0};
    for (const char *end; (end = strchr(string, separator)); string = end + 1)
        PUSH(parts, string_part(string, (size_t)(end - string)));
    PUSH(parts, string);
    return parts;
}

const char *strings_in_prose(Strings items, const char *last_word) {
    Text text = {0};
    for (int i = 0; i < items.count; i++)
        text_append(&text, i == items.count - 1 ? format(" %s ", last_word) : ", ", items.at[i]);
    return text_of(&text);
}

const char *counted(int count, const char *noun) {
    return format("%d %s%s", count, noun, count == 1 ? "" : "s");
}

bool string_is(const char *a, const char *b) { return a && b && strcmp(a, b) == 0; }

bool string_starts(const char *string, const char *start) {
    return strncmp(string, start, strlen(start)) == 0;
}

Strings string_split_outside(const char *string, const char *signs) {
    Strings parts = {0};
    for (const char *at = string; *at; at += *at != '\0') {
        const char *start = at;
        for (int depth = 0; *at && (depth > 0 || !strchr(signs, *at)); at++)
            depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
        const char *part = string_trimmed(string_part(start, (size_t)(at - start)));
        if (*part)
            PUSH(parts, part);
    }
    return parts;
}
