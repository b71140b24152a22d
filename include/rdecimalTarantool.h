/* The dialect of Tarantool's fork of decNumber, for a program that is compiled with -DRDECIMAL_TARANTOOL.
 * decNumber.h then includes this. Local names start with rdec, so that they meet none of the program's macros. */

#if defined(RDECIMAL_H) && !defined(RDECIMAL_TARANTOOL_H)
#define RDECIMAL_TARANTOOL_H

#include <string.h>

#include "rdecimalForkIntegers.h"

#ifndef DECSTRING_NO_EXPONENT
#define DECSTRING_NO_EXPONENT
#endif

/* As decNumberToUInt32, so the exponent must be 0. */
static __inline uint64_t decNumberToUInt64(const decNumber *rdec_number, decContext *rdec_set) {
    if (rdec_number->exponent == 0) return rdecNumberToUInt64(rdec_number, rdec_set, DEC_ROUND_DOWN);
    decContextSetStatus(rdec_set, DEC_Invalid_operation);
    return 0;
}

static __inline int64_t decNumberToInt64(const decNumber *rdec_number, decContext *rdec_set) {
    if (rdec_number->exponent == 0) return rdecNumberToInt64(rdec_number, rdec_set, DEC_ROUND_DOWN);
    decContextSetStatus(rdec_set, DEC_Invalid_operation);
    return 0;
}

/* 1 unless the number has a fractional part, so also for an infinity or a NaN. */
static __inline int32_t decNumberIsInt(const decNumber *rdec_number) {
    return decNumberIsSpecial(rdec_number) || rdecNumberIsInteger(rdec_number);
}

/* Reads the finite number that the text starts with, and returns its end. Any other text is read whole, as by IBM's
 * function, and its start is returned. */
static __inline const char *rdecimal_from_string(decNumber *rdec_result, const char *rdec_text, decContext *rdec_set) {
    const char *rdec_first = rdec_text + (*rdec_text == '+' || *rdec_text == '-');
    if (*rdec_first == '.') rdec_first++;
    if (*rdec_first >= '0' && *rdec_first <= '9')
        return rdecNumberParse(rdec_result, rdec_text, strspn(rdec_text, "0123456789.eE+-"), rdec_set);
    decNumberFromString(rdec_result, rdec_text, rdec_set);
    return rdec_text;
}

/* Prints with no exponent, so the text needs as many more bytes as the exponent is far from 0. Even a zero is
 * padded: 0E+2 is 000. */
static __inline char *rdecimal_to_string(const decNumber *rdec_number, char *rdec_text) {
    size_t rdec_length = rdecNumberPrintPlain(rdec_number, rdec_text, 0);
    int32_t rdec_zeros = decNumberIsZero(rdec_number) ? rdec_number->exponent : 0;
    rdecNumberPrintPlain(rdec_number, rdec_text, rdec_length + 1);
    for (; rdec_zeros > 0; rdec_zeros--) rdec_text[rdec_length++] = '0';
    rdec_text[rdec_length] = '\0';
    return rdec_text;
}

#undef decNumberFromString
#undef decNumberToString
#undef decNumberToEngString
#define decNumberFromString rdecimal_from_string
#define decNumberToString rdecimal_to_string
#define decNumberToEngString rdecimal_to_string

#endif
