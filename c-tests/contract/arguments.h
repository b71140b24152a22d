/* Arguments for any function, in scratch memory. */
#pragma once

#include "perform.h"
#include "samples.h"

/* Results have room for this many digits at most, so a check that allows a greater precision limits the heap. */
enum { LONGEST_RESULT = 1 << 21 };

Call awkward_call(const Function *function, decContext context);

/* A call whose operands, of whatever type, have these values. A column's are separated by spaces. A specification and
   places count as operands. */
Call call_with(const Function *function, decContext context, const char *const *operands);

/* Lets each decNumber of the result have LONGEST_RESULT more digits. */
void allow_longest_result(Call *call);
