#include "api_operations.h"
#include "generate.h"
#include "random.h"
#include "shapes.h"

enum { DECLET_COUNT = 1024, DECLET_USES = 6 };
#define SIGN_BIT INT32_MIN

static Value integer_value(int64_t value) { return text_value(text_of("%d", (int32_t)value)); }

static Value encoding_value(const Format *format, const char *hex) {
    return (Value){.kind = ENCODING, .text = hex, .format = format};
}

static int64_t awkward_integer(void) {
    static const int64_t EDGES[] = {0, 1000, 1000000, 1000000000, INT32_MAX, UINT32_MAX, 9999999999};
    int64_t size = one_in(2) ? ANY_OF(EDGES) + between(-2, 2) : between(0, (int64_t)1 << between(1, 34));
    return one_in(3) ? -size : size;
}

/* An integer near the limits of 32 bits, sometimes with a fraction or an exponent. */
static const char *whole_numeral(void) {
    static const char *const ENDINGS[] = {"",     "",    "",    "",         ".0",  ".5",  ".49",
                                          ".501", "E+1", "E-3", "00000E-5", "E+9", "E+30"};
    long long value = awkward_integer();
    return text_of("%lld%s", value, ANY_OF(ENDINGS));
}

static const char *any_numeral(const Case *test) {
    return one_in(10) ? special_value(test) : numeral(test, awkward_number(test));
}

static uint32_t status_bits(void) {
    return one_in(5)   ? 0
           : one_in(2) ? 1u << between(0, 15)
                       : (uint32_t)random_bits() & (one_in(2) ? 0x3fff : UINT32_MAX);
}

static int64_t format_exponent(const Format *format) {
    static const int32_t SPECIALS[] = {0x78000000, 0x7c000000, 0x7e000000};
    int64_t low = 2 - format->emax - format->digits, high = format->emax + 1 - format->digits;
    switch (between(0, 7)) {
    case 0: return ANY_OF(SPECIALS);
    case 1: return low + between(-format->digits - 2, 2);
    case 2: return high + between(-2, format->digits + 2);
    case 3: return one_in(4) ? awkward_integer() : between(-9, 9);
    default: return between(low, high);
    }
}

/* Digits after some leading zeros, now and then with an invalid one among them. */
static char *digit_string(int64_t length, bool may_be_invalid) {
    char *digits = awkward_digits(length, length);
    if (one_in(2)) memset(digits, '0', (size_t)between(0, length));
    if (may_be_invalid && one_in(10)) digits[between(0, length - 1)] = (char)between('a', 'f');
    return digits;
}

static Value unpacked_digits(const Format *format) {
    /* decNumberSetBCD requires valid digits. */
    int64_t length = format ? format->digits : one_in(2) ? between(1, 12) : threshold_length();
    const char *digits = digit_string(length, format != NULL);
    char *hex = random_digits(2 * length, "0");
    for (int64_t i = 0; i < length; i++) hex[2 * i + 1] = digits[i];
    if (format && one_in(40)) hex[2 * between(0, length - 1)] = 'f';
    return text_value(text_of("x%s", hex));
}

static Value packed_digits(const Format *format) {
    int64_t length = format ? format->digits | 1 : 2 * between(0, 45) + 1;
    char *digits = digit_string(length, true);
    if (format && length > format->digits && !one_in(10)) digits[0] = '0';
    return text_value(text_of("x%s%s", digits, random_digits(1, "ccccddddabef09")));
}

static Value condition_name(void) {
    static const char *const NAMES[] = {DEC_Condition_CS, DEC_Condition_DZ, DEC_Condition_DI, DEC_Condition_DU,
                                        DEC_Condition_IE, DEC_Condition_IS, DEC_Condition_IC, DEC_Condition_IO,
                                        DEC_Condition_LD, DEC_Condition_OV, DEC_Condition_PA, DEC_Condition_RO,
                                        DEC_Condition_SU, DEC_Condition_UN, DEC_Condition_ZE, DEC_Condition_MU,
                                        "inexact",        "Inexact ",       "Over",           ""};
    return text_value(ANY_OF(NAMES));
}

static bool converts_to_integer(const Function *function) { return is_named_like(function, "ToInt32 ToUInt32"); }

/* decNumberSetBCD and decPackedToNumber are told the true length of their digits. decPackedFromNumber is given any
   room, enough or not. */
static int64_t array_length(const Function *function, int position, const Value *previous) {
    if (function->parameters[position - 1].access == WRITTEN) return between(0, one_in(2) ? 12 : 70);
    return (int64_t)strlen(previous->text) / 2;
}

static Value number_value(const Case *model, const Function *function, Parameter parameter) {
    /* The one function that updates a number here is decNumberSetBCD, which needs a finite one. */
    if (parameter.access == UPDATED)
        return text_value(numeral(model, (Decimal){one_in(2), digit_string(between(1, 40), false), between(-9, 9)}));
    return text_value(converts_to_integer(function) && !one_in(8) ? whole_numeral() : any_numeral(model));
}

static Value encoded_value(const Case *model, const Function *function, const Format *format) {
    if (one_in(3)) return encoding_value(format, random_encoding(format));
    const char *text = converts_to_integer(function) ? whole_numeral()
                       : one_in(10)                  ? random_digits(between(1, function->format->digits), "01")
                                                     : any_numeral(model);
    return (Value){.kind = TEXT_ENCODED, .text = text, .format = format};
}

/* `model` is a conversion in the case's context, for which numbers of the right shapes can be chosen.
   `previous` is the operand before this one. */
