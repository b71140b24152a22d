/* Times Intel's library, the peer of decDouble's and decQuad's rows. Its numbers are in the BID encoding. */
#define DECIMAL_CALL_BY_REFERENCE 0
#define DECIMAL_GLOBAL_ROUNDING 0
#define DECIMAL_GLOBAL_EXCEPTION_FLAGS 0
#include <wchar.h>

#include <bid_conf.h>
#include <bid_functions.h>

#include "row.h"

#define NEAREST BID_ROUNDING_TO_NEAREST, &flags
#define VALUE(index) values[index]
#define MULTIPLY(to, rate, by) values[to] = multiply(values[rate], by, NEAREST)
#define ADD(to, a, b) values[to] = add(values[a], values[b], NEAREST)
#define TO_CENTS(at, down) \
    values[at] = quantize(values[at], values[CENT], down ? BID_ROUNDING_TO_ZERO : BID_ROUNDING_TO_NEAREST, &flags)
#define PRINT(at) print(text, values[at], &flags)
#define TIME_IF(name, ...) \
    if (is(row->operation, name)) return TIMED(count, __VA_ARGS__)

#define DEFINE_TIMER(BITS)                                                                                             \
    static double time_bid##BITS(const struct row *row) {                                                              \
        typedef BID_UINT##BITS number;                                                                                 \
        const __auto_type add = bid##BITS##_add;                                                                       \
        const __auto_type multiply = bid##BITS##_mul;                                                                  \
        const __auto_type quantize = bid##BITS##_quantize;                                                             \
        const __auto_type parse = bid##BITS##_from_string;                                                             \
        const __auto_type print = bid##BITS##_to_string;                                                               \
        const int count = row->count;                                                                                  \
        _IDEC_flags flags = 0;                                                                                         \
        char text[64];                                                                                                 \
        number *a = scratch(count * sizeof *a), *b = scratch(count * sizeof *b), values[VALUES];                       \
        for (int i = 0; i < count; i++) a[i] = parse(row->first[i], NEAREST), b[i] = parse(row->second[i], NEAREST);   \
        for (int i = 0; i < VALUES; i++) values[i] = parse((char *)BILL_VALUES[i], NEAREST);                           \
        TIME_IF("Add", add(a[i], b[i], NEAREST));                                                                      \
        TIME_IF("Subtract", bid##BITS##_sub(a[i], b[i], NEAREST));                                                     \
        TIME_IF("Multiply", multiply(a[i], b[i], NEAREST));                                                            \
        TIME_IF("Divide", bid##BITS##_div(a[i], b[i], NEAREST));                                                       \
        TIME_IF("FMA", bid##BITS##_fma(a[i], b[i], a[count - 1 - i], NEAREST));                                        \
        TIME_IF("Quantize", quantize(a[i], b[i], NEAREST));                                                            \
        TIME_IF("Compare", bid##BITS##_quiet_less(a[i], b[i], &flags));                                                \
        TIME_IF("FromString", parse(row->first[i], NEAREST));                                                          \
        TIME_IF("ToString", print(text, a[i], &flags));                                                                \
        TIME_IF("telco", BILL_CALL(a[i]));                                                                             \
        return NAN;                                                                                                    \
    }

DEFINE_TIMER(64)
DEFINE_TIMER(128)

double time_intel(const struct row *row) { return row->digits == 16 ? time_bid64(row) : time_bid128(row); }
