/* Gives up a case from any depth of calls, once the library has been caught in a fault. */
#pragma once

#include <setjmp.h>

#include "support.h"

/* Whoever runs a case calls setjmp on this first. */
extern jmp_buf case_abandoned;

/* Jumps to `case_abandoned`. */
_Noreturn void abandon_case(const char *format, ...) PRINTF_LIKE(1);

/* The text of the last `abandon_case`. */
const char *abandon_reason(void);
