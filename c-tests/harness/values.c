#include "values.h"

#include "abandon.h"
#include "memory.h"

/* The most that a number's text needs beyond its digits: a sign, a point, E, a sign, ten digits and a NUL. */
enum { TEXT_OVERHEAD = 15 };

decContext number_context(const Library *library, decContext wanted) {
    /* In other builds this byte is padding, which must not be read. */
    if (!library->subset) wanted.extended = 0;
    return wanted;
}

decContext format_context(enum rounding round) {
    /* Only the rounding and the status may be read, and no trap may be taken. */
    return (decContext){.digits = 1, .emax = 1, .emin = -1, .round = round, .traps = UINT32_MAX, .extended = 1};
}

void check_number(const Library *library, const decNumber *number) {
    if (number->digits < 1 || number->digits > DEC_MAX_DIGITS) abandon_case("digits is %d", number->digits);
    if (!library->strict) return;
    uint8_t special = number->bits & DECSPECIAL;
    if (number->bits & ~(DECNEG | DECSPECIAL) || special & (special - 1)) abandon_case("bits is 0x%x", number->bits);
    if (special && number->exponent) abandon_case("a special value has the exponent %d", number->exponent);
    Layout layout = library->layout;
    if (special == DECINF && (number->digits > 1 || unit_of(layout, number, 0)))
        abandon_case("an infinity has a coefficient");
    for (int32_t left = number->digits, index = 0; left > 0; left -= layout.digits_per_unit, index++) {
        uint64_t unit = unit_of(layout, number, index), limit = 1;
        for (int i = 0; i < layout.digits_per_unit && i < left; i++) limit *= 10;
        bool leading_zero = left <= layout.digits_per_unit && number->digits > 1 && unit < limit / 10;
        if (unit >= limit || leading_zero)
            abandon_case("unit %d is %llu in a number of %d digits", index, (unsigned long long)unit, number->digits);
    }
}

decNumber *parse_number(const Library *library, const char *text, decContext *context) {
    size_t length = strlen(text);
    /* A clamp, or an overflow that stops at the largest number, fills the precision however short the text. */
    bool may_grow = context->clamp || context->round != DEC_ROUND_HALF_EVEN;
    size_t most_digits = length + (may_grow ? (size_t)context->digits : 1);
    Output output = new_output(number_bytes(library->layout, most_digits));
    text = guarded_copy(library, 0, text, length + 1, 1);
    decNumber *number = output.start;
    if (CALL(void *, library, "decNumber", "FromString", number, text, context) != number)
        abandon_case("FromString did not return its result");
    check_number(library, number);
    check_output(library, output, number_bytes(library->layout, (size_t)number->digits));
    return number;
}

void *encoding_operand(const Library *library, const Value *value) {
    if (value->kind == ENCODING) return encoding_from_hex(value->text);
    decContext context = context_of_format(value->format, DEC_ROUND_HALF_EVEN);
    return parse_encoding(library, value->format, value->format->interchange, value->text, &context);
}

decNumber *number_operand(const Library *library, const Value *value, bool extended) {
    if (value->kind == NULL_POINTER) return NULL;
    decContext widest = number_context(library, (decContext){.digits = DEC_MAX_DIGITS,
                                                             .emax = DEC_MAX_EMAX,
                                                             .emin = DEC_MIN_EMIN,
                                                             .round = DEC_ROUND_HALF_EVEN,
                                                             .extended = extended});
    if (value->kind == TEXT) return parse_number(library, value->text, &widest);
    const Format *format = value->format;
    const void *encoding = encoding_operand(library, value);
    Output output = new_output(number_bytes(library->layout, (size_t)format->digits));
    decNumber *number = output.start;
    encoding = guarded_copy(library, 0, encoding, (size_t)format->bytes, 1);
    CALL(void *, library, format->interchange, "ToNumber", encoding, number);
    check_number(library, number);
    check_output(library, output, number_bytes(library->layout, (size_t)number->digits));
    return number;
}

static const char *print(const Library *library, const char *family, const char *function, const void *value,
                         size_t most_bytes) {
    Output output = new_output(most_bytes);
    if (CALL(char *, library, family, function, value, output.start) != output.start)
        abandon_case("%s did not return its text", function);
    size_t bytes = strnlen(output.start, most_bytes) + 1;
    if (bytes > most_bytes) abandon_case("%s needed more than %zu bytes", function, most_bytes);
    check_output(library, output, bytes);
    return output.start;
}

const char *print_number(const Library *library, const char *function, const decNumber *number) {
    size_t digits = (size_t)number->digits;
    Layout layout = library->layout;
    const void *copy = guarded_copy(library, 0, number, number_bytes(layout, digits), layout.alignment);
    /* Engineering notation pads a shorter coefficient to as many as three digits. */
    if (digits < 3 && strcmp(function, "ToEngString") == 0) digits = 3;
    return print(library, "decNumber", function, copy, digits + TEXT_OVERHEAD);
}

const char *print_encoding(const Library *library, const char *family, const char *function, const void *encoding) {
    return print(library, family, function, encoding, LONGEST_ENCODING_TEXT);
}

void *parse_encoding(const Library *library, const Format *format, const char *family, const char *text,
                     decContext *context) {
    Output output = new_output((size_t)format->bytes);
    text = guarded_copy(library, 0, text, strlen(text) + 1, 1);
    if (CALL(void *, library, family, "FromString", output.start, text, context) != output.start)
        abandon_case("FromString did not return its result");
    check_output(library, output, (size_t)format->bytes);
    return output.start;
}

static uint8_t *swap_byte_order(const uint8_t *bytes, size_t count) {
    uint8_t *swapped = scratch(count);
    for (size_t i = 0; i < count; i++) swapped[i] = bytes[__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? i : count - 1 - i];
    return swapped;
}

void *encoding_from_hex(const char *hex) { return swap_byte_order(bytes_of(hex), strlen(hex) / 2); }

const char *show_encoding(const Format *format, const void *encoding) {
    size_t bytes = (size_t)format->bytes;
    return text_of("#%s", hex_of(swap_byte_order(encoding, bytes), bytes));
}
