/* An allocator for the library that counts, and refuses when told to. */
#pragma once

#include "perform.h"

typedef struct {
    long refused_request; /* counted from 1; 0 for none */
    bool keeps_refusing;  /* the requests after that one too */
    size_t most_bytes;    /* held at once; 0 for no limit */
} Budget;

typedef struct {
    long requests, refusals;
    size_t bytes_held; /* after a call, what leaked */
} Usage;

/* What the last `perform_within` used. */
extern Usage usage;

/* It counts from zero, until `rdecSetAllocator` removes it. */
void install_allocator(Budget budget);

Result perform_within(Budget budget, const Call *call, Placement placement, Caller *caller);
