/* The checksum of an accumulator's bytes, so that a test can damage them and still reach the checks of their fields. */
#pragma once

#include "support.h"

/* With a seed of 0. */
uint64_t xxh64(const uint8_t *bytes, size_t count);
