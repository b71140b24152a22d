/* The bytes of PostgreSQL, Parquet and .NET, in scratch memory. */
#pragma once

#include "call.h"

/* For the function that reads it: the record of that numeral, a damaged one, or made-up fields. */
Argument awkward_record(const Function *function, const char *numeral);
