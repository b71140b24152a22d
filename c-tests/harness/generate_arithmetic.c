#include "bid_call.h"
#include "generate.h"
#include "random.h"
#include "shapes.h"

#define MATH "exp ln log10 power"
/* These can fill the whole precision from short operands. */
#define EXPANSIVE MATH " squareroot divide invert rotate shift nextminus nextplus nexttoward scaleb and or xor"

static bool is_one_of(const Case *test, const char *names) {
    return strstr(text_of(" %s ", names), text_of(" %s ", test->operation->name));
}

static int32_t choose_precision(const Case *test) {
    static const int32_t COMMON[] = {7, 9, 16, 28, 34, 50},
                         HUGE[] = {DEC_MAX_DIGITS, 147483647, DEC_MAX_MATH + 1, DEC_MAX_MATH};
    int64_t share = between(0, 199);
    if (share < 30) return (int32_t)between(1, 3);
    if (share < 90) return (int32_t)between(1, 40);
    if (share < 120) return ANY_OF(COMMON);
    /* Here decNumber and the oracle need milliseconds for a case. */
    if (is_one_of(test, MATH) && !one_in(8)) return (int32_t)between(1, 40);
    if (share < 194 || is_one_of(test, MATH)) return (int32_t)threshold_length();
    if (share < 195 || is_one_of(test, EXPANSIVE)) return (int32_t)between(100, one_in(4) ? 1500 : 300);
    return ANY_OF(HUGE);
}

void choose_context(Case *test) {
    static const int32_t LIMITS[] = {99, 384, 999, 6144, DEC_MAX_MATH, DEC_MAX_MATH, DEC_MAX_EMAX, DEC_MAX_EMAX};
    enum rounding round = (enum rounding)between(0, DEC_ROUND_MAX - 1);
    decContext *context = &test->context;
    if (test->format) {
        *context = context_of_format(test->format, round);
        return;
    }
    *context = (decContext){.round = round, .digits = choose_precision(test)};
    context->extended = !LIBRARY_SUBSET || one_in(3);
    if (context->digits >= DEC_MAX_MATH) {
        context->emax = one_in(2) ? DEC_MAX_EMAX : DEC_MAX_MATH;
        context->emin = -context->emax;
        return;
    }
    context->emax = one_in(6) ? (int32_t)between(0, one_in(2) ? 9 : 2 * context->digits) : ANY_OF(LIMITS);
    if (context->emax > DEC_MAX_MATH && is_one_of(test, "exp ln log10 fma") && !one_in(10))
        context->emax = DEC_MAX_MATH;
    context->emin = one_in(10) ? (int32_t)between(-9, 0) : -context->emax + (context->emax && one_in(2));
    context->clamp = one_in(4);
}

static Decimal integer(int64_t value) { return (Decimal){value < 0, text_of("%lld", llabs(value)), 0}; }

/* An integer next to, or within, plus or minus `limit`. */
static Decimal count_within(int64_t limit) {
    int64_t size = one_in(4) ? limit + between(-1, 1) : between(0, one_in(2) && limit > 20 ? 20 : limit);
    return integer(one_in(2) ? size : -size);
}

static Decimal logical_number(const Case *test) {
    int64_t length = between(1, test->context.digits + 3);
    return (Decimal){false, random_digits(length, one_in(8) ? "01010101010101012" : one_in(4) ? "1" : "01"), 0};
}

static Decimal near_one(int64_t precision) {
    bool below = one_in(2);
    const char *run = random_digits(between(1, one_in(4) ? 2 * precision + 9 : precision), below ? "9" : "0");
    const char *fraction = text_of("%s%s", run, random_digits(between(0, precision), "0123456789"));
    return (Decimal){false, text_of("%s%s", below ? "" : "1", fraction), -(int64_t)strlen(fraction)};
}

static Decimal with_magnitude(Decimal number, int64_t low, int64_t high) {
    number.exponent = between(low, high) + 1 - length_of(number);
    return number;
}

