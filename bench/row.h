/* One row of the benchmark, and the libraries that can run it. */
#pragma once

#include <math.h>
#include <time.h>

#include "support.h"

struct row {
    const char *family, *operation, *shape;
    int digits, count;
    int rounding; /* decNumber's code */
    bool clamp;   /* with the exponent limits of decimal64 or decimal128 */
    bool running; /* the result is the first operand, as in a running sum */
    char **first, **second;
};

/* A loaded library that has decNumber's interface. */
struct library {
    void *handle;
    const char *symbol_prefix, *symbol_suffix;
};

void make_operands(struct row *row);

/* Each returns nanoseconds per call, or NAN if the library has no such operation. `answer` is the last call's. */
double time_interface(const struct library *library, const struct row *row, const char **answer);
double time_mpdecimal(const struct row *row);
double time_intel(const struct row *row);
double time_mpfr(const struct row *row);

static inline bool is(const char *text, const char *word) { return strcmp(text, word) == 0; }

static inline double nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

/* Runs the statements for each `i` below `count`, over and over for 4 ms, and yields nanoseconds for one `i`. */
#define TIMED(count, ...)                                                                                              \
    ({                                                                                                                 \
        const int limit = count;                                                                                       \
        long calls = 0;                                                                                                \
        double began = nanoseconds(), spent = 0;                                                                       \
        for (long passes = 1; spent < 4e6; passes *= 2) {                                                              \
            for (long pass = 0; pass < passes; pass++)                                                                 \
                for (int i = 0; i < limit; i++) { __VA_ARGS__; }                                                       \
            calls += limit * passes;                                                                                   \
            spent = nanoseconds() - began;                                                                             \
        }                                                                                                              \
        spent / calls;                                                                                                 \
    })

/* A telephone bill, after Cowlishaw's telco benchmark: call `i` lasts `seconds`. The library supplies MULTIPLY, ADD,
   TO_CENTS (to nearest, or down) and PRINT, which take indices into its array of these values. */
enum { LOCAL_RATE, FAR_RATE, BASIC_RATE, DISTANCE_RATE, CENT, BASIC_SUM, DISTANCE_SUM, SUM, PRICE, TAX, TOTAL, VALUES };
extern const char *const BILL_VALUES[VALUES];

#define BILL_CALL(seconds)                                                                                             \
    int is_far = i * 2654435761u >> 31;                                                                                \
    MULTIPLY(PRICE, LOCAL_RATE + is_far, seconds), TO_CENTS(PRICE, false);                                             \
    MULTIPLY(TAX, BASIC_RATE, VALUE(PRICE)), TO_CENTS(TAX, true);                                                      \
    ADD(BASIC_SUM, BASIC_SUM, TAX), ADD(TOTAL, PRICE, TAX);                                                            \
    if (is_far) {                                                                                                      \
        MULTIPLY(TAX, DISTANCE_RATE, VALUE(PRICE)), TO_CENTS(TAX, true);                                               \
        ADD(DISTANCE_SUM, DISTANCE_SUM, TAX), ADD(TOTAL, TOTAL, TAX);                                                  \
    }                                                                                                                  \
    ADD(SUM, SUM, TOTAL), PRINT(TOTAL)
