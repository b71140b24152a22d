/* A call fits a small fiber's stack. */
#include <ucontext.h>

#include "checks.h"
#include "shapes.h"

enum { ALLOWED_BYTES = 16 * 1024, FIBER_BYTES = 8 * ALLOWED_BYTES, FILLER = 0xcd };

static struct {
    _Alignas(max_align_t) uint8_t stack[FIBER_BYTES];
    const Function *function;
    const uint64_t *words;
    uint64_t returned;
} fiber;

static size_t deepest;
static const char *deepest_name;

static void fiber_body(void) { fiber.returned = invoke(fiber.function, fiber.words); }

static void run_on_fiber(void (*job)(void)) {
    ucontext_t outside, inside;
    getcontext(&inside);
    inside.uc_stack = (stack_t){.ss_sp = fiber.stack, .ss_size = FIBER_BYTES};
    inside.uc_link = &outside;
    makecontext(&inside, job, 0);
    swapcontext(&outside, &inside);
}

static uint64_t call_on_fiber(const Function *function, const uint64_t *words) {
    fiber.function = function;
    fiber.words = words;
    run_on_fiber(fiber_body);
    return fiber.returned;
}

/* The stack is filled with a known byte once. Only a call that goes deeper than all before it overwrites more of that
   filler, so one memcmp of the part that was still intact clears most calls. */
static void fits_the_stack(const Call *call) {
    static uint8_t all_filler[FIBER_BYTES];
    if (!deepest) memset(fiber.stack, FILLER, FIBER_BYTES), memset(all_filler, FILLER, FIBER_BYTES);
    perform_with(call, ON_HEAP, call_on_fiber);
    size_t watched = FIBER_BYTES - (deepest < ALLOWED_BYTES ? deepest : ALLOWED_BYTES - 1), untouched = watched;
    if (memcmp(fiber.stack, all_filler, watched) != 0)
        for (untouched = 0; fiber.stack[untouched] == FILLER;) untouched++;
    size_t used = FIBER_BYTES - untouched;
    if (used > deepest) deepest = used, deepest_name = call->function->name;
    if (!expect(used < ALLOWED_BYTES, "%zu bytes of stack", used)) memset(fiber.stack, FILLER, FIBER_BYTES);
}

/* Recursion is deepest for the longest operands. */
static void try_longest_operands(void) {
    static const struct {
        const char *name;
        int32_t quick_precision;
    } JOBS[] = {{"decNumberMultiply", 500000}, {"decNumberDivide", 500000}, {"decNumberSquareRoot", 500000},
                {"decNumberExp", 20000},       {"decNumberLn", 20000},      {"decNumberPower", 20000},
                {"rdecNumberTan", 20000},      {"rdecNumberAtan", 20000},   {"rdecNumberCbrt", 20000}};
    for (size_t i = 0; i < COUNT_OF(JOBS); i++) {
        int32_t precision = verdict.percent > 100 ? DEC_MAX_MATH - 1 : JOBS[i].quick_precision;
        const char *operands[] = {text_of("1.%s", random_digits(precision, "0123456789")),
                                  text_of("2.%s", random_digits(precision, "0123456789"))};
        Call call = call_with(function_named(JOBS[i].name), plain_context(precision), operands);
        attempt(fits_the_stack, &call);
    }
}

/* The deepest of the functions that own memory, which are not in the catalogue: it has an accumulator on its stack. */
static void merge_bytes_of_a_long_sum(void) {
    static rdecGroupSum sum;
    static uint8_t bytes[RDECIMAL_ACCUMULATOR_BYTES];
    static decQuad terms[2];
    static decContext context;
    decContextDefault(&context, DEC_INIT_DECQUAD);
    decQuadFromString(&terms[0], "1E+6000", &context), decQuadFromString(&terms[1], "-1E-6000", &context);
    rdecQuadSumByGroup(&sum, 1, terms, NULL, NULL, 0, 2);
    rdecGroupSumMergeBytes(&sum, bytes, rdecGroupSumToBytes(&sum, bytes, sizeof bytes));
    rdecGroupSumClear(&sum, 1);
}

static void group_sums_fit_the_stack(void) {
    /* The dynamic linker's first lookups do not count. */
    merge_bytes_of_a_long_sum();
    memset(fiber.stack, FILLER, FIBER_BYTES);
    run_on_fiber(merge_bytes_of_a_long_sum);
    size_t untouched = 0;
    while (fiber.stack[untouched] == FILLER) untouched++;
    expect(FIBER_BYTES - untouched < ALLOWED_BYTES, "%zu bytes of stack for a group", FIBER_BYTES - untouched);
}

void check_stack(void) {
    sweep(everyday_call, fits_the_stack, 300);
    sweep(long_call, fits_the_stack, 10);
    try_longest_operands();
    group_sums_fit_the_stack();
    fprintf(verdict.report, "The deepest call was of %s: %zu bytes of stack\n", deepest_name, deepest);
}
