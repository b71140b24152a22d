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

/* The type of an argument or of its elements, where another argument may be the same; and otherwise 0. */
static size_t sharable_type(const Call *call, int position) {
    enum { NUMBERS = 1, ACCUMULATORS };
    Parameter parameter = call->function->parameters[position];
    if (takes(call->function, A_COUNT) && !count_in(call)) return 0;
    /* One operand beside a column has a value of its own. scripts/tests/values makes it an element. */
    if (takes(call->function, A_COUNT) && is_one_value(parameter) && parameter.access == READ) return 0;
    if (parameter.kind == SCALED_INTEGERS) return scaled_bytes(call->arguments[position + 1].word);
    if (parameter.kind == AN_ACCUMULATOR) return ACCUMULATORS;
    if (holds_numbers(parameter)) return NUMBERS;
    if (!parameter.format) return 0;
    /* One encoding may be converted in place to another of any size. */
    return takes(call->function, A_COLUMN) ? (size_t)parameter.format->bytes : SIZE_MAX;
}

/* Gives the chosen operands one value, unless the choice is of things that cannot be the same. */
static bool equate(Call *call, unsigned chosen) {
    size_t type = sharable_type(call, __builtin_ctz(chosen));
    const Argument *value = NULL;
    for (int i = 0; chosen >> i; i++) {
        if (!(chosen >> i & 1)) continue;
        if (!type || sharable_type(call, i) != type) return false;
        if (call->function->parameters[i].access == WRITTEN) continue;
        if (value) call->arguments[i] = *value;
        value = &call->arguments[i];
    }
    return true;
}

void stays_in_bounds(const Call *roomy) {
    Call call = *roomy;
    Result expected;
    if (!shrink(&call, &expected)) return;
    for (Placement placement = ON_HEAP; placement <= AT_ODD_ADDRESS; placement++)
        expect_same(&expected, &call, placement);

    unsigned sharable = 0;
    for (int i = 0; i < call.function->parameter_count; i++) sharable |= (unsigned)!!sharable_type(roomy, i) << i;
    for (unsigned chosen = sharable; chosen; chosen = (chosen - 1) & sharable) {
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
