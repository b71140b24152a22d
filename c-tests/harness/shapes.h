/* Numbers and texts of the shapes on which arithmetic goes wrong. All text is scratch memory. */
#pragma once

#include "case.h"

typedef struct {
    bool negative;
    const char *digits;
    int64_t exponent;
} Decimal;

static inline int64_t length_of(Decimal number) { return (int64_t)strlen(number.digits); }

/* A length next to one at which an implementation changes its width. */
int64_t threshold_length(void);

char *random_digits(int64_t length, const char *alphabet);
char *awkward_digits(int64_t length, int64_t precision);

/* These suit the case's context, and fit its format if it has one. */
Decimal awkward_number(const Case *test);
Decimal number_near(const Case *test, Decimal other);
Decimal exact_product(Decimal a, Decimal b);
const char *numeral(const Case *test, Decimal number);
const char *special_value(const Case *test);

/* Input for a conversion: any spelling of a number, or nearly one. */
const char *awkward_text(const Case *test);

/* Hex digits of any bit pattern, canonical or not. */
const char *random_encoding(const Format *format);
