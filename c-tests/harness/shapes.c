#include "shapes.h"

#include "random.h"

#define DIGITS "0123456789"
#define LOWEST_EXPONENT ((int64_t)DEC_MIN_EMIN - DEC_MAX_DIGITS + 1)

/* Lengths and gaps follow the precision up to here, so that a huge one does not make a huge case. */
enum { LONGEST_FOLLOWED = 1500 };

static int64_t clamped(int64_t value, int64_t low, int64_t high) {
    return value < low ? low : value > high ? high : value;
}

static int64_t working_length(const Case *test) {
    return test->context.digits <= LONGEST_FOLLOWED ? test->context.digits : threshold_length();
}

int64_t threshold_length(void) {
    static const int THRESHOLDS[] = {3, 6, 8, 9, 9, 12, 16, 18, 18, 19, 19, 24, 27, 34, 36, 38, 38, 54, 57, 72, 76, 81, 108};
    int64_t threshold = one_in(25) ? 18 * between(7, 24) : ANY_OF(THRESHOLDS);
    return threshold + between(-1, 1);
}

static int64_t awkward_length(const Case *test) {
    int64_t precision = working_length(test), length;
    switch (between(0, 9)) {
    case 0: length = between(1, 4); break;
    case 1: length = threshold_length(); break;
    case 2: length = one_in(200) ? between(1, 2500) : between(1, 2 * precision + 2); break;
    case 3: length = precision + between(-2, 3); break;
    case 4: length = precision / 2 + between(0, 1); break;
    case 5:
    case 6: length = precision; break;
    default: length = between(1, precision);
    }
    return length < 1 ? 1 : length;
}

char *random_digits(int64_t length, const char *alphabet) {
    char *digits = scratch((size_t)length + 1);
    int64_t last = (int64_t)strlen(alphabet) - 1;
    for (int64_t i = 0; i < length; i++) digits[i] = alphabet[between(0, last)];
    digits[length] = '\0';
    return digits;
}

static void fill_run(char *digits, int64_t from, int64_t to) {
    if (from < to) memset(digits + from, one_in(2) ? '0' : '9', (size_t)(to - from));
}

char *awkward_digits(int64_t length, int64_t precision) {
    char *digits = random_digits(length, DIGITS);
    int64_t start = between(0, length - 1);
    switch (between(0, 7)) {
    case 0: fill_run(digits, 0, length); break;
    case 1: fill_run(digits, start, length); break;
    case 2: fill_run(digits, one_in(2), length - between(1, 3)); break;
    case 3: fill_run(digits, start, between(start, length)); break;
    case 4: /* a tie, or next to one */
        if (precision < length && !one_in(4)) start = precision;
        if (one_in(3)) fill_run(digits, 0, start);
        fill_run(digits, start, length);
        digits[start] = digits[start] == '0' ? '5' : '4';
        if (one_in(4)) digits[length - 1] = '1';
        break;
    }
    if (digits[0] == '0') digits[0] = '1';
    return digits;
}

static int64_t awkward_exponent(const Case *test, int64_t length) {
    const decContext *context = &test->context;
    int64_t precision = working_length(test), nudge = between(-2, 2), from_top = nudge + 1 - length;
    if (context->digits > LONGEST_FOLLOWED) return between(-precision - length, precision);
    switch (between(0, 19)) {
    case 0: return context->emax + from_top;
    case 1: return context->emin + from_top;
    case 2: return context->emin - between(0, precision) + from_top;
    case 3: return context->emax - precision + 1 + nudge;
    case 4: return context->emin - precision + 1 + nudge;
    case 5: return (one_in(2) ? context->emax : context->emin) / 2 + from_top;
    case 6: return between(context->emin - precision, context->emax);
    case 7: {
        static const int64_t LIMITS[] = {DEC_MAX_EMAX, DEC_MIN_EMIN, LOWEST_EXPONENT, DEC_MAX_MATH, -2 * DEC_MAX_MATH};
        return ANY_OF(LIMITS) + from_top;
    }
    case 8:
    case 9:
    case 10: return 0;
    case 11:
    case 12:
    case 13: return from_top;
    case 14:
    case 15: return between(-8, 3);
    default: return between(-precision - length, precision);
    }
}

