/* One call of any function: its arguments, where they are put, and what came of it. */
#pragma once

#include "invoke.h"

typedef struct {
    uint64_t word;        /* if it is passed by value */
    const void *contents; /* if it is read or updated */
    size_t size;          /* of the contents */
    size_t room;          /* for what the function writes */
} Argument;

typedef struct {
    const Function *function;
    Argument arguments[MOST_PARAMETERS];
    decContext context; /* the contents of a context argument */
    unsigned aliased;   /* a bit for each of the arguments that are one and the same pointer */
} Call;

typedef enum {
    ON_HEAP,        /* each in a block of its own, whose ends valgrind watches */
    BEFORE_A_GUARD, /* ending at an unmapped page, as nearly as alignment allows; operands are read-only */
    AFTER_A_GUARD,  /* likewise, starting at the end of one */
    AT_ODD_ADDRESS, /* likewise, but a byte later if the type allows */
} Placement;

typedef struct {
    uint64_t returned; /* a pointer into an argument becomes its position and offset */
    uint64_t digest;   /* of all that was written */
    uint32_t status;
    int32_t digits; /* of a decNumber result */
    bool is_nan;    /* of a decNumber or an encoded result */
    size_t written[MOST_PARAMETERS];
    const char *fault; /* a changed operand, a stray write or a malformed result; or NULL */
} Result;

/* Makes the call itself, for a check that must stand between the arguments and the library. */
typedef uint64_t Caller(const Function *function, const uint64_t *words);

/* Several threads may use ON_HEAP at once. A null `caller` calls directly. */
Result perform_with(const Call *call, Placement placement, Caller *caller);
static inline Result perform(const Call *call) { return perform_with(call, ON_HEAP, NULL); }

bool same_result(const Result *a, const Result *b);
const char *show_call(const Call *call);

static inline bool is_encoded_nan(const uint8_t *bytes, size_t size) {
    return (bytes[__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 0 : size - 1] & DECIMAL_NaN) == DECIMAL_NaN;
}

/* The size of a decNumber that ends with its last unit. */
static inline size_t size_of_number(size_t digits) {
    return offsetof(decNumber, lsu) + (digits + DECDPUN - 1) / DECDPUN * sizeof(decNumberUnit);
}
