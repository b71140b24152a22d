/* Makes a call, and inspects what came of it. */
#pragma once

#include "call.h"

typedef struct {
    uint64_t returned; /* a pointer into an argument becomes its position and offset */
    uint64_t digest;   /* of all that was written */
    uint32_t status;
    int32_t digits; /* of a decNumber result, or the most in a column of them */
    bool is_nan;    /* of a decNumber or an encoded result, or of any in a column */
    size_t written[MOST_PARAMETERS];
    const char *fault; /* a changed operand, a stray write or a malformed result; or NULL */
} Result;

/* Makes the call itself, for a check that must stand between the arguments and the library. */
typedef uint64_t Caller(const Function *function, const uint64_t *words);

/* Several threads may use ON_HEAP at once. A null `caller` calls directly. */
Result perform_with(const Call *call, Placement placement, Caller *caller);
static inline Result perform(const Call *call) { return perform_with(call, ON_HEAP, NULL); }

bool same_result(const Result *a, const Result *b);
