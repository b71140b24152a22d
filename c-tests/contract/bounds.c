/* A call touches only its arguments, wherever they lie and whichever of them are the same. */
#include "checks.h"

static void expect_same(const Result *expected, const Call *call, Placement placement) {
    static const char *const NAMES[] = {"on the heap", "before a guard page", "after a guard page",
                                        "at an odd address"};
    set_subject(call);
    Result result = perform_with(call, placement, NULL);
    expect(same_result(&result, expected), "%s, %s", NAMES[placement], result.fault ?: "the result differs");
}

/* Runs the call with ample room, and then leaves it just the room that it used. */
static bool shrink(Call *call, Result *result) {
    set_subject(call);
    *result = perform(call);
    for (int i = 0; i < MOST_PARAMETERS; i++) call->arguments[i].room = result->written[i];
    return expect(!result->fault, "%s", result->fault);
}

/* Gives the chosen operands one value, unless the choice is of things that cannot be the same. */
static bool equate(Call *call, unsigned chosen) {
    const Parameter *parameters = call->function->parameters;
    Kind kind = parameters[__builtin_ctz(chosen)].kind;
    const Argument *value = NULL;
    for (int i = 0; chosen >> i; i++) {
        if (!(chosen >> i & 1)) continue;
        if (parameters[i].kind != kind) return false;
        if (parameters[i].access == WRITTEN) continue;
        if (value) call->arguments[i] = *value;
        value = &call->arguments[i];
    }
    return kind == A_NUMBER || kind == AN_ENCODING;
}

void stays_in_bounds(const Call *roomy) {
    Call call = *roomy;
    Result expected;
    if (!shrink(&call, &expected)) return;
    for (Placement placement = ON_HEAP; placement <= AT_ODD_ADDRESS; placement++)
        expect_same(&expected, &call, placement);

    for (unsigned chosen = 1; chosen < 1u << call.function->parameter_count; chosen++) {
        call = *roomy;
        if (__builtin_popcount(chosen) < 2 || !equate(&call, chosen) || !shrink(&call, &expected)) continue;
        call.aliased = chosen;
        expect_same(&expected, &call, BEFORE_A_GUARD);
    }
}

void check_bounds(void) {
    sweep(everyday_call, stays_in_bounds, 400);
    sweep(long_call, stays_in_bounds, 6);
}
