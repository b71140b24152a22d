/* The decTest file format. */
#pragma once

#include "case.h"

/* Receives one file's cases, which last only for the call. A file with `dectest:` lines in it arrives
   after the files that they name. */
typedef void FileVisitor(const char *path, const Case *cases, size_t count);

/* Writes each error to `errors` (unless NULL) with its file and line, and returns how many there were. */
int read_dectest(const char *path, FileVisitor *visit, FILE *errors);
