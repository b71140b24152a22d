/* The generators of c-tests take their choices from the fuzzer's input, in place of a random sequence. */
#pragma once

#include "random.h"

/* The input, which is not empty, repeats if the choices outlast it. */
void choose_by(const uint8_t *input, size_t size);
