/* The three sizes of encoding, and the two that also have a type with a binary coefficient. */
#pragma once

#include <stdbool.h>

/* One size, and the two families of functions that work on it. */
typedef struct {
    const char *id_prefix;   /* dd */
    const char *type;        /* decDouble */
    const char *interchange; /* decimal64 */
    int bytes, digits, emax;
} Format;

/* FORMAT_COUNT counts decNumber's. */
enum { SINGLE, DOUBLE, QUAD, FORMAT_COUNT, BID64 = FORMAT_COUNT, BID128 };
extern const Format FORMATS[BID128 + 1];

static inline bool is_bid(const Format *format) { return format == &FORMATS[BID64] || format == &FORMATS[BID128]; }
