#include "base/file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int read_stream(FILE *stream, size_t limit, Text *bytes) {
    char block[1 << 16];
    size_t got = 0;
    while (bytes->length <= limit && (got = fread(block, 1, sizeof block, stream)))
        text_add_bytes(bytes, block, got);
    return ferror(stream) ? errno : 0;
}

bool file_read(const char *path, size_t limit, Place named_at, Text *bytes, Error *error) {
    FILE *stream = string_is(path, "-") ? stdin : fopen(path, "rb");
    if (!stream)
        return FAIL(error, named_at, "cannot open '%s': %s", path, strerror(errno));
    *bytes = (Text){0};
    int fault = read_stream(stream, limit, bytes);
    if (stream != stdin)
        fclose(stream);
    if (fault)
        return FAIL(error, named_at, "cannot read '%s': %s", path, strerror(fault));
    if (bytes->length > limit)
        return FAIL(error, named_at, "'%s' is larger than the limit of %zu MB", path, limit >> 20);
    return true;
}

static bool write_and_close(FILE *stream, const Text *bytes) {
    if (!stream)
        return false;
    bool written = fwrite(text_of(bytes), 1, bytes->length, stream) == bytes->length;
    return fclose(stream) == 0 && written;
}

static mode_t usual_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static bool replace_file(const char *path, mode_t mode, const Text *bytes) {
    Text draft = {0};
    text_addf(&draft, "%s.XXXXXX", path);
    int descriptor = mkstemp(draft.bytes);
    if (descriptor < 0)
        return false;
    if (write_and_close(fdopen(descriptor, "wb"), bytes) && chmod(draft.bytes, mode) == 0 &&
        rename(draft.bytes, path) == 0)
        return true;
    int fault = errno;
    unlink(draft.bytes);
    errno = fault;
    return false;
}

bool file_write(const char *path, const Text *bytes, Error *error) {
    struct stat older;
    bool written = false;
    if (stat(path, &older) != 0) {
        written = replace_file(path, usual_mode(), bytes);
    } else if (!S_ISREG(older.st_mode)) {
        written = write_and_close(fopen(path, "wb"), bytes); /* a pipe or device must stay one */
    } else if (access(path, W_OK) == 0) {
        char *target = realpath(path, NULL); /* and a link must stay a link */
        written = replace_file(target ? target : path, older.st_mode & 0777, bytes);
        free(target);
    }
    return written || FAIL(error, NOWHERE, "cannot write '%s': %s", path, strerror(errno));
}

bool file_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

const char *file_extension(const char *path) {
    const char *dot = strrchr(path, '.');
    if (!dot || strchr(dot, '/'))
        return "";
    char *extension = COPY(char, dot + 1, strlen(dot));
    for (char *at = extension; *at; at++)
        *at = lower_case(*at);
    return extension;
}

const char *file_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? string_part(path, (size_t)(slash - path)) : NULL;
}
