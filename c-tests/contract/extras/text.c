/* Bounded parsing and printing, against FromString, ToString and snprintf. */
#include "family.h"
#include "guarded.h"

enum { LONGEST_TEXT = 150, LONGEST_PLAIN_EXPONENT = 7000, EVERY_SIZE_UP_TO = 200 };

static char *before_a_guard(size_t size) {
    Guarded pages = guarded_pages(0, size + 1);
    return (char *)pages.writable + pages.size - size;
}

static bool is_a_numeral(const char *text) {
    decContext context = widest_context();
    decNumber number;
    decNumberFromString(&number, text, &context);
    return !(context.status & DEC_Conversion_syntax);
}

static void parses_each_prefix(const Family *family, decContext context) {
    static const char *const SEQUELS[] = {"", ",1", "e", "E+", "e-x", ".", ".5", " ", "inity", "-1"};
    const char *text = text_of("%.*s%s", LONGEST_TEXT, awkward_string(context), ANY_OF(SEQUELS)), *numeral = "";
    for (size_t length = 0; length <= strlen(text); length++) {
        const char *prefix = text_of("%.*s", (int)length, text), *start = memcpy(before_a_guard(length), text, length);
        if (is_a_numeral(prefix)) numeral = prefix;
        Any result;
        context.status = 0;
        const char *end = family->Parse(&result, start, length, &context);
        expect(end == start + strlen(numeral), "%sParse of `%s` stops after %td bytes", family->name, prefix,
               end - start);
        expect_as_from_string(family, &result, context.status, numeral, context);
    }
}

static const char *plain_text(const char *scientific) {
    decNumber *number = number_of(scientific);
    if (decNumberIsSpecial(number)) return scientific;
    int exponent = number->exponent, whole = number->digits + exponent;
    const char *sign = decNumberIsNegative(number) ? "-" : "";
    number->exponent = number->bits = 0;
    const char *digits = decNumberToString(number, scratch((size_t)number->digits + 1));
    if (exponent >= 0)
        return text_of("%s%s%s", sign, digits, random_digits(decNumberIsZero(number) ? 0 : exponent, "0"));
    if (whole <= 0) return text_of("%s0.%s%s", sign, random_digits(-whole, "0"), digits);
    return text_of("%s%.*s.%s", sign, whole, digits, digits + whole);
}

static void expect_as_snprintf(size_t (*print)(const void *, char *, size_t), const Any *value, const char *text) {
    size_t length = strlen(text), roomy = length + 3;
    expect(print(value, NULL, 0) == length, "the length of %s is wrong", text);
    char *wanted = scratch(roomy);
    for (size_t size = 1; size <= roomy;
         size += size < EVERY_SIZE_UP_TO || size + 5 >= length ? 1 : (length - size) / 2) {
        char *buffer = memset(before_a_guard(size), '#', size);
        snprintf(memset(wanted, '#', size), size, "%s", text);
        expect(print(value, buffer, size) == length && memcmp(buffer, wanted, size) == 0, "%s in %zu bytes is `%.*s`",
               text, size, (int)size, buffer);
    }
}

static void prints_at_each_size(const Family *family, decContext context) {
    Any value = value_of(family, awkward_operand(context, family->format));
    const char *scientific = string_of(family, &value);
    expect_as_snprintf(family->Print, &value, scientific);
    expect_as_snprintf(family->PrintEng, &value, family->ToEngString(&value, scratch(DECNUMDIGITS + 15)));
    if (abs(number_of(scientific)->exponent) <= LONGEST_PLAIN_EXPONENT)
        expect_as_snprintf(family->PrintPlain, &value, plain_text(scientific));
}

void check_text(void) {
    for_each_family(parses_each_prefix, "parsing", 1500);
    for_each_family(prints_at_each_size, "printing", 1500);

    char start[6];
    size_t length = rdecNumberPrintPlain(number_of("-1E-999999999"), start, sizeof start);
    expect(length == 1000000002 && strcmp(start, "-0.00") == 0, "-1E-999999999 has %zu bytes: %s", length, start);
}
