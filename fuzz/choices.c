#include "choices.h"

static const uint8_t *bytes;
static size_t byte_count, used;

void choose_by(const uint8_t *input, size_t size) {
    bytes = input;
    byte_count = size;
    used = 0;
}

void seed_random(uint64_t seed, uint64_t case_number) { used = (size_t)(seed + case_number); }

/* As few bytes as can reach `most`, so that a change to one choice leaves the others alone. */
static uint64_t take(uint64_t most) {
    uint64_t bits = 0;
    for (int shift = 0; shift < 64 && most >> shift; shift += 8) bits |= (uint64_t)bytes[used++ % byte_count] << shift;
    return bits;
}

uint64_t random_bits(void) { return take(UINT64_MAX); }

/* A value in the range stands for itself, so the fuzzer can plant what it has seen the library compare with. */
int64_t between(int64_t low, int64_t high) {
    uint64_t span = (uint64_t)(high - low);
    return low + (int64_t)((take(span) - (uint64_t)low) % (span + 1));
}

bool one_in(int chances) { return between(1, chances) == 1; }
