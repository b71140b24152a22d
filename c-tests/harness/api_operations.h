/* IBM's functions that decTest has no operation for. A case names one by its C name.

   The case has an operand for each parameter that brings a value in, in the order of the parameters:

     an encoding   #hex or 64#number        digits, plain or packed   x and hex
     a decNumber   a number                 anything else             text, or an integer

   A decContext function's context takes an operand too, which is its status. Any other context is the case's own. */
#pragma once

#include "case.h"
#include "catalogue.h"

typedef struct {
    Operation operation; /* first, so that a case's operation leads back here */
    const Function *function;
} ApiOperation;

const ApiOperation *api_operations(size_t *count);
const Operation *find_api_operation(const char *name);

/* Whether the case has an operand for the parameter at this position. */
bool takes_operand(const Function *function, int position);

/* Why the operands do not suit the function's parameters, or NULL. */
const char *check_api_operands(const Case *test);

/* The case's operation must be one of `api_operations`. */
static inline const Function *function_of(const Case *test) {
    return ((const ApiOperation *)test->operation)->function;
}

static inline bool is_context_function(const Function *function) { return is_named_like(function, "decContext"); }
