/* The dialect of QEMU's fork of decNumber, for a program that is compiled with -DRDECIMAL_QEMU.
 * decNumber.h then includes this. Local names start with rdec, so that they meet none of the program's macros. */

#if defined(RDECIMAL_H) && !defined(RDECIMAL_QEMU_H)
#define RDECIMAL_QEMU_H

#include "rdecimalForkIntegers.h"

/* The index of a word of a scaled integer that has `count` of them, given its place above the lowest. */
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define RDECIMAL_WORD(place, count) ((count) - 1 - (place))
#else
#define RDECIMAL_WORD(place, count) (place)
#endif

/* `rdec_above` extends the integer to 256 bits. */
static __inline decNumber *rdecimal_from_128_bits(decNumber *rdec_result, uint64_t rdec_low, uint64_t rdec_high,
                                                  uint64_t rdec_above) {
    uint64_t rdec_words[4];
    decContext rdec_set;
    decContextDefault(&rdec_set, DEC_INIT_DECIMAL128)->digits = 39;
    rdec_words[RDECIMAL_WORD(0, 4)] = rdec_low;
    rdec_words[RDECIMAL_WORD(1, 4)] = rdec_high;
    rdec_words[RDECIMAL_WORD(2, 4)] = rdec_words[RDECIMAL_WORD(3, 4)] = rdec_above;
    rdecNumberFromScaled(&rdec_result, rdec_words, sizeof rdec_words, 0, 1, &rdec_set);
    return rdec_result;
}

/* These two convert exactly. The result needs room for the integer's digits, at most 39. */
static __inline decNumber *decNumberFromUInt128(decNumber *rdec_result, uint64_t rdec_low, uint64_t rdec_high) {
    return rdecimal_from_128_bits(rdec_result, rdec_low, rdec_high, 0);
}

static __inline decNumber *decNumberFromInt128(decNumber *rdec_result, uint64_t rdec_low, int64_t rdec_high) {
    return rdecimal_from_128_bits(rdec_result, rdec_low, (uint64_t)rdec_high, rdec_high < 0 ? ~(uint64_t)0 : 0);
}

/* Whether a number has no digit after its point and at most so many before it, and fits a signed integer of that size.
 */
static __inline int rdecimal_to_integral(void *rdec_integer, size_t rdec_size, int32_t rdec_most_digits,
                                         const decNumber *rdec_number) {
    decContext rdec_set;
    if (rdec_number->exponent < 0 || rdec_number->exponent > rdec_most_digits - rdec_number->digits) return 0;
    rdecNumberToScaled(rdec_integer, rdec_size, 0, &rdec_number, 1, decContextDefault(&rdec_set, DEC_INIT_DECIMAL128));
    return rdec_set.status == 0;
}

/* 0 with Invalid_operation unless the number is finite, its exponent is not negative, and its magnitude is below 2^63.
 */
static __inline int64_t decNumberIntegralToInt64(const decNumber *rdec_number, decContext *rdec_set) {
    int64_t rdec_integer;
    if (rdecimal_to_integral(&rdec_integer, sizeof rdec_integer, 19, rdec_number) && rdec_integer >= -INT64_MAX)
        return rdec_integer;
    decContextSetStatus(rdec_set, DEC_Invalid_operation);
    return 0;
}

/* Likewise from -2^127 up to below 2^127. With Invalid_operation it writes nothing. */
static __inline void decNumberIntegralToInt128(const decNumber *rdec_number, decContext *rdec_set, uint64_t *rdec_low,
                                               uint64_t *rdec_high) {
    uint64_t rdec_words[2];
    if (rdecimal_to_integral(rdec_words, sizeof rdec_words, 39, rdec_number)) {
        *rdec_low = rdec_words[RDECIMAL_WORD(0, 2)];
        *rdec_high = rdec_words[RDECIMAL_WORD(1, 2)];
    } else {
        decContextSetStatus(rdec_set, DEC_Invalid_operation);
    }
}

#undef RDECIMAL_WORD

#endif
