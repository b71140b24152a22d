/* Doubles and floats, against strtod, strtof and printf, which glibc makes exact. A double holds the values of both. */
#include <float.h>
#include <math.h>

#include "family.h"

typedef struct {
    const char *name;
    int bits, significant_bits, least_power, greatest_power; /* the powers are of two */
    int sure_digits, most_digits;
    double least_normal, greatest;
    double plain_integers_end; /* Shortest gives those below it exponent 0 */
} Binary;

static const Binary DOUBLES = {"Double",        64,      DBL_MANT_DIG, -1074, 1023, DBL_DIG,
                               DBL_DECIMAL_DIG, DBL_MIN, DBL_MAX,      1e15};
static const Binary FLOATS = {"Float", 32, FLT_MANT_DIG, -149, 127, FLT_DIG, FLT_DECIMAL_DIG, FLT_MIN, FLT_MAX, 1e7};

/* The type that is being checked. */
static const Binary *binary;

/* Counts the numerals whose nearest double rounds to another float than they do. */
static long spoilt_by_a_detour;

static double nearest_to(const char *text) { return binary == &FLOATS ? strtof(text, NULL) : strtod(text, NULL); }

static double neighbour(double value, float direction) {
    return binary == &FLOATS ? nextafterf((float)value, direction) : nextafter(value, direction);
}

/* Not negative, and with that many random bits at the end of its encoding. */
static double any_encoding(int64_t bits) {
    uint64_t encoding = random_bits() >> (64 - bits);
    return binary == &FLOATS ? float_of(encoding) : double_of(encoding);
}

static double awkward_magnitude(void) {
    const double edges[] = {0,
                            ldexp(1, binary->least_power),
                            binary->least_normal,
                            binary->greatest,
                            1,
                            0.1,
                            binary->plain_integers_end,
                            1e10,
                            1e11,
                            1e22,
                            1e23,
                            ldexp(1, binary->significant_bits),
                            2.5};
    double value;
    switch (between(0, 6)) {
    case 0: value = ANY_OF(edges); break;
    case 1: value = ldexp(1, (int)between(binary->least_power, binary->greatest_power)); break;
    case 2: value = any_encoding(between(1, binary->significant_bits - 1)); break;
    case 3:
        value = nearest_to(text_of("%se%d", awkward_digits(between(1, binary->most_digits), binary->sure_digits),
                                   (int)between(-30, 25)));
        break;
    /* So few binary places that two numerals of the same length can be equally near. */
    case 4:
        value = ldexp((double)(random_bits() >> (64 - binary->significant_bits + between(0, 5))), (int)between(-8, 0));
        break;
    default: value = any_encoding(binary->bits - 1);
    }
    if (binary == &FLOATS) value = (float)value;
    if (one_in(3)) value = neighbour(value, one_in(2) ? 0 : INFINITY);
    return isfinite(value) ? value : binary->greatest;
}

/* Halfway to the next value, exactly or but for a far digit. */
static const char *near_a_midpoint(double value) {
    decContext context = plain_context(DECNUMDIGITS - (int32_t)between(0, 120));
    double step = value == binary->greatest ? value - neighbour(value, 0) : neighbour(value, INFINITY) - value;
    Any midpoint;
    decNumberFMA(&midpoint.number, number_of(text_of("%.770e", step)), number_of("0.5"),
                 number_of(text_of("%.770e", value)), &context);
    if (!one_in(3)) (one_in(2) ? decNumberNextPlus : decNumberNextMinus)(&midpoint.number, &midpoint.number, &context);
    return decNumberToString(&midpoint.number, scratch(DECNUMDIGITS + 15));
}

static void converts_to(const Family *family, decContext context) {
    const char *sign = one_in(2) ? "-" : "";
    const char *source = one_in(3)   ? text_of("%s%s", sign, near_a_midpoint(awkward_magnitude()))
                         : one_in(2) ? text_of("%s%sE%d", sign, awkward_digits(between(1, 20), binary->sure_digits),
                                               (int)between(-25, 25))
                                     : awkward_operand(context, family->format);
    Any value = value_of(family, source);
    const char *text = string_of(family, &value);
    double got = binary == &FLOATS ? family->ToFloat(&value) : family->ToDouble(&value);
    bool is_right =
        strstr(text, "NaN") ? isnan(got) && !signbit(got) == (*text != '-') : bits_of(got) == bits_of(nearest_to(text));
    expect(is_right, "%sTo%s of %s is %a", family->name, binary->name, text, got);
    spoilt_by_a_detour += binary == &FLOATS && !isnan(got) && (float)strtod(text, NULL) != strtof(text, NULL);
}

/* Every digit of the value, and no zero at the end of the fraction. */
static const char *exact_text(double value) {
    char *text = text_of("%.*f", -binary->least_power, value), *end = text + strlen(text);
    if (!isfinite(value)) return text;
    while (end[-1] == '0') *--end = '\0';
    return text;
}

static double any_value(void) {
    double magnitude = !one_in(30) ? awkward_magnitude() : one_in(2) ? INFINITY : NAN;
    return one_in(2) ? -magnitude : magnitude;
}

static void converts_from(const Family *family, decContext context) {
    double value = any_value();
    if (one_in(2)) context.digits = DECNUMDIGITS;
    Any result;
    if (binary == &FLOATS) family->FromFloat(&result, (float)value, &context);
    else family->FromDouble(&result, value, &context);
    expect_as_from_string(family, &result, context.status, exact_text(value), context);
}

/* The value rounded to `digits` in this mode, if that is read back as it. */
static const char *round_trip(double value, int32_t digits, enum rounding mode) {
    decContext context = plain_context(digits);
    context.round = mode;
    decNumber rounded;
    decNumberFromString(&rounded, exact_text(value), &context);
    const char *text = decNumberToString(decNumberReduce(&rounded, &rounded, &context), scratch(40));
    return bits_of(nearest_to(text)) == bits_of(value) ? text : NULL;
}

/* Of the shortest numerals that lead back to the value, the nearest. */
static const char *shortest_text(double value) {
    if (!isfinite(value) || (fabs(value) < binary->plain_integers_end && value == trunc(value)))
        return exact_text(value);
    static const enum rounding MODES[] = {DEC_ROUND_HALF_EVEN, DEC_ROUND_UP, DEC_ROUND_DOWN};
    const char *shortest = NULL;
    for (int32_t digits = binary->most_digits; digits > 0; digits--) {
        const char *text = NULL;
        for (size_t i = 0; !text && i < COUNT_OF(MODES); i++) text = round_trip(value, digits, MODES[i]);
        if (!text) break;
        shortest = text;
    }
    return shortest;
}

static void converts_from_shortest(const Family *family, decContext context) {
    double value = any_value();
    Any result;
    if (binary == &FLOATS) family->FromFloatShortest(&result, (float)value, &context);
    else family->FromDoubleShortest(&result, value, &context);
    expect_as_from_string(family, &result, context.status, shortest_text(value), context);
}

void check_doubles(void) {
    binary = &DOUBLES;
    for_each_family(converts_to, "to doubles", 10000);
    for_each_family(converts_from, "from doubles", 5000);
    for_each_family(converts_from_shortest, "from shortest doubles", 3000);
}

void check_floats(void) {
    binary = &FLOATS;
    for_each_family(converts_to, "to floats", 5000);
    for_each_family(converts_from, "from floats", 2000);
    for_each_family(converts_from_shortest, "from shortest floats", 2000);
    expect(spoilt_by_a_detour > 0, "no numeral would show a detour through double");
}
