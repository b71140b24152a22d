#include "run.h"

#include "abandon.h"
#include "api_call.h"
#include "bid_call.h"
#include "memory.h"
#include "traps.h"
#include "values.h"

/* A case's operands, as the library takes them: decNumbers, or encodings of the case's format. */
typedef struct {
    const Library *library;
    const Case *test;
    const char *family;
    const void *operands[MAX_OPERANDS];
    size_t result_capacity;
} Call;

static Calling calling_of(const Case *test) {
    if (test->in_bid) return bid_calling(test->operation);
    return test->format ? test->operation->on_format : test->operation->on_number;
}

static size_t size_of(const Call *call, const void *value) {
    const Format *format = call->test->format;
    if (format) return (size_t)format->bytes;
    return number_bytes(call->library->layout, (size_t)((const decNumber *)value)->digits);
}

static decContext context_for(const Call *call) {
    const Case *test = call->test;
    return test->format ? format_context(test->context.round) : number_context(call->library, test->context);
}

static const void *read_operand(const Call *call, const Value *value) {
    const Format *format = call->test->format;
    if (!format) return number_operand(call->library, value, call->test->context.extended);
    if (value->kind != TEXT) return encoding_operand(call->library, value);
    decContext context = context_for(call);
    return parse_encoding(call->library, format, format->type, value->text, &context);
}

static void read_operands(Call *call) {
    const Case *test = call->test;
    call->result_capacity = test->format ? 0 : number_bytes(call->library->layout, (size_t)test->context.digits);
    for (int i = 0; i < test->operation->operand_count; i++) call->operands[i] = read_operand(call, &test->operands[i]);
    for (int i = 0; i < test->operation->operand_count; i++) {
        if (!call->operands[i]) continue;
        size_t bytes = size_of(call, call->operands[i]);
        size_t alignment = test->format ? 1 : call->library->layout.alignment;
        call->operands[i] = guarded_copy(call->library, i, call->operands[i], bytes, alignment);
        call->result_capacity += bytes;
    }
}

static void *invoke(const Call *call, void *result, const void *const *operands, decContext *context) {
    const Library *library = call->library;
    const char *family = call->family, *name = call->test->operation->function;
    const void *a = operands[0], *b = operands[1], *c = operands[2];
    int count = call->test->operation->operand_count;
    /* Every decNumber is canonical, so decNumber has no function for this operation. */
    if (!call->test->format && strcmp(name, "Canonical") == 0) name = "Copy";
    switch (calling_of(call->test)) {
    case IN_PLACE: return CALL(void *, library, family, name, memmove(result, a, size_of(call, a)));
    case QUIET:
        return count == 1 ? CALL(void *, library, family, name, result, a)
                          : CALL(void *, library, family, name, result, a, b);
    case WITH_ROUNDING: {
        /* The argument must win over the context. */
        enum rounding round = context->round;
        context->round = (round + 3) % DEC_ROUND_MAX;
        result = CALL(void *, library, family, name, result, a, context, round);
        context->round = (context->round + DEC_ROUND_MAX - 3) % DEC_ROUND_MAX;
        return result;
    }
    default:
        return count == 1   ? CALL(void *, library, family, name, result, a, context)
               : count == 2 ? CALL(void *, library, family, name, result, a, b, context)
                            : CALL(void *, library, family, name, result, a, b, c, context);
    }
}

static bool same_value(const Call *call, const void *a, const void *b) {
    if (call->test->format) return memcmp(a, b, size_of(call, a)) == 0;
    const decNumber *x = a, *y = b;
    size_t units = call->library->layout.units_offset;
    return x->digits == y->digits && x->exponent == y->exponent && x->bits == y->bits &&
           memcmp((const char *)a + units, (const char *)b + units, size_of(call, x) - units) == 0;
}

/* The result may be any operand, and the status is sticky: neither may change the answer. */
static void check_aliasing(const Call *call, const void *expected, uint32_t conditions) {
    for (int i = 0; i < call->test->operation->operand_count; i++) {
        if (!call->operands[i]) continue;
        const void *operands[MAX_OPERANDS] = {call->operands[0], call->operands[1], call->operands[2]};
        void *result = memcpy(new_output(call->result_capacity).start, operands[i], size_of(call, operands[i]));
        operands[i] = result;
        decContext context = context_for(call);
        context.traps = 0;
        uint32_t earlier = context.status = ~conditions;
        invoke(call, result, operands, &context);
        if (!same_value(call, expected, result)) abandon_case("another answer when the result is operand %d", i + 1);
        if (context.status != (earlier | conditions))
            abandon_case("the status 0x%x became 0x%x when the result is operand %d", earlier, context.status, i + 1);
    }
}

/* A handler may leave by longjmp, so the result and the status must be complete before the signal. */
static void check_trap_comes_last(const Call *call, const void *expected, uint32_t conditions) {
    static sigjmp_buf handler_left;
    static decContext context;
    void *volatile result = new_output(call->result_capacity).start;
    context = context_for(call);
    jump_on_trap(&handler_left);
    if (!sigsetjmp(handler_left, true)) invoke(call, result, call->operands, &context);
    jump_on_trap(NULL);
    if (!same_value(call, expected, result) || context.status != conditions) abandon_case("trapped before it was done");
}

