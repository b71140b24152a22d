/* Between the text of a case and a library's decNumbers and encodings. All results are scratch memory. */
#pragma once

#include "case.h"
#include "library.h"

enum { LONGEST_ENCODING_TEXT = 43 }; /* with its NUL */

/* The context that a library is given for a case on decNumbers, and for one on encodings. */
decContext number_context(const Library *library, decContext wanted);
decContext format_context(enum rounding round);

/* Abandons the case unless the number's fields are consistent with one another. */
void check_number(const Library *library, const decNumber *number);

decNumber *parse_number(const Library *library, const char *text, decContext *context);

/* The bytes of #hex or of 64#number. */
void *encoding_operand(const Library *library, const Value *value);

/* Unrounded, whatever the case's precision. NULL for a null reference. */
decNumber *number_operand(const Library *library, const Value *value, bool extended);

/* `function` is ToString or ToEngString. */
const char *print_number(const Library *library, const char *function, const decNumber *number);
const char *print_encoding(const Library *library, const char *family, const char *function, const void *encoding);

/* `family` is the format's type or its interchange name. */
void *parse_encoding(const Library *library, const Format *format, const char *family, const char *text,
                     decContext *context);

/* decTest writes the most significant byte first. */
void *encoding_from_hex(const char *hex);
const char *show_encoding(const Format *format, const void *encoding);
