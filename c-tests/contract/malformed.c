/* A decNumber operand may be malformed, as one from a corrupt file is. The answer may then be anything, but the call
   returns, and touches only its arguments. */
#include "allocator.h"
#include "checks.h"

/* Far more than any of these calls needs, so that a refusal shows a cost that no longer follows the operands. */
static const Budget AMPLE_HEAP = {.most_bytes = 1 << 24};

static decNumberUnit any_unit(void) {
    const uint64_t base = ten_to(DECDPUN), most = (decNumberUnit)-1;
    const uint64_t notable[] = {0, 1, base - 1, base, base, base + 1, 2 * base, most / 2, most / 2 + 1, most, most};
    if (one_in(3)) return (decNumberUnit)(one_in(2) ? random_bits() : random_bits() % ten_to((int)between(1, DECDPUN)));
    return (decNumberUnit)(one_in(4) ? ten_to((int)between(0, DECDPUN)) : ANY_OF(notable));
}

static void damage_units(decNumber *number) {
    decNumberUnit *units = number->lsu, unit = any_unit();
    const int64_t top = (int64_t)unit_count(number) - 1;
    if (top > 0 && one_in(6)) {
        /* The value stays as it is, and so stays next to whatever boundary it was made for. */
        const int64_t at = between(0, top - 1);
        units[at] = (decNumberUnit)(units[at] + ten_to(DECDPUN)), units[at + 1]--;
        return;
    }
    const int64_t last = one_in(2) ? top : between(0, top);
    const int64_t first = one_in(3) ? 0 : one_in(2) ? last : between(0, last);
    const bool are_alike = one_in(2);
    for (int64_t i = first; i <= last; i++) units[i] = are_alike ? unit : any_unit();
}

/* The number keeps its size, since the next one in a column follows it. */
static void damage_digits(decNumber *number) {
    static const int32_t BELOW_ONE[] = {0, 0, -1, -2, -1000, INT32_MIN, INT32_MIN + 1};
    const int64_t most = (int64_t)unit_count(number) * DECDPUN;
    number->digits = most == DECDPUN && one_in(2) ? ANY_OF(BELOW_ONE) : (int32_t)between(most - DECDPUN + 1, most);
}

static void damage(decNumber *number, bool may_shrink) {
    static const int32_t EXPONENTS[] = {INT32_MIN + 9, INT32_MAX - 9, 2 * DEC_MIN_EMIN, DEC_MAX_EMAX, 0};
    if (may_shrink && one_in(12)) {
        memset(number, 0, size_of(number));
        if (one_in(2)) return;
    }
    if (!one_in(6)) damage_units(number);
    if (one_in(5)) damage_digits(number);
    if (one_in(10)) number->exponent = one_in(4) ? (int32_t)random_bits() : ANY_OF(EXPONENTS) + (int32_t)between(-9, 9);
    if (one_in(12)) number->bits = (uint8_t)random_bits();
}

static void damage_argument(Call *call, int position) {
    Argument *argument = &call->arguments[position];
    decNumber *number = (decNumber *)argument->contents;
    if (call->function->parameters[position].kind == A_NUMBER) {
        damage(number, true);
        argument->size = size_of(number);
        return;
    }
    const int rarity = one_in(2) ? 1 : (int)between(2, 20);
    for (size_t left = count_in(call); left--; number = (decNumber *)next_number(number))
        if (one_in(rarity)) damage(number, false);
}

/* As each function's documentation gives it. */
static void leave_least_room(Call *call, int position, const decNumber *first_operand) {
    const Function *function = call->function;
    const Parameter parameter = function->parameters[position];
    const size_t digits = first_operand && first_operand->digits > 1 ? (size_t)first_operand->digits : 1;
    size_t *room = &call->arguments[position].room;
    if (parameter.kind == A_STRING) *room = (digits < 3 ? 3 : digits) + 15;
    if (parameter.kind == SOME_DIGITS) *room = digits;
    if (parameter.kind == A_KEY) *room = RDECIMAL_SORT_KEY_BYTES(digits);
    if (parameter.kind != A_NUMBER || is_named_like(function, "SetBCD")) return;

    size_t most = takes(function, A_CONTEXT) ? (size_t)call->context.digits : 1;
    if (is_named_like(function, "Copy Trim ToIntegral NextToward") && digits > most) most = digits;
    *room = size_of_number(is_named_like(function, "CompareTotal") ? 1 : most);
}

