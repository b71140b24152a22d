#include "accumulators.h"

#include "columns.h"
#include "random.h"
#include "samples.h"
#include "xxh64.h"

enum { LIMB_DIGITS = 18, GREATEST_INDEX = 686, LEAST_INDEX = -687, LEAST_EXPONENT = -12352, GREATEST_EXPONENT = 12289 };
static const int64_t HALF_A_LIMB = 500000000000000000;

static void put(uint8_t *bytes, uint64_t integer, size_t size) {
    for (; size; integer >>= 8) bytes[--size] = (uint8_t)integer;
}

static State with_right_checksum(State state) {
    if (state.length < STATE_CHECKSUM_BYTES) return state;
    size_t covered = state.length - STATE_CHECKSUM_BYTES;
    put(state.bytes + covered, xxh64(state.bytes, covered), STATE_CHECKSUM_BYTES);
    return state;
}

bool has_right_checksum(State state) {
    State copy = {memcpy(scratch(state.length), state.bytes, state.length), state.length};
    return state.length >= STATE_CHECKSUM_BYTES && !memcmp(with_right_checksum(copy).bytes, state.bytes, state.length);
}

static int64_t awkward_digit(void) {
    if (one_in(4)) return (one_in(2) ? HALF_A_LIMB : -HALF_A_LIMB) + between(-1, 1);
    return between(-HALF_A_LIMB, HALF_A_LIMB - 1) >> (one_in(2) ? between(0, 59) : 0);
}

/* Each field is in its range or next to it, and they agree more often than not. */
static State made_up_state(void) {
    static const uint8_t FLAGS[] = {0,
                                    STATE_POSITIVE | STATE_NEGATIVE,
                                    STATE_INFINITE | STATE_NEGATIVE,
                                    STATE_INVALID,
                                    STATE_OUT_OF_MEMORY,
                                    STATE_NAN | STATE_POSITIVE,
                                    STATE_NAN | STATE_NEGATIVE | STATE_SIGNALING | STATE_INVALID};
    bool is_finite = !one_in(3), is_full = is_finite && one_in(100);
    int64_t entries = is_full ? GREATEST_INDEX - LEAST_INDEX + 1 : between(0, is_finite ? 5 : 2);
    int64_t index = !is_finite             ? -one_in(9)
                    : is_full || one_in(4) ? LEAST_INDEX - one_in(9)
                    : one_in(3)            ? GREATEST_INDEX - between(0, 5)
                                           : between(-3, 3);
    int64_t exponent = LIMB_DIGITS * index, digit = 0;
    exponent = exponent < LEAST_EXPONENT ? LEAST_EXPONENT : exponent > GREATEST_EXPONENT ? GREATEST_EXPONENT : exponent;
    State state = {.length = STATE_HEADER_BYTES + STATE_ENTRY_BYTES * (size_t)entries + STATE_CHECKSUM_BYTES};
    uint8_t *entry = (state.bytes = scratch(state.length)) + STATE_HEADER_BYTES;
    for (; entries--; entry += STATE_ENTRY_BYTES, index += !is_full && one_in(6) ? between(-1, 300) : 1) {
        digit = is_full ? between(1, HALF_A_LIMB - 1) : awkward_digit();
        /* The least exponent lies 14 digits into its limb. */
        if (index == LEAST_INDEX && !one_in(9)) digit -= digit % (HALF_A_LIMB / 5000);
        put(entry, (uint64_t)index, 2);
        put(entry + 2, (uint64_t)digit, 8);
    }
    state.bytes[0] = 1;
    state.bytes[STATE_FLAGS_AT] = !is_finite ? ANY_OF(FLAGS) : digit < 0 ? STATE_NEGATIVE : STATE_POSITIVE;
    put(state.bytes + 2, (uint64_t)(exponent + (one_in(6) ? between(-1, 1) : 0)), 2);
    return with_right_checksum(state);
}

static const decNumber *const *numbers(size_t count) {
    Case shape = case_for(plain_context(0), &FORMATS[QUAD]);
    const char **numerals = awkward_column(&shape, count, DECQUAD_Pmax);
    const decNumber **column = scratch(count * sizeof *column);
    for (size_t i = 0; i < count; i++) column[i] = number_of(numerals[i]);
    return column;
}

const rdecAccumulator *awkward_accumulator(void) {
    rdecAccumulator *accumulator = memset(scratch(sizeof *accumulator), 0, sizeof *accumulator);
    if (one_in(3)) {
        State state = made_up_state();
        if (!rdecAccumulatorFromBytes(accumulator, state.bytes, state.length) && !one_in(4))
            rdecAccumulatorZero(accumulator);
    }
    size_t count = (size_t)between(0, 5);
    const decNumber *const *terms = numbers(count);
    if (one_in(3)) rdecNumberAccumulateDot(accumulator, terms, numbers(count), count);
    else rdecNumberAccumulate(accumulator, terms, count);
    /* Doubling fills the words whose carries are put off. */
    for (int64_t doublings = one_in(12) ? between(1, 12) : 0; doublings; doublings--)
        rdecAccumulatorMerge(accumulator, accumulator);
    return accumulator;
}

State state_of(const rdecAccumulator *accumulator) {
    uint8_t *bytes = scratch(RDECIMAL_ACCUMULATOR_BYTES);
    return (State){bytes, rdecAccumulatorToBytes(accumulator, bytes, RDECIMAL_ACCUMULATOR_BYTES)};
}

static State damaged(State state) {
    size_t place = (size_t)between(0, one_in(2) ? STATE_HEADER_BYTES - 1 : (int64_t)state.length - 1);
    switch (between(0, 3)) {
    case 0: state.bytes[place] ^= 1 << between(0, 7); return state;
    case 1: state.bytes[place] = (uint8_t)between(0, UINT8_MAX); return state;
    case 2: return (State){state.bytes, one_in(2) ? place : state.length - STATE_ENTRY_BYTES};
    default: {
        size_t length = state.length + (size_t)(one_in(2) ? STATE_ENTRY_BYTES : between(1, 12));
        return (State){memcpy(any_bytes(length, 0), state.bytes, state.length), length};
    }
    }
}

State awkward_state(void) {
    State state;
    if (one_in(8)) {
        state.length = (size_t)between(0, 63);
        state.bytes = any_bytes(state.length, 0);
    } else {
        state = one_in(2) ? made_up_state() : state_of(awkward_accumulator());
        if (one_in(2)) return state;
        state = damaged(state);
    }
    return one_in(6) ? state : with_right_checksum(state);
}