static Value api_operand(const Case *model, const Function *function, int position, const Value *previous) {
    static const int32_t CONTEXT_KINDS[] = {
        DEC_INIT_BASE, DEC_INIT_DECIMAL32, DEC_INIT_DECIMAL64, DEC_INIT_DECIMAL128, 1, -1};
    Parameter parameter = function->parameters[position];
    switch (parameter.kind) {
    case A_NUMBER: return number_value(model, function, parameter);
    case AN_ENCODING: return encoded_value(model, function, parameter.format);
    case A_STRING: return is_context_function(function) ? condition_name() : text_value(awkward_text(model));
    case SOME_DIGITS: return unpacked_digits(function->format);
    case PACKED_DIGITS: return packed_digits(function->format);
    case A_CONTEXT:
    case STATUS_BITS: return integer_value(status_bits());
    case AN_EXPONENT: return integer_value(format_exponent(function->format));
    case A_SCALE: return integer_value(one_in(2) ? between(-40, 40) : awkward_integer());
    case A_LENGTH: return integer_value(array_length(function, position, previous));
    case A_ROUNDING: return integer_value(between(0, DEC_ROUND_MAX - 1));
    case A_CLASS: return integer_value(between(-1, DEC_CLASS_POS_INF + 2));
    case A_CONTEXT_KIND: return integer_value(ANY_OF(CONTEXT_KINDS));
    case A_SIGN: return integer_value(one_in(2) ? 0 : SIGN_BIT);
    case A_FLAG: return integer_value(between(0, 1));
    case AN_INTEGER: return integer_value(awkward_integer());
    default: die("the harness cannot generate parameter %d of %s", position + 1, function->name);
    }
}

static void generate_direct_call(Case *test) {
    size_t count;
    const ApiOperation *chosen = api_operations(&count);
    chosen += between(0, (int64_t)count - 1);
    const Function *function = chosen->function;
    Case model = {.operation = find_operation("tosci"), .format = function->format};
    /* A billion digits make no difference to these functions. */
    do choose_context(&model);
    while (model.context.digits >= DEC_MAX_MATH);
    model.format = NULL;
    test->operation = &chosen->operation;
    test->context = model.context;
    for (int position = 0, index = 0; position < function->parameter_count; position++) {
        if (!takes_operand(function, position)) continue;
        test->operands[index] = api_operand(&model, function, position, index ? &test->operands[index - 1] : NULL);
        index++;
    }
}

/* One of decTest's operations. On a format, it takes any bit patterns and its result is compared as bytes. */
static void generate_operation(Case *test) {
    generate_arithmetic(test, 0, 1);
    if (!test->format) return;
    Calling calling = test->operation->on_format;
    bool prints = calling == CONVERT && strcmp(test->operation->name, "apply") != 0;
    if (calling != CLASSIFY && calling != PREDICATE && !prints) test->expected = encoding_value(test->format, NULL);
    for (int i = 0; i < test->operation->operand_count && calling != CONVERT; i++)
        if (one_in(2)) test->operands[i] = encoding_value(test->format, random_encoding(test->format));
}

/* An integer with one declet set. Each use decodes it by another route, and most encode it again. */
static void generate_declet(Case *test, const Format *format, int position, int declet, int use) {
    static const char *const INTEGER_TOPS[FORMAT_COUNT] = {"22500000", "22380000", "22080000"};
    size_t bytes = (size_t)format->bytes;
    uint8_t *encoding =
        bytes_of(text_of("%s%s", INTEGER_TOPS[format - FORMATS], random_digits(2 * format->bytes - 8, "0")));
    for (size_t bit = 0, place = 10 * (size_t)position; bit < 10; bit++, place++)
        encoding[bytes - 1 - place / 8] |= (uint8_t)((declet >> bit & 1) << place % 8);
    test->context = context_of_format(format, DEC_ROUND_HALF_EVEN);
    test->operands[0] = encoding_value(format, hex_of(encoding, bytes));
    if (use < 3) {
        test->operation = find_operation(use == 2 && format != &FORMATS[SINGLE] ? "plus" : "apply");
        test->format = use ? format : NULL;
        test->expected = encoding_value(format, NULL);
    } else if (use < 5) {
        test->operation = find_api_operation(use == 3 ? text_of("%sToBCD", format->type)
                                                      : text_of("%sToNumber", format->interchange));
    } else {
        char *hex = random_digits(2 * format->digits, "0");
        for (int i = 0, rest = declet % 1000; i < 3; i++, rest /= 10)
            hex[2 * (format->digits - 3 * position - i) - 1] = (char)('0' + rest % 10);
        test->operation = find_api_operation(text_of("%sFromBCD", format->type));
        test->operands[0] = test->operands[2] = integer_value(0);
        test->operands[1] = text_value(text_of("x%s", hex));
    }
}

bool generate_api(Case *test, uint64_t number, uint64_t size) {
    for (const Format *format = FORMATS; format < FORMATS + FORMAT_COUNT; format++) {
        uint64_t cases = (uint64_t)(format->digits / 3) * DECLET_COUNT * DECLET_USES;
        if (number < cases) {
            int index = (int)(number / DECLET_USES);
            generate_declet(test, format, index / DECLET_COUNT, index % DECLET_COUNT, (int)(number % DECLET_USES));
            return true;
        }
        number -= cases;
    }
    if (one_in(2)) generate_direct_call(test);
    else generate_operation(test);
    if (one_in(3)) test->context.traps = one_in(2) ? UINT32_MAX : status_bits();
    return number < size;
}
