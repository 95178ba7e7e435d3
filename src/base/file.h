/* Reading and writing whole files. */
#pragma once

#include "base/error.h"

/* Reads a file, or standard input for "-". Errors point at `named_at`. */
bool file_read(const char *path, size_t limit, Place named_at, Text *bytes, Error *error);

/* Writes beside the file and renames, so that a failure leaves any older file whole. */
bool file_write(const char *path, const Text *bytes, Error *error);

bool file_exists(const char *path);

/* What follows the last dot, in lower case; "" if there is none. */
const char *file_extension(const char *path);

/* What stands before the last slash; NULL if there is none. */
const char *file_folder(const char *path);
