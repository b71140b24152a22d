/* A refused allocation gives a NaN with Insufficient_storage, and does no other harm. */
#include "allocator.h"
#include "checks.h"

/* Beyond this many allocations in a call, the quick run refuses a sample of them. */
enum { USUAL_REFUSALS = 100 };

static long refused_calls;

static void refuse(const Call *call, const Result *expected, Budget budget) {
    Result result = perform_within(budget, call, ON_HEAP, NULL);
    bool has_number_result = result.digits > 0;
    bool gave_up = (result.status & DEC_Insufficient_storage) && (result.is_nan || !has_number_result);
    const char *fault = result.fault                                  ? result.fault
                        : usage.bytes_held                            ? "memory leaked"
                        : !usage.refusals                             ? "it was never asked for"
                        : !gave_up && !same_result(&result, expected) ? "neither the answer nor Insufficient_storage"
                                                                      : NULL;
    expect(!fault, "with allocation %ld refused, %s", budget.refused_request, fault);
    refused_calls++;
}

static void survives_each_refusal(const Call *call) {
    Result expected = perform_within((Budget){0}, call, ON_HEAP, NULL);
    long requests = usage.requests, most = 1 + USUAL_REFUSALS * (long)verdict.percent / 100;
    if (!expect(!usage.bytes_held, "%zu bytes leaked", usage.bytes_held) || !requests) return;
    for (long request = 1; request <= requests; request += between(1, (requests + most - 1) / most))
        refuse(call, &expected, (Budget){.refused_request = request, .keeps_refusing = one_in(2)});
    Result afterwards = perform(call);
    expect(same_result(&afterwards, &expected), "the result differs after a refused allocation");
}

/* Long enough to leave the inline storage. */
static bool allocating_call(Call *call, const Function *function) {
    if (!uses_numbers(function) && !is_elementary(function)) return false;
    *call = awkward_call(function, legal_context((int32_t)between(100, 1000)));
    if (one_in(4)) call->context.digits = (int32_t)between(1, 100);
    return true;
}

void check_out_of_memory(void) {
    sweep(allocating_call, survives_each_refusal, 150);
    sweep(long_call, survives_each_refusal, 6);
    if (!verdict.functions) expect(refused_calls > 0, "no call used the allocator");
}
