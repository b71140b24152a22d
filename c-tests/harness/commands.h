/* What the harness can be asked to do. Each command returns the exit status. */
#pragma once

#include "generate.h"
#include "library.h"

typedef struct {
    const char *ours, *reference, *subset_ours, *subset_reference;
    const char *exceptions; /* the ids of cases that are known to fail, separated by spaces */
    long milliseconds;      /* of processor time, for one case */
    const char *oracle;     /* a shell command */
    uint64_t seed, count;
    bool only_failures;
    bool in_bid;    /* rdecimal runs the cases of decDouble and decQuad in the rdecBid types */
    bool judge_all; /* the oracle sees every case, and not only disagreements */
    char **files;
    int file_count;
} Options;

typedef struct {
    const char *command;
    Generator *generate;
    bool runs_reference, judge_all, calls_every_function;
} Campaign;

int run_generated(const Options *options, const Campaign *campaign);

int run_dectest(const Options *options);

/* Succeeds if a case needs `extended: 0` and the libraries' build settings do not offer it. */
int needs_subset(const Options *options);
