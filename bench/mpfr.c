/* Times MPFR with as many bits, on one pair of operands. It is binary, and so no peer. */
#include "row.h"

#include <mpfr.h>

/* The first call fills MPFR's cache of constants. */
#define TIME_IF(name, call) \
    if (is(row->operation, name)) call, time = TIMED(1, call)

double time_mpfr(const struct row *row) {
    mpfr_t a, b, result;
    mpfr_inits2(row->digits * 3.3220 + 1, a, b, result, (mpfr_ptr)NULL);
    mpfr_set_str(a, row->first[0], 10, MPFR_RNDN);
    mpfr_set_str(b, row->second[0], 10, MPFR_RNDN);
    double time = NAN;
    TIME_IF("Multiply", mpfr_mul(result, a, b, MPFR_RNDN));
    TIME_IF("Divide", mpfr_div(result, a, b, MPFR_RNDN));
    TIME_IF("SquareRoot", mpfr_sqrt(result, a, MPFR_RNDN));
    TIME_IF("Exp", mpfr_exp(result, a, MPFR_RNDN));
    TIME_IF("Ln", mpfr_log(result, a, MPFR_RNDN));
    TIME_IF("Log10", mpfr_log10(result, a, MPFR_RNDN));
    TIME_IF("Power", mpfr_pow(result, a, b, MPFR_RNDN));
    mpfr_clears(a, b, result, (mpfr_ptr)NULL);
    return time;
}