static void choose_power(const Case *test, Decimal *base, Decimal *power) {
    static const char *const ROOTS[] = {"5", "25", "75", "2", "125", "15", "1"};
    int64_t precision = test->context.digits;
    if (!one_in(8)) base->negative = false;
    switch (between(0, 6)) {
    case 0: *base = near_one(precision), *power = with_magnitude(*power, 0, precision + 3); break;
    case 1: { /* often exact */
        Decimal root = integer(between(1, one_in(2) ? 12 : 3000));
        root.exponent = between(-3, 2);
        *base = exact_product(root, root);
        if (one_in(2)) *base = exact_product(*base, *base);
        power->digits = ANY_OF(ROOTS);
        *power = with_magnitude(*power, -1, 0);
        break;
    }
    case 2: *power = with_magnitude(*power, -precision - 3, 2); break;
    case 3: *base = with_magnitude(*base, -3, 3), *power = with_magnitude(*power, -2, 2); break;
    case 4:
        base->negative = one_in(2), *power = count_within(one_in(2) ? 400 : one_in(2) ? 999999999 : 1999999997);
        break;
    default:
        if (one_in(2)) *base = integer(between(-130, 130)), base->exponent = between(-3, 2);
        *power = count_within(one_in(2) ? 5 : 70);
    }
}

/* Replaces general operands with ones that reach the operation's own corners. */
static void specialise(const Case *test, Decimal *operands) {
    const decContext *context = &test->context;
    Decimal *a = &operands[0], *b = &operands[1];
    if (is_one_of(test, "and or xor invert")) *a = logical_number(test), *b = logical_number(test);
    else if (is_one_of(test, "rotate shift")) *b = count_within(context->digits);
    else if (is_one_of(test, "scaleb"))
        *b = count_within(one_in(2) ? context->emax : 2 * ((int64_t)context->emax + context->digits));
    else if (is_one_of(test, "rescale")) *b = integer(b->exponent);
    else if (is_one_of(test, "power")) choose_power(test, a, b);
    else if (is_one_of(test, "exp"))
        *a = with_magnitude(*a, one_in(3) ? -2 * context->digits - 3 : -2, one_in(3) ? 7 : 2);
    else if (is_one_of(test, "ln log10 squareroot")) {
        if (one_in(3)) *a = near_one(context->digits);
        else if (one_in(3)) *a = exact_product(*a, *a);
        a->negative = false;
    } else if (is_one_of(test, "divide divideint remainder remaindernear") && one_in(3)) {
        /* A quotient that is exact, or a tie. */
        *a = exact_product(*b, with_magnitude(*a, -1, context->digits < 200 ? context->digits : 200));
    } else if (is_one_of(test, "fma")) operands[2] = number_near(test, exact_product(*a, *b));
}

void choose_operands(Case *test) {
    if (test->operation->on_number == CONVERT) {
        test->operands[0] = text_value(awkward_text(test));
        return;
    }
    Decimal operands[MAX_OPERANDS];
    operands[0] = awkward_number(test);
    for (int i = 1; i < MAX_OPERANDS; i++) operands[i] = number_near(test, operands[0]);
    /* Under a huge precision, a general operand as the new exponent could ask for a billion digits. */
    if (!one_in(8) || test->context.digits >= DEC_MAX_MATH) specialise(test, operands);
    for (int i = 0; i < test->operation->operand_count; i++)
        test->operands[i] = text_value(one_in(25) ? special_value(test) : numeral(test, operands[i]));
}

static const Operation *any_operation(int busiest_in) {
    static const char *const BUSIEST[] = {"add", "subtract", "multiply", "divide",
                                          "fma", "quantize", "tosci",    "compare"};
    return one_in(busiest_in) ? find_operation(ANY_OF(BUSIEST)) : &OPERATIONS[between(0, (int64_t)OPERATION_COUNT - 1)];
}

bool generate_bid(Case *test, uint64_t number, uint64_t size) {
    do test->operation = any_operation(2);
    while (bid_calling(test->operation) == ABSENT);
    test->format = &FORMATS[between(DOUBLE, QUAD)];
    test->in_bid = true;
    choose_context(test);
    choose_operands(test);
    return number < size;
}

bool generate_arithmetic(Case *test, uint64_t number, uint64_t size) {
    test->operation = any_operation(3);
    Calling on_format = test->operation->on_format;
    if (on_format != ABSENT && one_in(3))
        test->format = &FORMATS[between(on_format == CONVERT ? SINGLE : DOUBLE, QUAD)];
    choose_context(test);
    choose_operands(test);
    return number < size;
}
