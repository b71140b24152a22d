/* A SIGFPE handler may leave by siglongjmp: the result is complete by then, and nothing is left to free. */
#include "allocator.h"
#include "checks.h"
#include "traps.h"

static bool jumped;
static long jumps;
/* What the call returns if it does not jump. A length says how much it has written. */
static uint64_t length;

static uint64_t call_and_catch(const Function *function, const uint64_t *words) {
    sigjmp_buf here;
    jumped = sigsetjmp(here, true) != 0;
    jump_on_trap(jumped ? NULL : &here);
    uint64_t returned = jumped ? length : invoke(function, words);
    jump_on_trap(NULL);
    return returned;
}

static void compare_with_trapping(const Call *call, Budget budget) {
    Result expected = perform_within(budget, call, ON_HEAP, NULL);
    length = call->function->returns == RETURNS_LENGTH && takes(call->function, A_RECORD) ? expected.returned : 0;
    Call trapping = *call;
    trapping.context.traps = UINT32_MAX;
    Result result = perform_within(budget, &trapping, ON_HEAP, call_and_catch);
    jumps += jumped;
    if (jumped) result.returned = expected.returned;
    expect(same_result(&result, &expected), "the result differs with traps set");
    expect(!usage.bytes_held, "%zu bytes leaked", usage.bytes_held);
    bool never_traps = is_float_function(call->function) || is_named_like(call->function, "ToIntegralValue");
    expect(jumped == (expected.status && !never_traps), "status %#x %s", expected.status,
           jumped ? "trapped" : "did not trap");
}

static void survives_a_jump(const Call *call) {
    if (position_of(call->function, A_CONTEXT) < 0 || is_named_like(call->function, "decContext")) return;
    compare_with_trapping(call, (Budget){0});
    if (usage.requests) compare_with_trapping(call, (Budget){.refused_request = between(1, usage.requests)});
}

void check_traps(void) {
    sweep(everyday_call, survives_a_jump, 200);
    sweep(long_call, survives_a_jump, 4);
    if (!verdict.functions) expect(jumps > 0, "no call trapped");
}