/* Next to a power of two at which a binary coefficient changes its form or its width, or next to a factor of one. */
static char *near_a_word_limit(void) {
    static const int BITS[] = {26, 27, 31, 32, 32, 50, 52, 53, 53, 53, 56, 57, 62, 63, 63, 64, 64, 64, 112, 113, 127};
    unsigned __int128 value = (unsigned __int128)1 << ANY_OF(BITS);
    if (one_in(6)) value = 10000000000000000000u;
    for (int64_t places = one_in(2) ? 0 : between(0, 6); places; places--) value /= 10;
    char *digits = random_digits(40, "0") + 40;
    for (value += (unsigned __int128)between(-2, 2); value; value /= 10) *--digits = (char)('0' + value % 10);
    return digits;
}

Decimal awkward_number(const Case *test) {
    int64_t length = awkward_length(test);
    if (test->format && test->operation->on_format != CONVERT && length > test->format->digits)
        length = test->format->digits;
    Decimal number = {.negative = one_in(3)};
    number.digits = one_in(20) ? "0" : awkward_digits(length, test->context.digits);
    if (test->in_bid && one_in(3)) number.digits = near_a_word_limit();
    number.exponent = awkward_exponent(test, length_of(number));
    return number;
}

Decimal number_near(const Case *test, Decimal other) {
    Decimal number = awkward_number(test);
    int64_t precision = working_length(test), nudge = between(-2, 2);
    int64_t level_tops = other.exponent + length_of(other) - length_of(number);
    switch (between(0, 9)) {
    case 0: { /* the same value, or nearly, with another number of digits */
        int64_t extra = between(0, 3), kept = one_in(2) ? length_of(other) : between(1, length_of(other));
        number.digits = text_of("%.*s%s", (int)kept, other.digits, random_digits(extra, one_in(2) ? "0" : DIGITS));
        number.exponent = other.exponent + length_of(other) - kept - extra;
        break;
    }
    case 1: number.exponent = level_tops + nudge; break;
    case 2: number.exponent = level_tops + (one_in(2) ? precision : -precision) + nudge; break;
    case 3: number.exponent = other.exponent - length_of(number) + nudge; break;
    case 4: number.exponent = other.exponent + between(-2 * precision, 2 * precision); break;
    case 5: number.exponent = other.exponent + nudge; break;
    case 6:
    case 7: number.exponent = other.exponent; break;
    }
    return number;
}

Decimal exact_product(Decimal a, Decimal b) {
    int64_t a_length = length_of(a), b_length = length_of(b);
    char *digits = random_digits(a_length + b_length, "0");
    for (int64_t i = a_length - 1; i >= 0; i--) {
        int carry = 0;
        for (int64_t j = b_length - 1; j >= 0; j--) {
            carry += digits[i + j + 1] - '0' + (a.digits[i] - '0') * (b.digits[j] - '0');
            digits[i + j + 1] = (char)('0' + carry % 10);
            carry /= 10;
        }
        digits[i] = (char)('0' + carry);
    }
    while (digits[0] == '0' && digits[1]) digits++;
    return (Decimal){a.negative != b.negative, digits, a.exponent + b.exponent};
}

const char *numeral(const Case *test, Decimal number) {
    int64_t length = length_of(number), low = LOWEST_EXPONENT, high = DEC_MAX_EMAX + 1 - length;
    if (test->format) {
        int64_t precision = test->format->digits, excess = length > precision ? length - precision : 0;
        length -= excess;
        number.exponent += excess;
        low = 2 - test->format->emax - precision;
        high = test->format->emax - precision + 1;
    }
    long long exponent = clamped(number.exponent, low, high);
    return text_of(exponent ? "%s%.*sE%+lld" : "%s%.*s", number.negative ? "-" : "", (int)length, number.digits,
                   exponent);
}

