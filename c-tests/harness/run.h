/* Carries out one case through a library's C interface. */
#pragma once

#include "case.h"
#include "library.h"

Answer run_case(const Library *library, const Case *test);

/* Why the case's functions cannot run it, or NULL. */
const char *obstacle(const Case *test);
