/* Calls that are written out, rather than generated. */
#pragma once

#include "sweep.h"

typedef struct {
    const char *name; /* what follows decNumber, or the whole of one that starts with rdec */
    const char *operands[MAX_OPERANDS];
} Job;

/* In the widest exponent range that the function accepts. */
Call call_for(Job job, int32_t precision);

/* Jobs that need hundreds of megabytes at the greatest precision that they accept. */
extern const Job HUGE_JOBS[];
extern const size_t HUGE_JOB_COUNT;

/* `pattern` with its # replaced by `count` copies of `digit`. */
const char *stretched(const char *pattern, char digit, size_t count);
