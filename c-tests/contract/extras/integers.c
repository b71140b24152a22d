/* 64-bit integers and IsInteger, against libc and the operations that decTest covers. */
#include <errno.h>
#include <inttypes.h>

#include "family.h"

static uint64_t awkward_magnitude(void) {
    uint64_t power = 1;
    for (int64_t digits = between(0, 19); digits > 0; digits--) power *= 10;
    const uint64_t edges[] = {0, (uint64_t)1 << 63, (uint64_t)1 << 32, power};
    return one_in(3) ? random_bits() >> between(0, 63) : ANY_OF(edges) + (uint64_t)between(-2, 2);
}

static void converts_from(const Family *family, decContext context) {
    uint64_t bits = one_in(2) ? awkward_magnitude() : -awkward_magnitude();
    Any result;
    family->FromInt64(&result, (int64_t)bits, &context);
    expect_as_from_string(family, &result, context.status, text_of("%" PRId64, (int64_t)bits), context);
    context.status = 0;
    family->FromUInt64(&result, bits, &context);
    expect_as_from_string(family, &result, context.status, text_of("%" PRIu64, bits), context);
}

static const char *nearly_an_integer(const Family *family, decContext context) {
    static const char *const ENDINGS[] = {"",
                                          "",
                                          ".0",
                                          ".4",
                                          ".5",
                                          ".6",
                                          "E+1",
                                          "0E-1",
                                          "E-25",
                                          ".9999",
                                          ".5000000000000000000000000000000000000000000001",
                                          ".00000000000000000000"};
    if (one_in(4)) return awkward_operand(context, family->format);
    const char *sign = one_in(2) ? "-" : "", *ending = ANY_OF(ENDINGS);
    return one_in(20) ? text_of("%s18446744073709551616%s", sign, ending)
                      : text_of("%s%" PRIu64 "%s", sign, awkward_magnitude(), ending);
}

/* The rounded value as plain digits, or NULL if it is not finite or far too long. */
static const char *rounded_text(const char *text, enum rounding mode, uint32_t *status) {
    decContext context = plain_context(30);
    context.round = mode;
    decNumber integer;
    decNumberQuantize(&integer, number_of(text), number_of("1"), &context);
    *status = context.status & DEC_Inexact;
    if (decNumberIsSpecial(&integer)) return NULL;
    return decNumberIsZero(&integer) ? "0" : decNumberToString(&integer, scratch(50));
}

static void converts_to(const Family *family, decContext context) {
    Any value = value_of(family, nearly_an_integer(family, context));
    const char *text = string_of(family, &value);
    enum rounding mode = (enum rounding)between(0, DEC_ROUND_MAX - 1);
    uint32_t inexact;
    const char *integer = rounded_text(text, mode, &inexact);

    for (int variant = 0; variant < 4; variant++) {
        bool is_signed = variant & 1, is_exact = variant & 2;
        errno = 0;
        uint64_t wanted = !integer ? 0 : is_signed ? (uint64_t)strtoll(integer, NULL, 10) : strtoull(integer, NULL, 10);
        bool fits = integer && !errno && (is_signed || *integer != '-');
        context.status = 0;
        uint64_t got = is_signed ? (uint64_t)(is_exact ? family->ToInt64Exact : family->ToInt64)(&value, &context, mode)
                                 : (is_exact ? family->ToUInt64Exact : family->ToUInt64)(&value, &context, mode);
        uint32_t optional = is_exact && fits ? DEC_Rounded : 0;
        uint32_t status = !fits ? DEC_Invalid_operation : is_exact ? inexact : 0;
        expect(got == (fits ? wanted : 0) && (context.status & ~optional) == status,
               "%sTo%sInt64%s of %s in mode %d is %" PRIu64 " (%#x)", family->name, is_signed ? "" : "U",
               is_exact ? "Exact" : "", text, mode, got, context.status);
    }
}

static void knows_integers(const Family *family, decContext context) {
    Any value = value_of(family, nearly_an_integer(family, context));
    const char *text = string_of(family, &value);
    decContext widest = widest_context();
    decNumber integer;
    decNumberToIntegralExact(&integer, number_of(text), &widest);
    uint32_t wanted = decNumberIsFinite(&integer) && !(widest.status & DEC_Inexact);
    expect(family->IsInteger(&value) == wanted, "%sIsInteger of %s is not %u", family->name, text, wanted);
}

void check_integers(void) {
    for_each_family(converts_from, "from integers", 10000);
    for_each_family(converts_to, "to integers", 20000);
    for_each_family(knows_integers, "IsInteger", 10000);
}
