/* Counting what holds and reporting what does not. */
#pragma once

#include "perform.h"

typedef struct {
    uint64_t seed;
    int percent;           /* of each check's usual number of trials */
    const char *functions; /* unless null, a sweep calls only those with one of these words in their names */
    FILE *report;          /* standard output itself is discarded, because the Show functions print */
    long passed, failed, skipped;
} Verdict;

extern Verdict verdict;

/* Counts one check. The explanation of a failure is put together only then. */
#define expect(condition, ...) ((condition) ? (verdict.passed++, true) : (fail(__VA_ARGS__), false))
void fail(const char *format, ...) PRINTF_LIKE(1);

/* Counts one check that cannot run here. */
void skip(const char *reason);

/* The call that failures are about, or NULL. */
void set_subject(const Call *call);

/* for (Trials trials = begin_trials(...); next_trial(&trials);) gives each trial a random sequence of its own,
   and releases its scratch memory. */
typedef struct {
    uint64_t sequence;
    long left;
    size_t mark;
} Trials;

Trials begin_trials(const char *name, int usual_count);
bool next_trial(Trials *trials);
