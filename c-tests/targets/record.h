/* A library that stands in front of rdecimal, and appends each call to the file that RDECIMAL_TRANSCRIPT names.
   catalogue.py writes its functions, each of which calls `record`. It serves one thread. */
#pragma once

#include "invoke.h"

/* `call` calls `real`, which is rdecimal's own function. */
uint64_t record(const Function *function, const uint64_t *words, uint64_t (*call)(void *real, const uint64_t *words));
