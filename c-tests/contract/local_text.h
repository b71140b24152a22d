/* Format specifications, punctuation and the text that people type, good and bad, in scratch memory. */
#pragma once

#include "invoke.h"

/* Any of them may be null. */
typedef struct {
    const char *point, *separator, *grouping;
} Punctuation;

const char *awkward_specification(void);
Punctuation awkward_punctuation(void);

/* A number of that many digits with that punctuation and some blanks, or nearly one. */
const char *awkward_local_text(Punctuation punctuation, int64_t digits);

/* It may be null, or one that the library must refuse. */
const char *awkward_currency(void);

/* The text with signs, parentheses and the currency around it, most often in a way that has a meaning. */
const char *awkward_accounting(const char *text, const char *currency);
