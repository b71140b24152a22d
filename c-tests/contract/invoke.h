/* Calls any function of the catalogue through its declaration in the installed headers. */
#pragma once

/* Room for the exact value of any double, or of the midpoint between two. */
#define DECNUMDIGITS 900

#include "case.h"
#include "catalogue.h"
#include "decPacked.h"
#include "decSingle.h"
#include "decimal128.h"
#include "decimal32.h"
#include "decimal64.h"
#include "rdecimal.h"

/* Each argument, and what is returned, is one word: a pointer, an integer or the bits of a double or float. */
typedef uint64_t Invoker(const uint64_t *words);

/* In the order of FUNCTIONS. catalogue.py writes them. */
extern Invoker *const INVOKERS[];

static inline uint64_t invoke(const Function *function, const uint64_t *words) {
    return INVOKERS[function - FUNCTIONS](words);
}

/* The place of an integer's `index`th byte from the top. */
static inline size_t from_top(size_t index, size_t size) {
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? index : size - 1 - index;
}

static inline double double_of(uint64_t bits) { return *(double *)memcpy(&(double){0}, &bits, sizeof bits); }
static inline uint64_t bits_of(double value) { return *(uint64_t *)memcpy(&(uint64_t){0}, &value, sizeof value); }

static inline float float_of(uint64_t bits) {
    return *(float *)memcpy(&(float){0}, &(uint32_t){(uint32_t)bits}, sizeof(float));
}
static inline uint64_t bits_of_float(float value) { return *(uint32_t *)memcpy(&(uint32_t){0}, &value, sizeof value); }
