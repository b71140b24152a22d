/* Times one row of single calls. Prints nanoseconds per call for rdecimal, decNumber, the peer and MPFR, and whether
   the first two gave the same answer. They take turns on the same operands, and the best round counts. */
#include <dlfcn.h>

#include "decContext.h"
#include "row.h"

enum { OURS, DECNUMBER, PEER, MPFR, LIBRARY_COUNT };

#define MOST_ROUNDS 7
#define NANOSECONDS_FOR_A_ROW 1.5e9
/* Beyond this decNumber needs minutes. */
#define MOST_DIGITS_FOR_DECNUMBER 20000

static struct library load(const char *path, const char *symbol_prefix, const char *symbol_suffix) {
    void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!handle) die("%s", dlerror());
    return (struct library){handle, symbol_prefix, symbol_suffix};
}

static void set_option(struct row *row, const char *option) {
    static const char *const MODES[] = {"ceiling", "up", "half_up", "half_even", "half_down", "down", "floor", "05up"};
    for (size_t mode = 0; mode < COUNT_OF(MODES); mode++)
        if (is(option, MODES[mode])) {
            row->rounding = mode;
            return;
        }
    if (is(option, "clamp")) row->clamp = true;
    else if (is(option, "running")) row->running = true;
    else die("there is no option `%s`", option);
}

int main(int count, char **arguments) {
    if (count < 8) die("usage: timer OURS.so DECNUMBER.so FAMILY OPERATION DIGITS COUNT SHAPE [OPTION...]");
    const struct library ours = load(arguments[1], SYMBOL_PREFIX, SYMBOL_SUFFIX), reference = load(arguments[2], "", "");
    struct row row = {.family = arguments[3], .operation = arguments[4], .digits = atoi(arguments[5]),
                      .count = atoi(arguments[6]), .shape = arguments[7], .rounding = DEC_ROUND_HALF_EVEN};
    if (row.digits < 1 || row.count < 1) die("DIGITS and COUNT must be positive numbers");
    for (int at = 8; at < count; at++) set_option(&row, arguments[at]);
    make_operands(&row);

    bool agree = true;
    double best[LIBRARY_COUNT] = {NAN, NAN, NAN, NAN}, began = nanoseconds();
    for (int round = 0; round < MOST_ROUNDS && nanoseconds() - began < NANOSECONDS_FOR_A_ROW; round++) {
        size_t mark = scratch_mark();
        const char *our_answer, *their_answer;
        best[OURS] = fmin(best[OURS], time_interface(&ours, &row, &our_answer));
        if (row.digits <= MOST_DIGITS_FOR_DECNUMBER) {
            best[DECNUMBER] = fmin(best[DECNUMBER], time_interface(&reference, &row, &their_answer));
            agree &= is(our_answer, their_answer);
        }
#if PEERS
        /* The peers are timed only in the usual context, which is that of a row without options. */
        if (count == 8)
            best[PEER] = fmin(best[PEER], (is(row.family, "decNumber") ? time_mpdecimal : time_intel)(&row));
        if (is(row.shape, "unit")) best[MPFR] = fmin(best[MPFR], time_mpfr(&row));
#endif
        release_scratch(mark);
    }
    printf("%.2f %.2f %.2f %.2f %s\n", best[OURS], best[DECNUMBER], best[PEER], best[MPFR], agree ? "agree" : "differ");
    return 0;
}
