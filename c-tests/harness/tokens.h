/* The text of a decTest file, as lines of tokens. */
#pragma once

#include "support.h"

enum { MAX_TOKENS = 32 };

typedef struct {
    char *text;
    bool quoted;
} Token;

typedef struct {
    char *next, *end;
    int line_number;
    Token tokens[MAX_TOKENS];
    int token_count;
} Lines;

/* Both return what is wrong, or NULL. The text is scratch memory. */
const char *open_lines(Lines *lines, const char *path);
const char *read_line(Lines *lines);

static inline bool has_line(const Lines *lines) { return lines->next < lines->end; }
