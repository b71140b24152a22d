/* Times mpdecimal, the peer of decNumber's rows. */
#include <mpdecimal.h>

#include "row.h"

#define OR_NOTHING(name, function) is(operation, name) ? (calculation)(void (*)(void))function:

typedef void (*calculation)();

static calculation of_two(const char *operation) {
    return OR_NOTHING("Add", mpd_qadd) OR_NOTHING("Subtract", mpd_qsub) OR_NOTHING("Multiply", mpd_qmul)
        OR_NOTHING("Divide", mpd_qdiv) OR_NOTHING("Quantize", mpd_qquantize) OR_NOTHING("Compare", mpd_qcompare)
        OR_NOTHING("Power", mpd_qpow) OR_NOTHING("Remainder", mpd_qrem) OR_NOTHING("DivideInteger", mpd_qdivint) NULL;
}

static calculation of_one(const char *operation) {
    return OR_NOTHING("SquareRoot", mpd_qsqrt) OR_NOTHING("Exp", mpd_qexp) OR_NOTHING("Ln", mpd_qln)
        OR_NOTHING("Log10", mpd_qlog10) NULL;
}

static mpd_t **parsed(char *const *texts, int count, const mpd_context_t *context) {
    mpd_t **numbers = scratch(count * sizeof *numbers);
    uint32_t status = 0;
    for (int i = 0; i < count; i++) mpd_qset_string(numbers[i] = mpd_qnew(), texts[i], context, &status);
    return numbers;
}

static void release(mpd_t **numbers, int count) {
    while (count--) mpd_del(numbers[count]);
}

double time_mpdecimal(const struct row *row) {
    mpd_context_t context;
    mpd_maxcontext(&context);
    context.prec = row->digits, context.emax = 999999, context.emin = -999999;
    context.round = MPD_ROUND_HALF_EVEN, context.traps = 0;
    const int count = row->count;
    mpd_t **a = parsed(row->first, count, &context), **b = parsed(row->second, count, &context);
    mpd_t **values = parsed((char **)BILL_VALUES, VALUES, &context), *result = values[TOTAL];
    const calculation binary = of_two(row->operation), unary = of_one(row->operation);
    uint32_t status = 0;
#define REST &context, &status
#define VALUE(index) values[index]
#define MULTIPLY(to, rate, by) mpd_qmul(values[to], values[rate], by, REST)
#define ADD(to, a, b) mpd_qadd(values[to], values[a], values[b], REST)
#define TO_CENTS(at, down) \
    context.round = down ? MPD_ROUND_DOWN : MPD_ROUND_HALF_EVEN, \
    mpd_qquantize(values[at], values[at], values[CENT], REST)
#define PRINT(at) mpd_free(mpd_to_sci(values[at], 1))
    double time = NAN;
    if (binary) time = TIMED(count, binary(result, a[i], b[i], REST));
    if (unary) time = TIMED(count, unary(result, a[i], REST));
    if (is(row->operation, "FMA")) time = TIMED(count, mpd_qfma(result, a[i], b[i], a[count - 1 - i], REST));
    if (is(row->operation, "FromString")) time = TIMED(count, mpd_qset_string(result, row->first[i], REST));
    if (is(row->operation, "ToString")) time = TIMED(count, mpd_free(mpd_to_sci(a[i], 1)));
    if (is(row->operation, "telco")) time = TIMED(count, BILL_CALL(a[i]));
    release(a, count), release(b, count), release(values, VALUES);
    return time;
}
