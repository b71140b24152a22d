/* Precisions so small, and an exponent range so narrow, that nearly every case is at some limit. */
#include "generate.h"
#include "random.h"

enum { MAX_PRECISION = 3, EMAX = 2, EMIN = -1, CONTEXTS = 2 * DEC_ROUND_MAX };

static const char *const SPECIALS[] = {"Inf", "NaN", "NaN7", "sNaN", "sNaN3"};

static uint64_t coefficient_count(int precision) { return precision == 1 ? 10 : 10 * coefficient_count(precision - 1); }

/* From one below the smallest subnormal's exponent. */
static int lowest_exponent(int precision) { return EMIN - precision; }

static uint64_t operand_count(int precision) {
    return 2 * (COUNT_OF(SPECIALS) + coefficient_count(precision) * (uint64_t)(EMAX - lowest_exponent(precision) + 1));
}

/* Takes the next digit of `index` in this radix. */
static uint64_t take(uint64_t *index, uint64_t radix) {
    uint64_t digit = *index % radix;
    *index /= radix;
    return digit;
}

static const char *operand(int precision, uint64_t index) {
    const char *sign = take(&index, 2) ? "-" : "";
    if (index < COUNT_OF(SPECIALS)) return text_of("%s%s", sign, SPECIALS[index]);
    index -= COUNT_OF(SPECIALS);
    int coefficient = (int)take(&index, coefficient_count(precision));
    return text_of("%s%dE%+d", sign, coefficient, lowest_exponent(precision) + (int)index);
}

static void fill_case(Case *test, int precision, uint64_t index) {
    test->context = (decContext){.digits = precision, .emax = EMAX, .emin = EMIN, .extended = 1};
    test->context.clamp = (uint8_t)take(&index, 2);
    test->context.round = (enum rounding)take(&index, DEC_ROUND_MAX);
    for (int i = 0; i < test->operation->operand_count; i++)
        test->operands[i] = text_value(operand(precision, take(&index, operand_count(precision))));
}

bool generate_small(Case *test, uint64_t number, uint64_t size) {
    for (int precision = 1; precision <= MAX_PRECISION; precision++) {
        for (test->operation = OPERATIONS; test->operation < OPERATIONS + OPERATION_COUNT; test->operation++) {
            uint64_t all = CONTEXTS;
            for (int i = 0; i < test->operation->operand_count; i++) all *= operand_count(precision);
            uint64_t chosen = all <= size ? all : size;
            if (number < chosen) {
                fill_case(test, precision, all <= size ? number : random_bits() % all);
                return true;
            }
            number -= chosen;
        }
    }
    return false;
}
