/* Short work stays off the heap. */
#include "allocator.h"
#include "checks.h"
#include "shapes.h"

enum { MOST_DIGITS = 81, MOST_ELEMENTARY_DIGITS = 34, ROOMY_PRECISION = 2000, WIDEST_SPAN = 400 };

/* Enough for any result of ROOMY_PRECISION digits, and far from enough for one of LONGEST_RESULT. */
static const Budget MODEST = {.most_bytes = 1 << 18};

static void expect_no_allocation(void) { expect(usage.requests == 0, "%ld allocations", usage.requests); }

static void never_allocates(const Call *call) {
    perform_within(MODEST, call, ON_HEAP, NULL);
    expect_no_allocation();
}

static bool has_only_short_operands(const Function *function) {
    return is_float_function(function) && !number_operands(function);
}

static bool float_call(Call *call, const Function *function) {
    return has_only_short_operands(function) && !is_elementary(function) && everyday_call(call, function);
}

static bool heapless_number_call(Call *call, const Function *function) {
    bool is_heapless =
        is_named_like(
            function,
            "NumberToScaled NumberToColumn NumberFormat NumberSortKey NumberHash NumberToPostgres NumberToOle") ||
        strcmp(function->name, "rdecNumberAccumulate") == 0;
    return is_heapless && (one_in(100) ? long_call : everyday_call)(call, function);
}

/* The places from a column's first digit to its last, or more than WIDEST_SPAN if an element is long. */
static int64_t span_of(const decNumber *number, size_t count) {
    int64_t top = INT32_MIN, bottom = INT32_MAX;
    for (; count--; number = next_number(number)) {
        if (number->digits > MOST_DIGITS) return WIDEST_SPAN + 1;
        if (decNumberIsSpecial(number)) continue;
        if (number->exponent < bottom) bottom = number->exponent;
        if (number->exponent + number->digits > top) top = number->exponent + number->digits;
    }
    return top > bottom ? top - bottom : 0;
}

static bool has_short_operands(const Call *call) {
    int64_t span = 0;
    for (int i = 0; i < call->function->parameter_count; i++) {
        const Argument *argument = &call->arguments[i];
        Kind kind = call->function->parameters[i].kind;
        if (kind == A_NUMBER && argument->size && ((const decNumber *)argument->contents)->digits > MOST_DIGITS)
            return false;
        if (kind == A_RECORD && argument->size > MOST_DIGITS) return false;
        if ((kind == A_STRING || kind == A_SPAN) && argument->size > 2 * MOST_DIGITS) return false;
        if (is_number_column(call->function->parameters[i]) && argument->size)
            span += span_of(argument->contents, count_in(call));
    }
    return span <= WIDEST_SPAN;
}

/* The subset writes out any integer that fits the precision, before it looks for an overflow. */
static bool is_extended(const decContext *context) {
#if DECSUBSET
    return context->extended;
#else
    return (void)context, true;
#endif
}

static bool short_call(Call *call, const Function *function) {
    static const int32_t GREAT[] = {MOST_DIGITS + 1, 100, 300, 1000, ROOMY_PRECISION};
    if (has_only_short_operands(function) || is_elementary(function)) return false;
    int32_t precision = (int32_t)(one_in(3) ? MOST_DIGITS : between(1, MOST_DIGITS));
    do *call = awkward_call(function, legal_context(precision));
    while (!has_short_operands(call));
    if (one_in(2) && is_extended(&call->context)) call->context.digits = ANY_OF(GREAT);
    /* The mode of Round stands for the context's, which is legal here. */
    if (is_named_like(function, "NumberRound"))
        call->arguments[position_of(function, A_ROUNDING)].word = call->context.round;
    allow_longest_result(call);
    return true;
}

/* The exponents put a quotient or a product so near emax that its first digit decides whether it overflows. */
static bool nearly_overflowing_call(Call *call, const Function *function) {
    if (!is_named_like(function, "NumberDivide NumberMultiply")) return false;
    decContext context = legal_context(ROOMY_PRECISION);
    if (!is_extended(&context)) context.digits = MOST_DIGITS;
    const char *digits[2];
    for (int i = 0; i < 2; i++) digits[i] = random_digits(between(1, MOST_DIGITS), "123456789");
    int beyond = (int)between(-1, 2) * (is_named_like(function, "NumberDivide") ? -1 : 1);
    const char *operands[] = {text_of("0.%sE%d", digits[0], context.emax + 1),
                              text_of("0.%sE%d", digits[1], beyond + 1)};
    *call = call_with(function, context, operands);
    return true;
}

static void allocates_only_for_a_long_result(const Call *call) {
    Result result = perform_within(MODEST, call, ON_HEAP, NULL);
    /* 1E+1000 - 1E-1000 overflows an emax of 999 only once all its nines have been rounded, and a total likewise. */
    bool was_long =
        (result.status & DEC_Overflow) && is_named_like(call->function, "Add Subtract FMA Sum Dot FromAccumulator");
    if (result.digits > MOST_DIGITS || (was_long && call->context.digits > MOST_DIGITS)) return;
    expect_no_allocation();

    /* An exact result stays what it is at any greater precision, unless the operation is defined by the precision. */
    if (result.status || call->context.clamp || is_named_like(call->function, "Next Shift Rotate Invert NumberRound"))
        return;
    /* Without Rounded, the status does not show that zeros were dropped. */
    if (!DECEXTFLAG || !is_extended(&call->context)) return;
    Call widest = *call;
    widest.context.digits = DEC_MAX_DIGITS;
    set_subject(&widest);
    never_allocates(&widest);
}

/* Random digits, which lie next to a rounding boundary too seldom to matter. */
static const char *ordinary_operand(int32_t precision) {
    int64_t length = one_in(2) ? precision : between(1, precision);
    return text_of("0.%sE%d", random_digits(length, "0123456789"), (int)between(-2, 3));
}

static bool ordinary_elementary_call(Call *call, const Function *function) {
    if (!is_elementary(function)) return false;
    decContext context =
        legal_context(function->format ? function->format->digits : (int32_t)between(1, MOST_ELEMENTARY_DIGITS));
    const char *operands[] = {ordinary_operand(context.digits), ordinary_operand(context.digits)};
    if (one_in(3)) operands[1] = text_of("%d", (int)between(-400, 400));
    *call = call_with(function, context, operands);
    return true;
}

void check_no_allocation(void) {
    sweep(float_call, never_allocates, 500);
    sweep(heapless_number_call, never_allocates, 500);
    sweep(short_call, allocates_only_for_a_long_result, 2000);
    sweep(nearly_overflowing_call, allocates_only_for_a_long_result, 500);
    sweep(ordinary_elementary_call, never_allocates, 5000);
}
