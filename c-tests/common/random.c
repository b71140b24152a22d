#include "random.h"

static uint64_t state;

/* SplitMix64. */
uint64_t random_bits(void) {
    uint64_t bits = state += 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

void seed_random(uint64_t seed, uint64_t case_number) {
    state = seed;
    state = random_bits() ^ case_number;
    state = random_bits();
}

int64_t between(int64_t low, int64_t high) { return low + (int64_t)(random_bits() % (uint64_t)(high - low + 1)); }

bool one_in(int chances) { return between(1, chances) == 1; }
