#include "xxh64.h"

static const uint64_t PRIME_1 = 0x9e3779b185ebca87, PRIME_2 = 0xc2b2ae3d27d4eb4f, PRIME_3 = 0x165667b19e3779f9,
                      PRIME_4 = 0x85ebca77c2b2ae63, PRIME_5 = 0x27d4eb2f165667c5;

enum { LANES = 4, STRIPE_BYTES = 8 * LANES };

static uint64_t rotated(uint64_t word, int bits) { return word << bits | word >> (64 - bits); }

static uint64_t absorb(uint64_t lane, uint64_t word) { return rotated(lane + word * PRIME_2, 31) * PRIME_1; }

/* Reads a little-endian integer, and moves past it. */
static uint64_t take(const uint8_t **bytes, int size) {
    uint64_t word = 0;
    for (int i = 0; i < size; i++) word |= (uint64_t)*(*bytes)++ << 8 * i;
    return word;
}

static uint64_t hash_of_stripes(const uint8_t **bytes, size_t stripes) {
    uint64_t lanes[LANES] = {PRIME_1 + PRIME_2, PRIME_2, 0, -PRIME_1};
    for (size_t i = 0; i < LANES * stripes; i++) lanes[i % LANES] = absorb(lanes[i % LANES], take(bytes, 8));
    uint64_t hash = rotated(lanes[0], 1) + rotated(lanes[1], 7) + rotated(lanes[2], 12) + rotated(lanes[3], 18);
    for (int i = 0; i < LANES; i++) hash = (hash ^ absorb(0, lanes[i])) * PRIME_1 + PRIME_4;
    return hash;
}

uint64_t xxh64(const uint8_t *bytes, size_t count) {
    const uint8_t *end = bytes + count;
    uint64_t hash = count + (count < STRIPE_BYTES ? PRIME_5 : hash_of_stripes(&bytes, count / STRIPE_BYTES));
    while (end - bytes >= 8) hash = rotated(hash ^ absorb(0, take(&bytes, 8)), 27) * PRIME_1 + PRIME_4;
    if (end - bytes >= 4) hash = rotated(hash ^ take(&bytes, 4) * PRIME_1, 23) * PRIME_2 + PRIME_3;
    while (bytes < end) hash = rotated(hash ^ take(&bytes, 1) * PRIME_5, 11) * PRIME_1;
    hash = (hash ^ hash >> 33) * PRIME_2;
    hash = (hash ^ hash >> 29) * PRIME_3;
    return hash ^ hash >> 32;
}
