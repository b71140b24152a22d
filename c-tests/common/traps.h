/* Notices SIGFPE, by which a library reports a trapped condition. */
#pragma once

#include <setjmp.h>
#include <stdbool.h>

void catch_traps(void);

/* Whether there was a trap since the last call. */
bool take_trap(void);

/* Until this is called with NULL, the handler jumps here and does not return. */
void jump_on_trap(sigjmp_buf *target);
