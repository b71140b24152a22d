/* Where a library keeps a decNumber's units. The two libraries differ when ours has units of 18 digits, which
   decNumber lacks. The fields before the units are the same in every layout. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
    int digits_per_unit;
    size_t unit_bytes, units_offset, alignment;
} Layout;

Layout our_layout(void);
Layout reference_layout(void);

/* The size of a decNumber that ends with its last unit. */
size_t number_bytes(Layout layout, size_t digits);

uint64_t unit_of(Layout layout, const void *number, int32_t index);
