/* The functions that decTest has no operation for. A case names one by its C name. */
#pragma once

#include "case.h"
#include "library.h"

/* A signature is a letter for the return value, a colon, and a letter for each parameter.

   Returns: - nothing, p its first writable argument or NULL, i a 32-bit integer, s text, v text that may differ.

   Each of these parameters takes one operand of the case:
     e  an encoding            E  the same, also written      w  an encoding of the next wider format
     n  a decNumber            M  the same, also written      t  text
     b  bytes, as x and hex    i  an integer                  j  a pointer to an integer
     C  the case's context, with the operand as its status   K  the same, only read

   These take none:
     c  the case's context     R  room for an encoding        W  room for a wider encoding
     N  room for a decNumber   T  room for text               I  room for an integer
     B  room for a byte for each digit                        P  room for packed digits

   The answer lists what was returned, written and printed, separated by commas. */

/* Each parameter that takes an operand also has a word here, which says what kind of value suits it. */
typedef struct {
    Operation operation; /* first, so that a case's operation leads back here */
    const Format *format;
    bool interchange; /* one of decimal32, decimal64 and decimal128 */
    const char *signature, *operand_kinds;
} ApiFunction;

const ApiFunction *api_functions(size_t *count);
const Operation *find_api_operation(const char *name);

/* Why the operands do not suit the signature, or NULL. */
const char *check_api_operands(const Case *test);

Answer run_api_case(const Library *library, const Case *test);

static inline const ApiFunction *api_function_of(const Case *test) { return (const ApiFunction *)test->operation; }
static inline bool takes_operand(char parameter) { return strchr("eEwnMtbijCK", parameter); }
