/* One call of any function: its arguments, and where they are put. */
#pragma once

#include "invoke.h"

typedef struct {
    uint64_t word;        /* if it is passed by value */
    const void *contents; /* if it is read or updated; a column's decNumbers lie as `next_number` finds them */
    size_t size;          /* of the contents */
    size_t room;          /* for what the function writes; in a column of decNumbers, for each */
    bool is_null;
} Argument;

typedef struct {
    const Function *function;
    Argument arguments[MOST_PARAMETERS];
    decContext context;     /* the contents of a context argument */
    unsigned aliased;       /* a bit for each of the arguments that are one and the same pointer */
    size_t aliased_element; /* which one the result is, if it is aliased with a column */
    bool is_damaged;        /* an operand may be malformed, and then so may the result */
} Call;

typedef enum {
    ON_HEAP,        /* each in a block of its own, whose ends valgrind watches */
    BEFORE_A_GUARD, /* ending at an unmapped page, as nearly as alignment allows; operands are read-only */
    AFTER_A_GUARD,  /* likewise, starting at the end of one */
    AT_ODD_ADDRESS, /* likewise, but a byte later if the type allows */
} Placement;

const char *show_call(const Call *call);

static inline bool is_aliased(const Call *call, int position) { return call->aliased >> position & 1; }

/* Of the elements in each column. The function must have some. */
static inline size_t count_in(const Call *call) { return call->arguments[position_of(call->function, A_COUNT)].word; }

static inline bool is_encoded_nan(const uint8_t *bytes, size_t size) {
    return (bytes[from_top(0, size)] & DECIMAL_NaN) == DECIMAL_NaN;
}

enum { PADDING_START = offsetof(decNumber, bits) + 1 };

/* The size of a decNumber that ends with its last unit. */
static inline size_t size_of_number(size_t digits) {
    return offsetof(decNumber, lsu) + (digits + DECDPUN - 1) / DECDPUN * sizeof(decNumberUnit);
}

/* A number whose `digits` is below 1 still has one unit. */
static inline size_t size_of(const decNumber *number) {
    return size_of_number(number->digits > 1 ? (size_t)number->digits : 1);
}

static inline size_t unit_count(const decNumber *number) {
    return (size_of(number) - offsetof(decNumber, lsu)) / sizeof(decNumberUnit);
}

static inline size_t padded(size_t size) { return size + -size % _Alignof(decNumber); }

static inline const decNumber *next_number(const decNumber *number) {
    return (const decNumber *)((const uint8_t *)number + padded(size_of(number)));
}

static inline uint64_t ten_to(int power) { return power ? 10 * ten_to(power - 1) : 1; }

/* Whether each unit is below its base, and together they have just the digits that the header names. */
static inline bool has_sound_units(const decNumber *number) {
    if (number->digits < 1) return false;
    const uint64_t base = ten_to(DECDPUN), least_top = ten_to((number->digits - 1) % DECDPUN);
    const decNumberUnit *units = number->lsu;
    int32_t top = (number->digits - 1) / DECDPUN;
    for (int32_t i = 0; i < top; i++)
        if (units[i] >= base) return false;
    return units[top] < 10 * least_top && (units[top] >= least_top || number->digits == 1);
}
