#include "arguments.h"

#include "accumulators.h"
#include "columns.h"
#include "local_text.h"
#include "operands.h"
#include "random.h"
#include "records.h"

enum { LONGEST_FOLLOWED = 100000, LONGEST_ENCODING_TEXT = DECQUAD_String };

/* Each result in a column may need room for LONGEST_RESULT digits. */
enum { MOST_NUMBERS_WRITTEN = 4 };

/* The sizes in a call whose operands are given. */
enum { GIVEN_BUFFER_BYTES = 64, GIVEN_INTEGER_BYTES = 16 };

/* What the next argument depends on. */
typedef struct {
    Call call;
    const char *const *given; /* the operands that are still to come, if they are not to be made up */
    Decimal previous;
    size_t length; /* of the last array */
    size_t digits; /* of the last decNumber */
    size_t count, integer_size;
    Punctuation punctuation;
    const char *currency;
} Draft;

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
    /* Pi is computed to as many digits as an angle has before its point, which takes too long far beyond decQuad's
     * range. */
    if (is_named_like(function, "Sin Cos Tan") && number.exponent > 7000) number.exponent %= 7000;
    return numeral(&shape, draft->previous = number);
}

static Argument bytes_argument(const void *contents, size_t size) {
    return (Argument){.contents = contents, .size = size};
}

static Argument string_argument(const char *text) {
    return text ? bytes_argument(text, strlen(text) + 1) : (Argument){.is_null = true};
}

static Argument encoding_argument(Draft *draft, const Format *format) {
    size_t size = (size_t)format->bytes;
    if (!draft->given && one_in(3)) return bytes_argument(write_any_encoding(scratch(size), format), size);
    const char *numeral = next_operand(draft, format);
    return bytes_argument(encoded(&numeral, 1, format), size);
}

static const char *const *next_column(Draft *draft, const Format *format) {
    if (!draft->given) {
        Case shape = case_for(draft->call.context, format);
        const char **column = awkward_column(&shape, draft->count, shape.context.digits);
        if (is_named_like(draft->call.function, "Split") && !one_in(8))
            for (size_t i = 0; i < draft->count; i++) column[i] += *column[i] == '-';
        return column;
    }
    char *rest = text_of("%s", *draft->given++);
    const char **numerals = scratch((strlen(rest) + 1) * sizeof *numerals);
    for (draft->count = 0; rest;) numerals[draft->count++] = strsep(&rest, " ");
    return numerals;
}

static Argument column_argument(Draft *draft, const Format *format) {
    const char *const *numerals = next_column(draft, format);
    size_t count = draft->count;
    if (!format) return numbers_of(numerals, count);
    uint8_t *bytes = encoded(numerals, count, format);
    for (int64_t left = !draft->given && count && one_in(5) ? between(1, 3) : 0; left; left--)
        write_any_encoding(bytes + format->bytes * between(0, (int64_t)count - 1), format);
    return bytes_argument(bytes, count * (size_t)format->bytes);
}

