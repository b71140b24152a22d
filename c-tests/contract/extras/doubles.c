/* Doubles, against strtod and printf, which glibc makes exact. */
#include <float.h>
#include <math.h>

#include "family.h"

static double awkward_double(void) {
    static const double EDGES[] = {0, DBL_TRUE_MIN, DBL_MIN, DBL_MAX, 1, 0.1, 1e15, 1e22, 1e23, 0x1p53, 5e-324, 2.5};
    double value;
    switch (between(0, 6)) {
    case 0: value = ANY_OF(EDGES); break;
    case 1: value = ldexp(1, (int)between(-1074, 1023)); break;
    case 2: value = double_of(random_bits() >> between(12, 63)); break;
    case 3: value = strtod(text_of("%se%d", awkward_digits(between(1, 17), 15), (int)between(-30, 25)), NULL); break;
    /* So few binary places that two numerals of the same length can be equally near. */
    case 4: value = ldexp((double)(random_bits() >> between(11, 16)), (int)between(-8, 0)); break;
    default: value = double_of(random_bits() >> 1);
    }
    if (one_in(3)) value = nextafter(value, one_in(2) ? 0 : INFINITY);
    return isfinite(value) ? value : DBL_MAX;
}

/* Halfway to the next double, exactly or but for a far digit. */
static const char *near_a_midpoint(double value) {
    decContext context = plain_context(DECNUMDIGITS - (int32_t)between(0, 120));
    double step = value == DBL_MAX ? value - nextafter(value, 0) : nextafter(value, INFINITY) - value;
    Any midpoint;
    decNumberFMA(&midpoint.number, number_of(text_of("%.770e", step)), number_of("0.5"),
                 number_of(text_of("%.770e", value)), &context);
    if (!one_in(3)) (one_in(2) ? decNumberNextPlus : decNumberNextMinus)(&midpoint.number, &midpoint.number, &context);
    return decNumberToString(&midpoint.number, scratch(DECNUMDIGITS + 15));
}

static void converts_to(const Family *family, decContext context) {
    const char *sign = one_in(2) ? "-" : "";
    const char *source = one_in(3) ? text_of("%s%s", sign, near_a_midpoint(awkward_double()))
                         : one_in(2)
                             ? text_of("%s%sE%d", sign, awkward_digits(between(1, 20), 15), (int)between(-25, 25))
                             : awkward_operand(context, family->format);
    Any value = value_of(family, source);
    const char *text = string_of(family, &value);
    double got = family->ToDouble(&value);
    bool is_right = strstr(text, "NaN") ? isnan(got) && !signbit(got) == (*text != '-')
                                        : bits_of(got) == bits_of(strtod(text, NULL));
    expect(is_right, "%sToDouble of %s is %a", family->name, text, got);
}

/* Every digit of the value, and no zero at the end of the fraction. */
static const char *exact_text(double value) {
    char *text = text_of("%.1074f", value), *end = text + strlen(text);
    if (!isfinite(value)) return text;
    while (end[-1] == '0') *--end = '\0';
    return text;
}

static double any_double(void) {
    double magnitude = !one_in(30) ? awkward_double() : one_in(2) ? INFINITY : NAN;
    return one_in(2) ? -magnitude : magnitude;
}

static void converts_from(const Family *family, decContext context) {
    double value = any_double();
    if (one_in(2)) context.digits = DECNUMDIGITS;
    Any result;
    family->FromDouble(&result, value, &context);
    expect_as_from_string(family, &result, context.status, exact_text(value), context);
}

/* The value rounded to `digits` in this mode, if strtod turns that back into it. */
static const char *round_trip(double value, int32_t digits, enum rounding mode) {
    decContext context = plain_context(digits);
    context.round = mode;
    decNumber rounded;
    decNumberFromString(&rounded, exact_text(value), &context);
    const char *text = decNumberToString(decNumberReduce(&rounded, &rounded, &context), scratch(40));
    return bits_of(strtod(text, NULL)) == bits_of(value) ? text : NULL;
}

/* Of the shortest numerals that lead back to the value, the nearest. */
static const char *shortest_text(double value) {
    if (!isfinite(value) || (fabs(value) < 1e15 && value == trunc(value))) return exact_text(value);
    static const enum rounding MODES[] = {DEC_ROUND_HALF_EVEN, DEC_ROUND_UP, DEC_ROUND_DOWN};
    const char *shortest = NULL;
    for (int32_t digits = DBL_DECIMAL_DIG; digits > 0; digits--) {
        const char *text = NULL;
        for (size_t i = 0; !text && i < COUNT_OF(MODES); i++) text = round_trip(value, digits, MODES[i]);
        if (!text) break;
        shortest = text;
    }
    return shortest;
}

static void converts_from_shortest(const Family *family, decContext context) {
    double value = any_double();
    Any result;
    family->FromDoubleShortest(&result, value, &context);
    expect_as_from_string(family, &result, context.status, shortest_text(value), context);
}

void check_doubles(void) {
    for_each_family(converts_to, "to doubles", 10000);
    for_each_family(converts_from, "from doubles", 5000);
    for_each_family(converts_from_shortest, "from shortest doubles", 3000);
}
