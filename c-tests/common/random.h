/* Seeded choices. The same seed gives the same cases on every machine. */
#pragma once

#include "support.h"

/* Each case has a sequence of its own, so that it does not depend on the cases before it. */
void seed_random(uint64_t seed, uint64_t case_number);

uint64_t random_bits(void);
int64_t between(int64_t low, int64_t high); /* both included */
bool one_in(int chances);

#define ANY_OF(array) ((array)[between(0, COUNT_OF(array) - 1)])
