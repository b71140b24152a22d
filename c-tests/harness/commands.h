/* What the harness can be asked to do. Each command returns the exit status. */
#pragma once

#include "library.h"

typedef struct {
    const char *ours, *reference, *subset_ours, *subset_reference;
    const char *exceptions; /* the ids of cases that are known to fail, separated by spaces */
    long milliseconds;      /* of processor time, for one case */
    char **files;
    int file_count;
} Options;

int run_dectest(const Options *options);

/* Succeeds if a case needs `extended: 0` and the libraries' build settings do not offer it. */
int needs_subset(const Options *options);
