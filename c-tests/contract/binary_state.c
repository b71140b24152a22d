/* No result depends on the state of the processor's binary floating point, and no call changes that state. */
#include <fenv.h>
#ifdef __SSE__
#include <xmmintrin.h>
#endif

#include "checks.h"

typedef struct {
    int rounding, raised, unmasked;
    unsigned vector_control;
} State;

static State wanted;
static bool was_kept;

static State current_state(void) {
    State state = {fegetround(), fetestexcept(FE_ALL_EXCEPT), fegetexcept(), 0};
#ifdef __SSE__
    state.vector_control = _mm_getcsr();
#endif
    return state;
}

static void enter(State state) {
    fesetround(state.rounding);
    feclearexcept(FE_ALL_EXCEPT);
    feraiseexcept(state.raised);
    feenableexcept(state.unmasked);
#ifdef __SSE__
    _mm_setcsr(_mm_getcsr() | state.vector_control);
#endif
}

static uint64_t call_in_wanted_state(const Function *function, const uint64_t *words) {
    fesetenv(FE_DFL_ENV);
    enter(wanted);
    State before = current_state();
    uint64_t returned = invoke(function, words);
    State after = current_state();
    fesetenv(FE_DFL_ENV);
    was_kept = memcmp(&before, &after, sizeof before) == 0;
    return returned;
}

static void ignores_the_state(const Call *call) {
    enum { FLUSH_TO_ZERO = 0x8000, DENORMALS_ARE_ZERO = 0x40 };
    static const int ROUNDINGS[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    Result expected = perform(call);
    for (size_t i = 0; i < COUNT_OF(ROUNDINGS); i++) {
        wanted =
            (State){.rounding = ROUNDINGS[i], .vector_control = one_in(2) ? FLUSH_TO_ZERO | DENORMALS_ARE_ZERO : 0};
        /* An unmasked exception would end the run, so the first round shows that the call raises none. */
        if (i > 0) *(one_in(2) ? &wanted.raised : &wanted.unmasked) = FE_ALL_EXCEPT;
        Result result = perform_with(call, ON_HEAP, call_in_wanted_state);
        expect(same_result(&result, &expected), "the result differs in binary rounding mode %#x with control bits %#x",
               wanted.rounding, wanted.vector_control);
        if (!expect(was_kept, "the binary floating-point state changed")) return;
    }
}

void check_binary_state(void) {
    sweep(everyday_call, ignores_the_state, 300);
    sweep(long_call, ignores_the_state, 3);
}
