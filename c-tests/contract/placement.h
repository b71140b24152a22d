/* Puts a call's arguments in memory. */
#pragma once

#include "call.h"

typedef struct Block {
    uint8_t *start;    /* as the library sees it */
    uint8_t *writable; /* the same bytes, even if the library may only read them */
    size_t size, slack;
    bool is_filled;         /* with a known byte, wherever it has no contents */
    struct Block *elements; /* of a column of decNumbers, whose own block holds the pointers */
} Block;

/* One for each parameter. That of a value or a null pointer has no start. */
void place_arguments(const Call *call, Placement placement, Block *blocks);
void release_arguments(const Call *call, Placement placement, const Block *blocks);

/* Whether the block's bytes from `offset` on, its slack included, are as they were placed. */
bool is_untouched_from(Block block, size_t offset);
