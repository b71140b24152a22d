#include "arguments.h"

#include "random.h"
#include "shapes.h"

enum { LONGEST_EVERYDAY = 1500, LONGEST_FOLLOWED = 100000, LONGEST_ENCODING_TEXT = DECQUAD_String };

/* What the next argument depends on. */
typedef struct {
    Call call;
    const char *const *given; /* the operands that are still to come, if they are not to be made up */
    Decimal previous;
    size_t length; /* of the last array */
    size_t digits; /* of the last decNumber */
} Draft;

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

static Case case_for(decContext context, const Format *format) {
    static const Operation ARITHMETIC = {.on_format = WITH_CONTEXT};
    if (format) decContextDefault(&context, 8 * format->bytes);
    return (Case){.operation = &ARITHMETIC, .format = format, .context = context};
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

static bool is_long(const Draft *draft) {
    return draft->call.context.digits > LONGEST_EVERYDAY && draft->call.context.digits <= LONGEST_FOLLOWED;
}

static int64_t long_length(const Draft *draft) {
    int64_t precision = draft->call.context.digits;
    return one_in(2) ? precision : one_in(4) ? threshold_length() : between(1, 2 * precision);
}

static const char *next_operand(Draft *draft, const Format *format) {
    if (draft->given) return *draft->given++;
    const Function *function = draft->call.function;
    Case shape = case_for(draft->call.context, format);
    Decimal number = draft->previous.digits ? number_near(&shape, draft->previous) : awkward_number(&shape);
    bool takes_count = draft->previous.digits && is_named_like(function, "Shift Rotate ScaleB Rescale Power");
    if (is_long(draft) && !format) {
        number.digits = awkward_digits(long_length(draft), shape.context.digits);
        number.exponent = one_in(3) ? 0 : between(-1, 3) - length_of(number);
    } else if (one_in(16)) {
        return special_value(&shape);
    }
    if (takes_count && !one_in(3)) return text_of("%d", (int)between(-40, 40));
    if (is_named_like(function, "And Or Xor Invert") && !one_in(8))
        number = (Decimal){.digits = random_digits(length_of(number), "01")};
    if (is_elementary(function) && one_in(2))
        number = (Decimal){false, number.digits, between(-3, 3) - length_of(number)};
    return numeral(&shape, draft->previous = number);
}

static Argument bytes_argument(const void *contents, size_t size) {
    return (Argument){.contents = contents, .size = size};
}

static Argument encoding_argument(Draft *draft, const Format *format) {
    size_t size = (size_t)format->bytes;
    uint8_t *bytes = scratch(size);
    if (!draft->given && one_in(3)) {
        const uint8_t *big_endian = bytes_of(random_encoding(format));
        for (size_t i = 0; i < size; i++)
            bytes[__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? i : size - 1 - i] = big_endian[i];
        return bytes_argument(bytes, size);
    }
    static const char *const READERS[FORMAT_COUNT] = {"decSingleFromString", "decDoubleFromString",
                                                      "decQuadFromString"};
    decContext context = widest_context();
    uint64_t words[] = {(uintptr_t)bytes, (uintptr_t)next_operand(draft, format), (uintptr_t)&context};
    invoke(function_named(READERS[format - FORMATS]), words);
    return bytes_argument(bytes, size);
}

static uint8_t *any_bytes(size_t count, int least) {
    uint8_t *bytes = scratch(count + 1);
    for (size_t i = 0; i < count; i++) bytes[i] = (uint8_t)between(least, UINT8_MAX);
    bytes[count] = 0;
    return bytes;
}

static const char *next_text(Draft *draft) {
    if (draft->given || is_long(draft)) return next_operand(draft, NULL);
    if (is_named_like(draft->call.function, "decContext") && one_in(2)) return DEC_Condition_OV;
    if (one_in(4)) return (const char *)any_bytes((size_t)between(0, 63), 1);
    return awkward_string(case_for(draft->call.context, draft->call.function->format).context);
}

static const uint8_t *digit_bytes(size_t count, bool packed) {
    if (one_in(8)) return any_bytes(count, 0);
    char *digits = awkward_digits((int64_t)count * (1 + packed), (int64_t)count);
    if (one_in(3)) memset(digits, '0', (size_t)between(0, (int64_t)strlen(digits) - 1));
    if (packed) {
        digits[2 * count - 1] = "abcdef"[between(0, 5)];
        return bytes_of(digits);
    }
    for (size_t i = 0; i < count; i++) digits[i] -= '0';
    return (const uint8_t *)digits;
}

static uint64_t awkward_integer(void) {
    static const int64_t NOTABLE[] = {0,         32,           64,           128,           INT32_MIN,    INT32_MAX,
                                      INT64_MIN, DECFLOAT_Inf, DECFLOAT_NaN, DECFLOAT_sNaN, DEC_MAX_EMAX, DEC_MIN_EMIN};
    if (one_in(3)) return (uint64_t)ANY_OF(NOTABLE) + (uint64_t)(one_in(4) ? between(-1, 1) : 0);
    return one_in(2) ? (uint64_t)(between(-7000, 7000) >> between(0, 9)) : random_bits() >> between(0, 63);
}

/* A quarter are subnormal. */
static uint64_t double_bits(void) {
    if (one_in(2)) return bits_of((double)awkward_integer() / 1000);
    return one_in(2) ? random_bits() : random_bits() >> between(12, 63);
}

static size_t array_length(Draft *draft, Parameter parameter) {
    const Format *format = draft->call.function->format;
    if (format) return (size_t)(parameter.kind == SOME_DIGITS ? format->digits : format->digits / 2 + 1);
    if (parameter.kind == SOME_DIGITS && parameter.access == WRITTEN) return draft->digits;
    return (size_t)(is_long(draft) ? long_length(draft) : one_in(2) ? between(1, 12) : threshold_length());
}

static Argument input(Draft *draft, Parameter parameter) {
    if (points_to_integer(parameter)) {
        int32_t *integer = scratch(sizeof *integer);
        *integer = (int32_t)awkward_integer();
        return bytes_argument(integer, sizeof *integer);
    }
    switch (parameter.kind) {
    case A_NUMBER: {
        const decNumber *number = number_of(next_operand(draft, NULL));
        return bytes_argument(number, size_of_number(draft->digits = (size_t)number->digits));
    }
    case AN_ENCODING: return encoding_argument(draft, parameter.format);
    case A_CONTEXT: return bytes_argument(NULL, sizeof(decContext));
    case A_STRING:
    case A_SPAN: {
        const char *text = next_text(draft);
        return bytes_argument(text, (draft->length = strlen(text)) + (parameter.kind == A_STRING));
    }
    case SOME_DIGITS:
    case PACKED_DIGITS:
        draft->length = array_length(draft, parameter);
        return bytes_argument(digit_bytes(draft->length, parameter.kind == PACKED_DIGITS), draft->length);
    case A_LENGTH: return (Argument){.word = draft->length};
    case A_ROUNDING: return (Argument){.word = one_in(20) ? random_bits() : (uint64_t)between(0, DEC_ROUND_MAX - 1)};
    case A_DOUBLE: return (Argument){.word = double_bits()};
    default: return (Argument){.word = awkward_integer()};
    }
}

static size_t room_for(Draft *draft, Parameter parameter) {
    switch (parameter.kind) {
    case A_NUMBER: return 0; /* `finish` sets it, once the operands' lengths are known */
    case AN_ENCODING: return (size_t)parameter.format->bytes;
    case A_CONTEXT: return sizeof(decContext);
    case AN_EXPONENT:
    case A_SCALE: return sizeof(int32_t);
    case A_STRING: return draft->digits + LONGEST_ENCODING_TEXT;
    case A_BUFFER: return draft->length = (size_t)between(0, (int64_t)draft->digits + LONGEST_ENCODING_TEXT);
    default: return draft->length = array_length(draft, parameter);
    }
}

static Call finish(Draft draft) {
    const Function *function = draft.call.function;
    Argument *arguments = draft.call.arguments;
    int32_t precision = draft.call.context.digits;
    size_t digits = DECQUAD_Pmax + (size_t)(precision < LONGEST_RESULT ? precision : LONGEST_RESULT);
    for (int i = 0; i < function->parameter_count; i++) {
        Parameter parameter = function->parameters[i];
        if (parameter.access != WRITTEN) arguments[i] = input(&draft, parameter);
        if (parameter.access >= WRITTEN) arguments[i].room = room_for(&draft, parameter);
        digits += parameter.kind == A_NUMBER ? draft.digits : 2 * arguments[i].size;
    }
    for (int i = 0; i < function->parameter_count; i++)
        if (function->parameters[i].kind == A_NUMBER && function->parameters[i].access >= WRITTEN)
            arguments[i].room = size_of_number(digits);
    return draft.call;
}

Call call_with(const Function *function, decContext context, const char *const *operands) {
    return finish((Draft){.call = {.function = function, .context = context}, .given = operands});
}

Call awkward_call(const Function *function, decContext context) { return call_with(function, context, NULL); }
