/* A call as a failure names it. */
#include "accumulators.h"
#include "call.h"

static const char *abridged(const char *text) {
    size_t length = strlen(text);
    return length <= 200 ? text : text_of("%.40s...%s (%zu bytes)", text, text + length - 40, length);
}

static const char *show_fields(const decNumber *number) {
    const decNumberUnit *units = number->lsu;
    size_t count = unit_count(number);
    char *list = scratch(count * 22), *end = list;
    for (size_t i = 0; i < count; i++) end += sprintf(end, "%s%llu", i ? ", " : "", (unsigned long long)units[i]);
    return text_of("{digits %d, exponent %d, bits %#x, lsu {%s}}", number->digits, number->exponent, number->bits,
                   abridged(list));
}

static const char *show_number(const decNumber *number) {
    if (!rdecNumberIsValid(number)) return show_fields(number);
    return abridged(decNumberToString(number, scratch((size_t)number->digits + 15)));
}

static const char *show_numbers(const decNumber *number, size_t count) {
    const char *list = "";
    for (size_t i = 0; i < count; i++, number = next_number(number))
        list = text_of("%s%s%s", list, i ? " " : "", show_number(number));
    return text_of("{%s}", list);
}

static const char *show_argument(const Call *call, int position) {
    const Argument *argument = &call->arguments[position];
    const decContext *set = &call->context;
    Parameter parameter = call->function->parameters[position];
    if (parameter.access == BY_VALUE) return text_of("%#llx", (unsigned long long)argument->word);
    if (argument->is_null) return "NULL";
    if (parameter.access == WRITTEN) return text_of("[%zu bytes]", argument->room);
    if (is_number_column(parameter)) return show_numbers(argument->contents, count_in(call));
    switch (parameter.kind) {
    case A_CONTEXT:
        return text_of("{digits %d, emax %d, emin %d, round %d, traps %#x, clamp %d}", set->digits, set->emax,
                       set->emin, (int)set->round, set->traps, set->clamp);
    case A_NUMBER: return show_number(argument->contents);
    case AN_ACCUMULATOR: {
        State state = state_of(argument->contents);
        return text_of("state %s", hex_of(state.bytes, state.length));
    }
    case A_SPECIFICATION:
    case A_CURRENCY:
    case A_POINT:
    case A_SEPARATOR:
    case A_STRING:
    case A_SPAN: return text_of("\"%.*s\"", (int)argument->size, (const char *)argument->contents);
    default: return text_of("bytes %s", hex_of(argument->contents, argument->size));
    }
}

const char *show_call(const Call *call) {
    const char *list = "";
    for (int i = 0; i < call->function->parameter_count; i++) {
        const char *argument = show_argument(call, i);
        if (call->function->parameters[i].kind != A_NUMBER) argument = abridged(argument);
        list = text_of("%s%s%s%s", list, i ? ", " : "", is_aliased(call, i) ? "aliased " : "", argument);
    }
    return text_of("%s(%s)", call->function->name, list);
}
