/* Runs cases in child processes, so that a crash or a hang costs one answer and not the run. */
#pragma once

#include "case.h"
#include "library.h"

/* Returns one answer for each case, in scratch memory. A case with a skip reason is not run. A case that
   uses more than `milliseconds` of processor time is stopped. */
Answer *run_cases(const Library *library, const Case *cases, size_t count, long milliseconds);
