/* Contexts, numbers and bytes for the checks, in scratch memory. */
#pragma once

#include "call.h"
#include "shapes.h"

enum { LONGEST_EVERYDAY = 1500 };

/* The widest exponent range that exp and ln accept, with no traps. */
decContext plain_context(int32_t precision);

/* The context in which every number is read exactly. */
decContext widest_context(void);

/* Any mode, exponent range and clamp. */
decContext legal_context(int32_t precision);

/* Most often a short one. */
int32_t awkward_precision(void);

/* What shapes.h needs to suit the context, or the format if there is one. */
Case case_for(decContext context, const Format *format);

/* A numeral or a special value that suits the context, and fits the format if there is one. */
const char *awkward_operand(decContext context, const Format *format);
const char *awkward_string(decContext context);
decNumber *number_of(const char *text);

/* Bytes of `least` or more, and then a NUL. Under the fuzzer they are those of its input. */
uint8_t *any_bytes(size_t count, int least);
