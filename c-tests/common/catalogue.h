/* The signature of every function in include/, for the harness, the contract checks, the fuzzer and the benchmark.
   catalogue.py writes the table from the headers. */
#pragma once

#include "format.h"
#include "support.h"

typedef enum {
    /* Pointers. */
    A_NUMBER,
    AN_ENCODING,
    A_CONTEXT,
    A_STRING,        /* ends with a NUL */
    A_SPAN,          /* text whose length is the next argument */
    A_BUFFER,        /* room for text, whose size is the next argument */
    SOME_DIGITS,     /* one to a byte */
    PACKED_DIGITS,   /* two to a byte, and then a sign */
    A_COLUMN,        /* encodings, or with no format pointers to decNumbers; the count is an argument */
    SCALED_INTEGERS, /* as many as the count, each of the size that is the next argument */
    AN_ACCUMULATOR,
    A_STATE, /* an accumulator's bytes, or room for them, whose length is the next argument */
    A_KEY,
    A_RECORD, /* another system's bytes, or room for them, whose length is the next argument */
    A_BITMAP, /* room for a bit for each element, or null */
    /* Pointers to text with a NUL. All but the first may be null. */
    A_SPECIFICATION,
    A_CURRENCY,
    A_POINT,
    A_SEPARATOR,
    A_GROUPING,
    /* A pointer to an int32_t, or a value. */
    AN_EXPONENT,
    A_SCALE, /* an exponent, negated */
    /* Values. */
    A_LENGTH,    /* of the argument before */
    A_COUNT,     /* of the elements in each column */
    SOME_PLACES, /* after the point */
    A_PRECISION, /* of a column */
    A_ROUNDING,
    A_CLASS,
    A_CONTEXT_KIND, /* such as DEC_INIT_BASE */
    STATUS_BITS,
    A_SIGN, /* 0 or DECFLOAT_Sign */
    A_FLAG,
    AN_INTEGER,
    A_DOUBLE,
    A_FLOAT,
} Kind;

typedef struct {
    Kind kind;
    enum { BY_VALUE, READ, WRITTEN, UPDATED } access;
    const Format *format; /* of an encoding, or a column of them */
} Parameter;

enum { MOST_PARAMETERS = 8 };

typedef struct {
    const char *name;
    enum {
        RETURNS_NOTHING,
        RETURNS_RESULT, /* a pointer to the first argument that it writes or updates, or NULL if it refuses */
        RETURNS_TEXT,
        RETURNS_INTEGER,
        RETURNS_LENGTH, /* a size_t */
        RETURNS_BINARY, /* a double or a float */
    } returns;
    const Format *format; /* the one in its name, if any */
    int parameter_count;
    Parameter parameters[MOST_PARAMETERS];
} Function;

extern const Function FUNCTIONS[];
extern const size_t FUNCTION_COUNT;

/* Stops the program if there is none. */
const Function *function_named(const char *name);

/* Whether the name contains one of these words, which are separated by spaces. */
bool is_named_like(const Function *function, const char *words);

/* The position of the first parameter of this kind, or -1. */
static inline int position_of(const Function *function, Kind kind) {
    for (int i = 0; i < function->parameter_count; i++)
        if (function->parameters[i].kind == kind) return i;
    return -1;
}

static inline bool takes(const Function *function, Kind kind) { return position_of(function, kind) >= 0; }

/* Whether the function is one of rdecimal.h's, which decNumber lacks. */
static inline bool is_extension(const Function *function) { return strncmp(function->name, "rdec", 4) == 0; }

static inline bool is_elementary(const Function *function) {
    return is_named_like(function,
                         "Exp Ln Log1 Log2 Power Root Cbrt Hypot Compound Pi Sin Cos Tan Asin Acos Atan Erf") &&
           !is_named_like(function, "Exponent Single");
}

static inline bool is_float_function(const Function *function) {
    return is_named_like(function, "decSingle decDouble decQuad rdecBid");
}

static inline bool is_one_value(Parameter parameter) {
    return parameter.kind == A_NUMBER || parameter.kind == AN_ENCODING;
}

static inline bool is_number_column(Parameter parameter) { return parameter.kind == A_COLUMN && !parameter.format; }

static inline bool holds_numbers(Parameter parameter) {
    return parameter.kind == A_NUMBER || is_number_column(parameter);
}

/* Whether the function's result is a decNumber, or a column of them. */
static inline bool writes_numbers(const Function *function) {
    return holds_numbers(function->parameters[0]) && function->parameters[0].access == WRITTEN;
}

/* A bit for each parameter that the function reads decNumbers from. */
static inline unsigned number_operands(const Function *function) {
    unsigned operands = 0;
    for (int i = 0; i < function->parameter_count; i++)
        if (holds_numbers(function->parameters[i]) && function->parameters[i].access != WRITTEN) operands |= 1u << i;
    return operands;
}

static inline bool uses_numbers(const Function *function) {
    for (int i = 0; i < function->parameter_count; i++)
        if (holds_numbers(function->parameters[i])) return true;
    return false;
}

/* The bytes of each scaled integer, for that argument. The functions touch none if they do not know the size. */
static inline size_t scaled_bytes(uint64_t size) {
    return size == 4 || size == 8 || size == 16 || size == 32 ? (size_t)size : 0;
}

/* The bytes of a record or a state that a function wrote, if it had so much room and returned this length. */
static inline size_t bytes_written(const Function *function, size_t room, uint64_t length) {
    return length > room ? 0 : length && strstr(function->name, "TwosComplement") ? room : (size_t)length;
}

/* Whether the argument is a pointer to an int32_t. */
static inline bool points_to_integer(Parameter parameter) {
    return (parameter.kind == AN_EXPONENT || parameter.kind == A_SCALE) && parameter.access != BY_VALUE;
}
