/* The operands' shapes, which rows.txt describes. */
#include "random.h"
#include "row.h"

const char *const BILL_VALUES[VALUES] = {"0.0013", "0.00894", "0.0675", "0.0341", "0.01", "0", "0", "0", "0", "0", "0"};

static char *numeral(bool may_be_negative, int digits, int before_point, int radix) {
    char *text = scratch(digits + 3), *end = text;
    if (may_be_negative && one_in(4)) *end++ = '-';
    for (int at = 0; at < digits; at++) {
        if (at == before_point) *end++ = '.';
        *end++ = '0' + between(at == 0, radix - 1);
    }
    *end = '\0';
    return text;
}

static char *operand(const struct row *row) {
    int digits = row->digits, short_length = between(3, 9), any_length = between(1, digits);
    /* Money that is about to be rounded to cents has more places. */
    int places = is(row->operation, "Quantize") && short_length > 3 ? 3 + (short_length > 4) : 2;
    if (is(row->operation, "telco")) return text_of("%d", (int)(-180 * log(between(1, 1000000) / 1e6)));
    if (is(row->shape, "full")) return numeral(true, digits, between(1, 5), 10);
    if (strstr("money zero", row->shape)) return numeral(true, short_length, short_length - places, 10);
    if (is(row->shape, "mixed")) return numeral(true, any_length, between(1, any_length), 10);
    if (is(row->shape, "random")) {
        const char *sign = one_in(2) ? "-" : "", *coefficient = numeral(false, any_length, any_length, 10);
        return text_of("%s%sE%d", sign, coefficient, (int)between(-digits - 4, 2));
    }
    if (is(row->shape, "unit")) return numeral(false, digits, 1, 10);
    if (is(row->shape, "integer")) return numeral(true, short_length, short_length, 10);
    if (is(row->shape, "bits")) return numeral(false, any_length, any_length, 2);
    die("there is no shape `%s`", row->shape);
}

/* Leaves the result any length but the full one, which a carry may need. */
static char *any_quantum(const char *number, int digits) {
    const char *exponent = strchr(number, 'E');
    int before_point = strspn(number + (*number == '-'), "0123456789") + (exponent ? atoi(exponent + 1) : 0);
    return text_of("1E%d", before_point - (int)between(1, digits - 1));
}

static char *second_operand(const struct row *row, const char *first) {
    if (is(row->shape, "zero")) return "0";
    if (is(row->operation, "Quantize") && strstr("mixed random", row->shape)) return any_quantum(first, row->digits);
    if (is(row->operation, "Quantize")) return "0.01";
    if (is(row->operation, "Rescale")) return "-1";
    if (strstr("ScaleB Shift Rotate", row->operation)) return text_of("%d", (int)between(-8, 8));
    if (is(row->operation, "Power") && is(row->shape, "money")) return text_of("%d", (int)between(2, 30));
    return operand(row);
}

void make_operands(struct row *row) {
    seed_random(1, 0);
    row->first = scratch(row->count * sizeof(char *));
    row->second = scratch(row->count * sizeof(char *));
    for (int i = 0; i < row->count; i++) {
        row->first[i] = operand(row);
        row->second[i] = second_operand(row, row->first[i]);
    }
}
