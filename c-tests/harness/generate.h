/* The sources of generated cases. */
#pragma once

#include "case.h"

/* Fills in the case with this number, or returns false when there are no more. `size` is the user's COUNT. */
typedef bool Generator(Case *test, uint64_t number, uint64_t size);

/* `size` cases of decTest's operations. */
Generator generate_arithmetic;

/* Likewise, for rdecBid64 and rdecBid128. */
Generator generate_bid;

/* For each small precision and each operation: every case if there are at most `size`, else a sample of `size`. */
Generator generate_small;

/* Every declet in every position, then `size` calls of any function. */
Generator generate_api;

/* Chooses a context and operands for the case's operation and format. */
void choose_context(Case *test);
void choose_operands(Case *test);

static inline Value text_value(const char *text) { return (Value){.kind = TEXT, .text = text}; }
