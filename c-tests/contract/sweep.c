#include "sweep.h"

#include <setjmp.h>
#include <sys/time.h>

/* Of processor time; far beyond any call's need, even under valgrind. */
enum { SECONDS_TO_A_HANG = 120 };

/* A call of a column or an accumulator costs many times another, so those functions get fewer trials. So do the added
   mathematical functions, which are many, and share most of their code. */
enum { BULK_COST = 4 };

static sigjmp_buf *volatile recovery;

bool everyday_call(Call *call, const Function *function) {
    *call = awkward_call(function, legal_context(awkward_precision()));
    return true;
}

bool long_call(Call *call, const Function *function) {
    if (!uses_numbers(function)) return false;
    int64_t longest = is_elementary(function) && !is_named_like(function, "SquareRoot") ? 6000 : 45000;
    if (is_named_like(function, "Erf")) longest = 3002;
    decContext context = plain_context((int32_t)between(1501, longest >> between(0, 1)));
    *call = awkward_call(function, context);
    if (one_in(4)) call->context.digits = awkward_precision();
    return true;
}

static int32_t any_field(int32_t usual) {
    static const int32_t EDGES[] = {0,  0,  INT32_MIN + 1, INT32_MAX - 1, DEC_MAX_EMAX, DEC_MIN_EMIN, DEC_MAX_MATH,
                                    40, -40};
    if (one_in(2)) return usual;
    return one_in(5) ? (int32_t)random_bits() : ANY_OF(EDGES) + (int32_t)between(-1, 1);
}

bool any_context_call(Call *call, const Function *function) {
    if (position_of(function, A_CONTEXT) < 0) return false;
    everyday_call(call, function);
    decContext *context = &call->context;
    context->digits = any_field(context->digits);
    context->emax = any_field(context->emax);
    context->emin = any_field(context->emin);
    context->round = (enum rounding)any_field((int32_t)context->round);
    context->traps = (uint32_t)any_field(0);
    context->status = (uint32_t)any_field(0);
    context->clamp = (uint8_t)any_field(context->clamp);
    if (one_in(20)) *context = (decContext){0};
    allow_longest_result(call);
    return true;
}

static void on_crash(int signal_number) {
    if (recovery) siglongjmp(*recovery, signal_number);
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

static void set_timer(int seconds) { setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = seconds}, NULL); }

void attempt(Check *check, const Call *call) {
    sigjmp_buf here;
    int signal_number = sigsetjmp(here, true);
    if (signal_number == 0) {
        recovery = &here;
        set_subject(call);
        set_timer(SECONDS_TO_A_HANG);
        check(call);
    }
    recovery = NULL;
    set_timer(0);
    if (signal_number) fail("%s", strsignal(signal_number));
    set_subject(NULL);
}

void catch_crashes(void) {
    static const int SIGNALS[] = {SIGSEGV, SIGBUS, SIGILL, SIGABRT, SIGVTALRM};
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++) signal(SIGNALS[i], on_crash);
}

void sweep(Generator *generate, Check *check, int count) {
    for (size_t i = 0; i < FUNCTION_COUNT; i++) {
        if (verdict.functions && !is_named_like(&FUNCTIONS[i], verdict.functions)) continue;
        bool is_bulky = takes(&FUNCTIONS[i], A_COLUMN) || takes(&FUNCTIONS[i], AN_ACCUMULATOR) ||
                        (is_elementary(&FUNCTIONS[i]) && is_extension(&FUNCTIONS[i]));
        int own_count = is_bulky ? (count + BULK_COST - 1) / BULK_COST : count;
        for (Trials trials = begin_trials(FUNCTIONS[i].name, own_count); next_trial(&trials);) {
            Call call;
            if (generate(&call, &FUNCTIONS[i])) attempt(check, &call);
        }
    }
}