static const void *compute(const Call *call, decContext *context) {
    Output output = new_output(call->result_capacity);
    decContext before = *context;
    if (invoke(call, output.start, call->operands, context) != output.start) abandon_case("did not return its result");
    before.status = context->status;
    if (memcmp(&before, context, offsetof(decContext, extended)) != 0) abandon_case("changed the context");
    if (!call->test->format) check_number(call->library, output.start);
    size_t bytes = size_of(call, output.start);
    if (bytes > call->result_capacity) abandon_case("the result is longer than the precision and the operands");
    if (calling_of(call->test) == IN_PLACE) bytes = size_of(call, call->operands[0]);
    check_output(call->library, output, bytes);
    if (call->library->strict) check_aliasing(call, output.start, context->status);
    if (call->library->strict && !call->test->format && context->status & context->traps)
        check_trap_comes_last(call, output.start, context->status);
    return output.start;
}

static const char *print(const Call *call, const char *function, const void *value) {
    return call->test->format ? print_encoding(call->library, call->family, function, value)
                              : print_number(call->library, function, value);
}

static const char *text_to_convert(const Call *call) {
    const Value *operand = &call->test->operands[0];
    return operand->kind == TEXT ? operand->text : print(call, "ToString", read_operand(call, operand));
}

/* Conversions alone read their operand in the case's context. */
static const void *convert(const Call *call, decContext *context) {
    const char *text = text_to_convert(call);
    return call->test->format ? parse_encoding(call->library, call->test->format, call->family, text, context)
                              : parse_number(call->library, text, context);
}

static const char *class_name(const Call *call, decContext *context) {
    if (call->test->format) return CALL(const char *, call->library, call->family, "ClassString", call->operands[0]);
    enum decClass class = CALL(enum decClass, call->library, call->family, "Class", call->operands[0], context);
    return CALL(const char *, call->library, call->family, "ClassToString", class);
}

/* The two expectations that do not give the bytes of the result. */
static bool is_expected_encoding(const Call *call, const void *result) {
    const Case *test = call->test;
    const Value *expected = &test->expected;
    const Format *format = expected->format;
    void *wanted;
    if (expected->kind == TEXT_ENCODED) {
        wanted = encoding_operand(call->library, expected);
    } else if (expected->text && (!test->format || test->in_bid) && strncmp(test->operation->name, "copy", 4) == 0) {
        /* A copy keeps the redundant bits of a densely packed encoding, but no other type can hold them. */
        wanted = encoding_from_hex(expected->text);
        CALL(void *, call->library, format->interchange, "Canonical", wanted, wanted);
    } else {
        return false;
    }
    return memcmp(wanted, result, (size_t)format->bytes) == 0;
}

static const char *show_result(const Call *call, const char *function, const void *result, decContext *context) {
    const Value *expected = &call->test->expected;
    if (expected->kind == TEXT) return print(call, function, result);
    const Format *format = expected->format;
    if (!call->test->format) {
        Output output = new_output((size_t)format->bytes);
        CALL(void *, call->library, format->interchange, "FromNumber", output.start, result, context);
        check_output(call->library, output, (size_t)format->bytes);
        result = output.start;
    }
    return is_expected_encoding(call, result) ? show_value(expected) : show_encoding(format, result);
}

static const char *result_of(Call *call, decContext *context) {
    const char *function = call->test->operation->function;
    Calling calling = calling_of(call->test);
    if (calling == CONVERT) return show_result(call, function, convert(call, context), context);
    read_operands(call);
    if (calling == CLASSIFY) return class_name(call, context);
    if (calling == PREDICATE)
        return text_of("%u",
                       CALL(uint32_t, call->library, call->family, function, call->operands[0], call->operands[1]));
    return show_result(call, "ToString", compute(call, context), context);
}

static const char *result_in_bid(Call *call, decContext *context) {
    if (calling_of(call->test) == CONVERT) call->operands[0] = text_to_convert(call);
    else read_operands(call);
    void *encoded = scratch((size_t)call->test->format->bytes);
    const char *text = call_in_bid(call->library, call->test, call->operands, encoded, context);
    return call->test->expected.kind == TEXT ? text : show_result(call, NULL, encoded, context);
}

static Answer run_operation(const Library *library, const Case *test) {
    Call call = {.library = library, .test = test, .family = test->format ? test->format->type : "decNumber"};
    decContext context = context_for(&call);
    const char *result = (test->in_bid && library->strict ? result_in_bid : result_of)(&call, &context);
    return (Answer){.result = result, .conditions = context.status};
}

Answer run_case(const Library *library, const Case *test) {
    take_trap();
    Answer answer = (test->operation->on_number == BY_SIGNATURE ? run_api_case : run_operation)(library, test);
    if (take_trap()) answer.conditions |= TRAPPED;
    return answer;
}

static const char *format_obstacle(const Case *test) {
    const Format *format = test->format;
    const decContext *context = &test->context;
    if (calling_of(test) == ABSENT || (format == &FORMATS[SINGLE] && calling_of(test) != CONVERT))
        return "the format has no function for the operation";
    if (context->digits != format->digits || context->emax != format->emax || context->emin != 1 - format->emax ||
        !context->extended)
        return "the directives are not the format's";
    for (int i = 0; i <= test->operation->operand_count; i++) {
        const Value *value = i ? &test->operands[i - 1] : &test->expected;
        if (value->format && value->format != format) return "an encoding is of another format";
    }
    return NULL;
}

const char *obstacle(const Case *test) {
    if (DECCHECK && test->context.round >= DEC_ROUND_MAX) return "a bad rounding mode, which DECCHECK=1 refuses at once";
    for (int i = 0; i < test->operation->operand_count; i++) {
        if (test->operands[i].kind != NULL_POINTER) continue;
        if (test->format) return "a null operand, which only decNumber's functions check for";
        if (!DECCHECK) return "a null operand, which needs DECCHECK=1";
        if (calling_of(test) != WITH_CONTEXT) return "a null operand, and the function has no context to report it in";
    }
    return test->format ? format_obstacle(test) : NULL;
}
