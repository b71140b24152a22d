/* What the functions of whole columns take, in scratch memory. */
#pragma once

#include "invoke.h"
#include "shapes.h"

/* Up to some hundred, and fewer of long elements. Most often a few. */
size_t awkward_count(int64_t digits);

/* Numerals in runs: money, mixed scales, full lengths, far exponents, and the negatives of earlier ones. Some columns
   have special values too. */
const char **awkward_column(const Case *shape, size_t count, int64_t full_length);

int32_t awkward_places(void);

/* Of a scaled integer, in bytes. A few are sizes that the library must refuse. */
size_t awkward_integer_size(void);
const uint8_t *awkward_scaled_integers(size_t size, size_t count);
