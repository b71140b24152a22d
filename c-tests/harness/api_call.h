/* Carries out a case that names a C function: see api_operations.h. */
#pragma once

#include "case.h"
#include "library.h"

/* The answer lists what was returned, written and printed, separated by commas. */
Answer run_api_case(const Library *library, const Case *test);
