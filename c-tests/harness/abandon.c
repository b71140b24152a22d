#include "abandon.h"

#include <stdarg.h>

jmp_buf case_abandoned;
static char reason[512];

void abandon_case(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    longjmp(case_abandoned, 1);
}

const char *abandon_reason(void) { return reason; }
