#include "columns.h"

#include "random.h"

enum { MOST_ELEMENTS = 400, MOST_DIGITS_IN_ALL = 14000, WIDEST_INTEGER = 32 };

typedef enum { MONEY, MIXED_SCALES, FULL_LENGTHS, FAR_EXPONENTS, CANCELLATION } Run;

size_t awkward_count(int64_t digits) {
    int64_t most = one_in(16) ? MOST_ELEMENTS : one_in(3) ? 40 : 5, affordable = 2 + MOST_DIGITS_IN_ALL / digits;
    return (size_t)between(0, most < affordable ? most : affordable);
}

static Decimal term_of(Run run, const Case *shape, Decimal model) {
    switch (run) {
    case MONEY: return (Decimal){one_in(2), awkward_digits(between(3, 9), 9), -2};
    case MIXED_SCALES: return (Decimal){one_in(2), one_in(9) ? "0" : awkward_digits(between(1, 19), 9), between(-9, 3)};
    /* One sign and one exponent, so that the carries pile up. */
    case FULL_LENGTHS:
        if (one_in(3)) model.digits = awkward_digits(length_of(model), length_of(model));
        return model;
    default: return one_in(2) ? awkward_number(shape) : number_near(shape, model);
    }
}

static const char *negated(const char *numeral) { return *numeral == '-' ? numeral + 1 : text_of("-%s", numeral); }

const char **awkward_column(const Case *shape, size_t count, int64_t full_length) {
    const char **column = scratch(count * sizeof *column);
    for (size_t start = 0, end; start < count; start = end) {
        end = one_in(3) ? count : (size_t)between((int64_t)start + 1, (int64_t)count);
        Run run = (Run)between(MONEY, start ? CANCELLATION : FAR_EXPONENTS);
        Decimal model = awkward_number(shape);
        if (run == FULL_LENGTHS) model.digits = awkward_digits(full_length, full_length);
        if (run == FULL_LENGTHS && one_in(2)) model.exponent = between(-full_length, 0);
        for (size_t i = start; i < end; i++)
            column[i] = run == CANCELLATION ? negated(column[i % start]) : numeral(shape, term_of(run, shape, model));
    }
    for (int64_t specials = count && one_in(6) ? between(1, 3) : 0; specials; specials--) {
        int64_t index = between(0, (int64_t)count - 1);
        column[index] = special_value(shape);
    }
    return column;
}

int32_t awkward_places(void) {
    static const int32_t EDGES[] = {INT32_MIN + 1, INT32_MAX - 1, DEC_MAX_EMAX, DEC_MIN_EMIN, 398, -369, 6176, -6111};
    if (one_in(6)) return ANY_OF(EDGES) + (int32_t)between(-1, 1);
    return (int32_t)(one_in(2) ? between(-3, 9) : one_in(4) ? between(-1500, 1500) : between(-40, 80));
}

size_t awkward_integer_size(void) {
    static const uint64_t BAD[] = {0, 1, 2, 3, 12, 24, 33, 64, UINT32_MAX, (1ull << 32) + 8, UINT64_MAX};
    return one_in(12) ? (size_t)ANY_OF(BAD) : (size_t)4 << between(0, 3);
}

const uint8_t *awkward_scaled_integers(size_t size, size_t count) {
    uint8_t *integers = scratch(size * count);
    size_t longest = one_in(2) ? size : sizeof(int32_t);
    for (uint8_t *integer = integers; size && integer < integers + size * count; integer += size) {
        uint8_t from_lowest[WIDEST_INTEGER];
        memset(from_lowest, one_in(2) ? 0 : UINT8_MAX, size);
        /* With its sign bit changed, 0 is the least integer and -1 the greatest. */
        if (one_in(12)) from_lowest[size - 1] ^= 0x80;
        else
            for (int64_t i = between(0, (int64_t)longest); i--;) from_lowest[i] = (uint8_t)between(0, UINT8_MAX);
        for (size_t i = 0; i < size; i++) integer[from_top(i, size)] = from_lowest[size - 1 - i];
    }
    return integers;
}