const char *special_value(const Case *test) {
    static const char *const NAMES[] = {"Inf", "Inf", "NaN", "sNaN"};
    const char *sign = one_in(2) ? "-" : "", *name = ANY_OF(NAMES);
    if (*name == 'I' || one_in(3)) return text_of("%s%s", sign, name);
    int64_t length = awkward_length(test);
    if (test->format && test->operation->on_format != CONVERT) length = clamped(length, 1, test->format->digits - 1);
    return text_of("%s%s%s", sign, name, awkward_digits(length, length));
}

static const char *zeros(void) { return random_digits(one_in(5) ? between(1, one_in(20) ? 1200 : 12) : 0, "0"); }

static const char *any_spelling(const Case *test) {
    Decimal number = awkward_number(test);
    const char *sign = number.negative ? "-" : one_in(8) ? "+" : "", *padding = zeros();
    const char *digits = text_of("%s%s", padding, number.digits);
    int64_t length = (int64_t)strlen(digits), point = one_in(2) ? between(0, length) : length;
    const char *significand =
        text_of("%s%.*s%s%s", sign, (int)point, digits, point < length || one_in(9) ? "." : "", digits + point);
    if (one_in(4)) return significand;
    int64_t exponent = number.exponent + length - point;
    const char *size = text_of("%lld", llabs(exponent));
    /* With a huge precision, an overflow can need a billion nines. */
    if (test->context.digits <= LONGEST_FOLLOWED && one_in(15)) size = awkward_digits(between(8, 22), 99);
    const char *marker = text_of("%s%s", one_in(2) ? "e" : "E", exponent < 0 ? "-" : "+");
    padding = zeros();
    return text_of("%s%.*s%s%s", significand, exponent >= 0 && one_in(2) ? 1 : 2, marker, padding, size);
}

const char *awkward_text(const Case *test) {
    static const char *const WORDS[] = {"Infinity", "-infinity", "+INF",  "iNfInItY", "nan",  "+NAN0", "SNAN007",
                                        "Infinit",  "Infinity0", "NaN1.", "NaN1E1",   "qNaN", "",      ".",
                                        "-",        "+.",        "E5",    ".E5",      "1E",   "0x1"};
    const char *text = one_in(25) ? ANY_OF(WORDS) : one_in(12) ? special_value(test) : any_spelling(test);
    if (!one_in(5) || test->context.digits > LONGEST_FOLLOWED) return text;
    int64_t length = (int64_t)strlen(text), place = between(0, length), removed = place < length && one_in(2);
    const char *inserted = random_digits(between(!removed, 1), "..++--eE  ,_/:'\"#nNsiI09");
    return text_of("%.*s%s%s", (int)place, text, inserted, text + place + removed);
}

const char *random_encoding(const Format *format) {
    static const char *const ALPHABETS[] = {"0123456789abcdef", "0123456789abcdef", "fffe7c3", "0", "0000001"};
    /* Infinities, NaNs, the extreme exponents and the ones next to zero. */
    static const char *const TOPS[] = {"78", "fa", "7c", "fd", "7e", "ff", "00", "80", "77f", "43f", "22", "a2"};
    static const char *const INTEGER_TOPS[] = {"225", "2238", "22080", [BID64] = "31c0", "30400"};
    int64_t length = 2 * format->bytes;
    char *hex = random_digits(length, ANY_OF(ALPHABETS));
    if (one_in(3)) memset(hex, '0', (size_t)between(0, length));
    const char *top = one_in(4)   ? INTEGER_TOPS[format - FORMATS]
                      : one_in(2) ? ANY_OF(TOPS)
                                  : random_digits(3, ALPHABETS[0]);
    return memcpy(hex, top, strlen(top));
}
