/* Every function of the library, described well enough to call it. functions.py writes the table. */
#pragma once

/* Room for the exact value of any double, or of the midpoint between two. */
#define DECNUMDIGITS 900

#include "case.h"
#include "decPacked.h"
#include "decSingle.h"
#include "decimal128.h"
#include "decimal32.h"
#include "decimal64.h"
#include "rdecimal.h"

typedef enum {
    A_NUMBER,
    AN_ENCODING,
    A_CONTEXT,
    AN_EXPONENT,
    A_STRING, /* ends with a NUL */
    A_SPAN,   /* text whose length is the next argument */
    A_BUFFER, /* room for text, whose size is the next argument */
    SOME_DIGITS,
    PACKED_DIGITS,
    A_LENGTH, /* of the argument before */
    A_ROUNDING,
    AN_INTEGER,
    A_DOUBLE,
} Kind;

typedef struct {
    Kind kind;
    enum { BY_VALUE, READ, WRITTEN, UPDATED } access;
    const Format *format; /* of an encoding */
} Parameter;

enum { MOST_PARAMETERS = 5 };

typedef struct {
    const char *name;
    uint64_t (*call)(const uint64_t *words);
    const Format *format; /* the one in its name, if any */
    int parameter_count;
    Parameter parameters[MOST_PARAMETERS];
} Function;

extern const Function FUNCTIONS[];
extern const size_t FUNCTION_COUNT;

const Function *function_named(const char *name);

/* Whether the name contains one of these words, which are separated by spaces. */
bool is_named_like(const Function *function, const char *words);

/* The position of the first parameter of this kind, or -1. */
int position_of(const Function *function, Kind kind);

static inline bool is_elementary(const Function *function) {
    return is_named_like(function, "Exp Ln Log10 Power SquareRoot") && !is_named_like(function, "Exponent");
}

static inline bool is_float_function(const Function *function) {
    return is_named_like(function, "decSingle decDouble decQuad");
}

static inline double double_of(uint64_t bits) { return *(double *)memcpy(&(double){0}, &bits, sizeof bits); }
static inline uint64_t bits_of(double value) { return *(uint64_t *)memcpy(&(uint64_t){0}, &value, sizeof value); }