static const char *next_text(Draft *draft) {
    if (!draft->given && is_long(draft) && takes(draft->call.function, A_POINT))
        return awkward_local_text(draft->punctuation, long_length(draft));
    if (draft->given || is_long(draft)) return next_operand(draft, NULL);
    if (is_named_like(draft->call.function, "decContext") && one_in(2)) return DEC_Condition_OV;
    if (one_in(4)) return (const char *)any_bytes((size_t)between(0, 63), 1);
    if (takes(draft->call.function, A_CURRENCY) && !one_in(4))
        return awkward_accounting(awkward_local_text(draft->punctuation, between(1, 24)), draft->currency);
    if (takes(draft->call.function, A_POINT) && !one_in(4))
        return awkward_local_text(draft->punctuation, one_in(2) ? between(1, 12) : awkward_precision());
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

static uint64_t float_bits(void) {
    if (one_in(2)) return bits_of_float((float)awkward_integer() / 1000);
    return random_bits() >> (one_in(2) ? 32 : between(41, 63));
}

static size_t array_length(Draft *draft, Parameter parameter) {
    const Format *format = draft->call.function->format;
    if (format) return (size_t)(parameter.kind == SOME_DIGITS ? format->digits : format->digits / 2 + 1);
    if (parameter.kind == SOME_DIGITS && parameter.access == WRITTEN) return draft->digits;
    return (size_t)(is_long(draft) ? long_length(draft) : one_in(2) ? between(1, 12) : threshold_length());
}

/* Half of the time they are near those of the operand before. */
static int32_t next_places(Draft *draft) {
    if (draft->given) return atoi(*draft->given++);
    return draft->previous.digits && one_in(2) ? (int32_t)(between(-1, 3) - draft->previous.exponent)
                                               : awkward_places();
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
    case A_COLUMN: return column_argument(draft, parameter.format);
    case SCALED_INTEGERS: {
        size_t size = scaled_bytes(draft->length = draft->integer_size);
        return bytes_argument(awkward_scaled_integers(size, draft->count), size * draft->count);
    }
    case AN_ACCUMULATOR: return bytes_argument(awkward_accumulator(), sizeof(rdecAccumulator));
    case A_STATE: {
        State state = awkward_state();
        return bytes_argument(state.bytes, draft->length = state.length);
    }
    case A_RECORD: {
        Argument record = awkward_record(draft->call.function, next_operand(draft, draft->call.function->format));
        return draft->length = record.size, record;
    }
    case A_CURRENCY: return string_argument(draft->currency);
    case A_SPECIFICATION: return string_argument(draft->given ? *draft->given++ : awkward_specification());
    case A_POINT: return string_argument(draft->punctuation.point);
    case A_SEPARATOR: return string_argument(draft->punctuation.separator);
    case A_GROUPING: return string_argument(draft->punctuation.grouping);
    case A_LENGTH: return (Argument){.word = draft->length};
    case A_COUNT: return (Argument){.word = draft->count};
    case SOME_PLACES: return (Argument){.word = (uint64_t)next_places(draft)};
    case A_PRECISION:
        return (Argument){.word = one_in(9) ? awkward_integer() : (uint64_t)between(1, one_in(2) ? 9 : 77)};
    case A_ROUNDING:
        if (draft->given) return (Argument){.word = draft->call.context.round};
        return (Argument){.word = one_in(20) ? random_bits() : (uint64_t)between(0, DEC_ROUND_MAX - 1)};
    case A_FLOAT: return (Argument){.word = float_bits()};
    case A_DOUBLE: return (Argument){.word = double_bits()};
    default: return (Argument){.word = awkward_integer()};
    }
}

static size_t buffer_size(const Draft *draft) {
    if (draft->given) return GIVEN_BUFFER_BYTES;
    bool has_width = takes(draft->call.function, A_SPECIFICATION);
    return (size_t)between(0, (int64_t)draft->digits + LONGEST_ENCODING_TEXT * (has_width && one_in(2) ? 20 : 1));
}

/* Most often next to the length that is needed. */
static size_t state_size(const Call *call) {
    if (one_in(4)) return one_in(2) ? RDECIMAL_ACCUMULATOR_BYTES : 0;
    const rdecAccumulator *accumulator = call->arguments[position_of(call->function, AN_ACCUMULATOR)].contents;
    return rdecAccumulatorToBytes(accumulator, NULL, 0) + (size_t)between(-1, 2);
}

static size_t record_size(const Draft *draft) {
    return (size_t)between(0, is_long(draft) && !draft->call.function->format ? (int64_t)draft->digits : 100);
}

