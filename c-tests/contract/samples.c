#include "samples.h"

#include "random.h"

decContext plain_context(int32_t precision) {
    decContext context = {0};
    decContextDefault(&context, DEC_INIT_DECIMAL64);
    context.digits = precision;
    context.emax = DEC_MAX_MATH;
    context.emin = -DEC_MAX_MATH;
    context.clamp = 0;
    return context;
}

decContext widest_context(void) {
    decContext context = plain_context(DEC_MAX_DIGITS);
    context.emax = DEC_MAX_EMAX;
    context.emin = DEC_MIN_EMIN;
    return context;
}

decContext legal_context(int32_t precision) {
    static const int32_t LIMITS[] = {9, 384, 6144, DEC_MAX_MATH, DEC_MAX_MATH, DEC_MAX_MATH, DEC_MAX_EMAX};
    decContext context = plain_context(precision);
    context.emax = ANY_OF(LIMITS);
    context.emin = one_in(2) - context.emax;
    context.round = (enum rounding)between(0, DEC_ROUND_MAX - 1);
    context.clamp = one_in(4);
#if DECSUBSET
    context.extended = one_in(2);
#endif
    return context;
}

int32_t awkward_precision(void) {
    return (int32_t)(one_in(2) ? between(1, 40) : one_in(8) ? between(1, LONGEST_EVERYDAY) : threshold_length());
}

Case case_for(decContext context, const Format *format) {
    static const Operation ARITHMETIC = {.on_format = WITH_CONTEXT};
    if (format) decContextDefault(&context, 8 * format->bytes);
    return (Case){.operation = &ARITHMETIC, .format = format, .in_bid = is_bid(format), .context = context};
}

const char *awkward_operand(decContext context, const Format *format) {
    Case shape = case_for(context, format);
    return one_in(12) ? special_value(&shape) : numeral(&shape, awkward_number(&shape));
}

const char *awkward_string(decContext context) {
    Case shape = case_for(context, NULL);
    return awkward_text(&shape);
}

decNumber *number_of(const char *text) {
    size_t size = size_of_number(strlen(text) + 1);
    decContext widest = widest_context();
    return decNumberFromString(memset(scratch(size), 0, size), text, &widest);
}

uint8_t *any_bytes(size_t count, int least) {
    uint8_t *bytes = scratch(count + 1);
    for (size_t i = 0; i < count; i++) bytes[i] = (uint8_t)between(least, UINT8_MAX);
    bytes[count] = 0;
    return bytes;
}