static bool damage_call(Call *call, const Function *function, Generator *generate) {
    const unsigned operands = number_operands(function);
    if (!operands || !generate(call, function)) return false;
    const unsigned chosen = operands & (unsigned)between(0, operands) ?: operands;
    for (int i = 0; chosen >> i; i++)
        if (chosen >> i & 1) damage_argument(call, i);
    call->is_damaged = true;

    const int first = __builtin_ctz(operands);
    const bool is_column = function->parameters[first].kind == A_COLUMN;
    const decNumber *first_operand = is_column ? NULL : call->arguments[first].contents;
    for (int i = 0; i < function->parameter_count; i++)
        if (function->parameters[i].access >= WRITTEN) leave_least_room(call, i, first_operand);
    return true;
}

bool damaged_call(Call *call, const Function *function) { return damage_call(call, function, everyday_call); }

static bool long_damaged_call(Call *call, const Function *function) { return damage_call(call, function, long_call); }

static void survives_at(const Call *call, Placement placement) {
    set_subject(call);
    Result result = perform_within(AMPLE_HEAP, call, placement, NULL);
    const char *fault = result.fault ?: usage.refusals ? "it asked for too much memory" : NULL;
    expect(!fault && !usage.bytes_held, "%s", fault ?: "memory leaked");
}

void survives_damage(const Call *call) {
    static const Placement PLACEMENTS[] = {BEFORE_A_GUARD, AFTER_A_GUARD, ON_HEAP};
    for (size_t i = 0; i < COUNT_OF(PLACEMENTS); i++) survives_at(call, PLACEMENTS[i]);

    const Function *function = call->function;
    for (int i = 1;
         function->parameters[0].kind == A_NUMBER && writes_numbers(function) && i < function->parameter_count; i++) {
        if (function->parameters[i].kind != A_NUMBER) continue;
        Call in_place = *call;
        in_place.aliased = 1u | 1u << i;
        survives_at(&in_place, BEFORE_A_GUARD);
    }
}

/* A unit at its base, and a number that `memset` has cleared. */
static void survives_known_records(void) {
    static const struct {
        const char *function, *operands[2];
        int32_t precision, digits, exponent;
        bool is_overfull;
    } RECORDS[] = {
        {"decNumberTrim", {"1"}, 9, 1, -1, true},
        {"decNumberPower", {"1", "400.75"}, 2, DECDPUN < 3 ? 1 : 3, -6, true},
        {"decNumberAdd", {"0", "19.99"}, 34, 0, 0, false},
    };
    for (size_t i = 0; i < COUNT_OF(RECORDS); i++) {
        const Function *function = function_named(RECORDS[i].function);
        Call call = call_with(function, plain_context(RECORDS[i].precision), RECORDS[i].operands);
        decNumber *record = (decNumber *)call.arguments[function->parameter_count > 1].contents;
        record->digits = RECORDS[i].digits, record->exponent = RECORDS[i].exponent;
        if (RECORDS[i].is_overfull) record->lsu[0] = (decNumberUnit)ten_to(DECDPUN);
        call.is_damaged = true;
        attempt(survives_damage, &call);
    }
}

static bool is_valid(const decNumber *number) {
    const int64_t adjusted = (int64_t)number->exponent + number->digits - 1;
    if (!has_sound_units(number)) return false;
    switch (number->bits & ~DECNEG) {
    case 0: return adjusted <= DEC_MAX_EMAX && adjusted > (int64_t)DEC_MIN_EMIN - DEC_MAX_DIGITS;
    case DECINF: return number->exponent == 0 && number->digits == 1 && number->lsu[0] == 0;
    case DECNAN:
    case DECSNAN: return number->exponent == 0;
    default: return false;
    }
}

static void is_told_apart(const Call *call) {
    bool expected = is_valid(call->arguments[0].contents);
    expect((uint32_t)perform(call).returned == expected, "it should be %s", expected ? "valid" : "invalid");
}

void check_malformed(void) {
    sweep(damaged_call, survives_damage, 4000);
    sweep(long_damaged_call, survives_damage, 8);
    if (verdict.functions) return;
    survives_known_records();
    const Function *validator = function_named("rdecNumberIsValid");
    for (Trials trials = begin_trials("IsValid", 50000); next_trial(&trials);) {
        Call call;
        (one_in(4) ? everyday_call : damaged_call)(&call, validator);
        attempt(is_told_apart, &call);
    }
}
