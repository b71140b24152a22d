/* A context may hold any values. */
#include "accumulators.h"
#include "allocator.h"
#include "checks.h"

/* This keeps results within their room, and a precision of a million from taking seconds. */
static const Budget SMALL_HEAP = {.most_bytes = 1 << 16};

static bool column_has_nan(const Format *format, Argument column) {
    const uint8_t *element = column.contents, *end = element + column.size;
    for (; element < end;
         element = format ? element + format->bytes : (const uint8_t *)next_number((const void *)element))
        if (format ? is_encoded_nan(element, (size_t)format->bytes) : decNumberIsNaN((const decNumber *)element))
            return true;
    return false;
}

static bool may_be_nan(Parameter parameter, Argument argument) {
    if (parameter.access == WRITTEN) return false;
    switch (parameter.kind) {
    case A_NUMBER: return decNumberIsNaN((const decNumber *)argument.contents);
    case AN_ENCODING: return is_encoded_nan(argument.contents, argument.size);
    case A_STRING:
    case A_SPAN: return memchr(argument.contents, 'n', argument.size) || memchr(argument.contents, 'N', argument.size);
    case A_DOUBLE: return double_of(argument.word) != double_of(argument.word);
    case A_FLOAT: return float_of(argument.word) != float_of(argument.word);
    case A_COLUMN: return column_has_nan(parameter.format, argument);
    case AN_ACCUMULATOR: return state_of(argument.contents).bytes[STATE_FLAGS_AT] & STATE_NAN;
    case A_RECORD: return argument.size > 4 && ((const uint8_t *)argument.contents)[4] == 0xc0;
    case AN_EXPONENT: return (int32_t)argument.word >= DECFLOAT_MinSp;
    default: return false;
    }
}

static void explains_a_nan(const Call *original) {
    const Function *function = original->function;
    if (position_of(function, A_CONTEXT) < 0) return;
    for (int i = 0; i < function->parameter_count; i++)
        if (may_be_nan(function->parameters[i], original->arguments[i])) return;
    Call call = *original;
    call.context.status = 0;
    Result result = perform_within(SMALL_HEAP, &call, ON_HEAP, NULL);
    expect(!result.is_nan || result.status & DEC_NaNs, "a NaN came with status %#x", result.status);
}

void survives_any_context(const Call *call) {
    Result result = perform_within(SMALL_HEAP, call, ON_HEAP, NULL);
    expect(!result.fault && !usage.bytes_held, "%s", result.fault ?: "memory leaked");
    explains_a_nan(call);

    const Function *function = call->function;
    if (!writes_numbers(function)) return;
    int32_t allowed = call->context.digits > 1 ? call->context.digits : 1;
    for (int i = 1; i < function->parameter_count; i++) {
        const decNumber *operand = call->arguments[i].contents;
        if (function->parameters[i].kind == A_NUMBER && operand->digits > allowed) allowed = operand->digits;
    }
    expect(result.digits <= allowed, "%d digits are more than the precision and the operands have", result.digits);
    expect(!(call->context.status & ~result.status), "a status flag was cleared");
}

void check_contexts(void) { sweep(any_context_call, survives_any_context, 2000); }