/* Where this gives 0, `finish` sets the room, once the operands are known. */
static size_t room_for(Draft *draft, Parameter parameter) {
    const Format *format = draft->call.function->format;
    switch (parameter.kind) {
    case A_NUMBER:
    case A_COLUMN: return 0;
    case SCALED_INTEGERS: draft->length = draft->integer_size; return 0;
    case AN_ENCODING: return (size_t)parameter.format->bytes;
    case A_CONTEXT: return sizeof(decContext);
    case AN_ACCUMULATOR: return sizeof(rdecAccumulator);
    case AN_EXPONENT:
    case A_SCALE: return sizeof(int32_t);
    case A_STRING: return draft->digits + LONGEST_ENCODING_TEXT;
    case A_BUFFER: return draft->length = buffer_size(draft);
    case A_STATE: return draft->length = state_size(&draft->call);
    case A_RECORD: return draft->length = draft->given ? GIVEN_BUFFER_BYTES : record_size(draft);
    case A_BITMAP: return (draft->count + 7) / 8;
    case A_KEY: return RDECIMAL_SORT_KEY_BYTES(format ? (size_t)format->digits : draft->digits);
    default: return draft->length = array_length(draft, parameter);
    }
}

/* Chooses what several arguments must agree on. */
static void plan(Draft *draft) {
    const Function *function = draft->call.function;
    draft->count = 1;
    draft->integer_size = GIVEN_INTEGER_BYTES;
    if (draft->given) return;
    if (takes(function, A_POINT)) draft->punctuation = awkward_punctuation();
    if (takes(function, A_CURRENCY)) draft->currency = awkward_currency();
    if (takes(function, SCALED_INTEGERS)) draft->integer_size = awkward_integer_size();
    if (!takes(function, A_COUNT)) return;
    if (is_number_column(function->parameters[0])) draft->count = (size_t)between(0, MOST_NUMBERS_WRITTEN);
    else draft->count = awkward_count(function->format ? function->format->digits : draft->call.context.digits);
    draft->call.aliased_element = draft->count ? (size_t)between(0, (int64_t)draft->count - 1) : 0;
}

static bool may_be_null(const Draft *draft, Parameter parameter, Argument argument) {
    if (parameter.kind == A_COLUMN || parameter.kind == SCALED_INTEGERS) return !draft->count;
    bool has_size = parameter.kind == A_BUFFER || parameter.kind == A_STATE || parameter.kind == A_RECORD;
    return parameter.kind == A_BITMAP || (has_size && parameter.access == WRITTEN && !argument.room);
}

static Call finish(Draft draft) {
    const Function *function = draft.call.function;
    Argument *arguments = draft.call.arguments;
    int32_t precision = draft.call.context.digits;
    size_t digits = DECQUAD_Pmax + (size_t)(precision < LONGEST_RESULT ? precision : LONGEST_RESULT);
    plan(&draft);
    for (int i = 0; i < function->parameter_count; i++) {
        Parameter parameter = function->parameters[i];
        if (parameter.access != WRITTEN) arguments[i] = input(&draft, parameter);
        if (parameter.access >= WRITTEN) arguments[i].room = room_for(&draft, parameter);
        digits += parameter.kind == A_NUMBER ? draft.digits : 2 * arguments[i].size;
    }
    for (int i = 0; i < function->parameter_count; i++) {
        Parameter parameter = function->parameters[i];
        if (may_be_null(&draft, parameter, arguments[i])) arguments[i].is_null = one_in(2);
        if (parameter.access < WRITTEN) continue;
        if (holds_numbers(parameter)) arguments[i].room = size_of_number(digits);
        else if (parameter.kind == A_COLUMN) arguments[i].room = draft.count * (size_t)parameter.format->bytes;
        else if (parameter.kind == SCALED_INTEGERS) arguments[i].room = draft.count * scaled_bytes(draft.integer_size);
    }
    return draft.call;
}

void allow_longest_result(Call *call) {
    for (int i = 0; i < call->function->parameter_count; i++)
        if (holds_numbers(call->function->parameters[i]) && call->function->parameters[i].access == WRITTEN)
            call->arguments[i].room += size_of_number(LONGEST_RESULT);
}

Call call_with(const Function *function, decContext context, const char *const *operands) {
    return finish((Draft){.call = {.function = function, .context = context}, .given = operands});
}

Call awkward_call(const Function *function, decContext context) { return call_with(function, context, NULL); }
