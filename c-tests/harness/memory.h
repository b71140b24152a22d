/* Memory for the arguments of a call, laid out so that a stray read or write shows. */
#pragma once

#include "case.h"
#include "library.h"

/* Room for a result, filled with a known byte. */
typedef struct {
    void *start;
    size_t watched_bytes;
} Output;

Output new_output(size_t bytes);

/* Abandons the case if a strict library wrote beyond the first `bytes`. */
void check_output(const Library *library, Output output, size_t bytes);

/* A read-only copy that, for a strict library, ends as near to an unmapped page as `alignment` allows.
   It lasts until the same slot (0 to MAX_OPERANDS - 1) is used again. */
const void *guarded_copy(const Library *library, int slot, const void *source, size_t bytes, size_t alignment);
