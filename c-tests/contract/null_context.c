/* Every function but decContext's own accepts a null context. */
#include "checks.h"

static uint64_t call_without_context(const Function *function, const uint64_t *words) {
    uint64_t changed[MOST_PARAMETERS];
    memcpy(changed, words, sizeof changed);
    changed[position_of(function, A_CONTEXT)] = 0;
    return invoke(function, changed);
}

static void survives_without_context(const Call *original) {
    const Function *function = original->function;
    if (position_of(function, A_CONTEXT) < 0 || is_named_like(function, "decContext")) return;
    Call call = *original;
    call.context = widest_context();
    call.context.digits = 1;
    set_subject(&call);
    Result expected = perform(&call), result = perform_with(&call, ON_HEAP, call_without_context);
    if (writes_numbers(function) && expected.digits && expected.status) {
        expect(!result.fault && result.is_nan, "a lost condition left no NaN");
    } else {
        expected.status = 0;
        expect(same_result(&result, &expected), "the result differs without a context");
    }
}

void check_null_context(void) {
    if (RDECIMAL_DECCHECK) skip("a DECCHECK=1 build reports a null context");
    else sweep(everyday_call, survives_without_context, 300);
}
