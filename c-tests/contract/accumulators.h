/* Accumulators and their bytes, in scratch memory. */
#pragma once

#include "invoke.h"

/* The bytes have a version, flags and an exponent; entries of an index and a digit; and a checksum. */
enum { STATE_FLAGS_AT = 1, STATE_HEADER_BYTES = 4, STATE_ENTRY_BYTES = 10, STATE_CHECKSUM_BYTES = 8 };
enum {
    STATE_POSITIVE = 1,
    STATE_NEGATIVE = 2,
    STATE_INFINITE = 4,
    STATE_NAN = 8,
    STATE_SIGNALING = 16,
    STATE_INVALID = 32,
    STATE_OUT_OF_MEMORY = 64,
};

typedef struct {
    uint8_t *bytes;
    size_t length;
} State;

const rdecAccumulator *awkward_accumulator(void);
State state_of(const rdecAccumulator *accumulator);

/* Good bytes, damaged ones, or made-up fields. Most have the right checksum. */
State awkward_state(void);

bool has_right_checksum(State state);
