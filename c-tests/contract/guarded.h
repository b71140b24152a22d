/* Pages between two unmapped ones. */
#pragma once

#include "invoke.h"

/* Two views of the same memory. */
typedef struct {
    uint8_t *writable, *read_only;
    size_t size;
} Guarded;

/* At least `size` bytes, which last until the same slot, below twice MOST_PARAMETERS, is asked for again. */
Guarded guarded_pages(int slot, size_t size);
