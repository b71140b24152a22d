#include "api_call.h"

#include <unistd.h>

#include "abandon.h"
#include "api_operations.h"
#include "memory.h"
#include "values.h"

enum { MOST_INTEGER_DIGITS = 10, MOST_PACKED_BYTES = 1 << 20 };

typedef struct {
    const Library *library;
    const Case *test;
    const Function *function;
    decContext context;
    /* Each of IBM's parameters is a pointer or an integer, so each is passed as one word. */
    uintptr_t words[MOST_PARAMETERS];
    Output outputs[MOST_PARAMETERS];
    size_t output_bytes[MOST_PARAMETERS];
    size_t digits; /* of the decNumber operand */
} ApiCall;

static int32_t integer_of(const Value *value) { return (int32_t)strtoll(value->text, NULL, 10); }

static const void *input(ApiCall *call, Kind kind, const Value *value) {
    const Library *library = call->library;
    int slot = (int)(value - call->test->operands);
    switch (kind) {
    case A_STRING: return guarded_copy(library, slot, value->text, strlen(value->text) + 1, 1);
    case SOME_DIGITS:
    case PACKED_DIGITS: return guarded_copy(library, slot, bytes_of(value->text + 1), strlen(value->text) / 2, 1);
    case A_SCALE: return guarded_copy(library, slot, &(int32_t){integer_of(value)}, sizeof(int32_t), sizeof(int32_t));
    case A_NUMBER: {
        const decNumber *number = number_operand(library, value, true);
        call->digits = (size_t)number->digits;
        size_t bytes = number_bytes(library->layout, call->digits);
        return guarded_copy(library, slot, number, bytes, library->layout.alignment);
    }
    case AN_ENCODING:
        return guarded_copy(library, slot, encoding_operand(library, value), (size_t)value->format->bytes, 1);
    default: abandon_case("the harness cannot make an operand of %s", call->function->name);
    }
}

static size_t room_for(const ApiCall *call, Parameter parameter) {
    const Format *format = call->function->format;
    switch (parameter.kind) {
    case AN_ENCODING: return (size_t)parameter.format->bytes;
    case AN_EXPONENT:
    case A_SCALE: return sizeof(int32_t);
    case A_STRING: return LONGEST_ENCODING_TEXT;
    case SOME_DIGITS: return format ? (size_t)format->digits : call->digits;
    case PACKED_DIGITS: {
        int32_t bytes = format ? format->digits / 2 + 1 : integer_of(&call->test->operands[0]);
        if (bytes > MOST_PACKED_BYTES) abandon_case("the harness allows at most %d packed bytes", MOST_PACKED_BYTES);
        return bytes < 0 ? 0 : (size_t)bytes;
    }
    case A_NUMBER: {
        size_t digits = format ? (size_t)format->digits : MOST_INTEGER_DIGITS;
        for (int i = 0; i < call->test->operation->operand_count; i++) digits += strlen(call->test->operands[i].text);
        return number_bytes(call->library->layout, digits + (size_t)FORMATS[QUAD].digits);
    }
    default: abandon_case("the harness cannot make room for a result of %s", call->function->name);
    }
}

/* `value` is read only if the parameter takes an operand. */
static uintptr_t argument(ApiCall *call, int position, const Value *value) {
    Parameter parameter = call->function->parameters[position];
    if (parameter.kind == A_CONTEXT) {
        if (takes_operand(call->function, position)) call->context.status = (uint32_t)integer_of(value);
        return (uintptr_t)&call->context;
    }
    if (parameter.access == BY_VALUE) return (uint32_t)integer_of(value);
    if (parameter.access == READ) return (uintptr_t)input(call, parameter.kind, value);
    size_t bytes = call->output_bytes[position] = room_for(call, parameter);
    void *room = (call->outputs[position] = new_output(bytes)).start;
    if (parameter.access == UPDATED && parameter.kind == A_NUMBER) {
        const decNumber *number = number_operand(call->library, value, true);
        memcpy(room, number, number_bytes(call->library->layout, (size_t)number->digits));
    } else if (parameter.access == UPDATED) {
        memcpy(room, encoding_operand(call->library, value), bytes);
    }
    return (uintptr_t)room;
}

static const char *show_context(const ApiCall *call) {
    const decContext *c = &call->context;
    return text_of("%d,%d,%d,%d,0x%x,0x%x,%d,%d", c->digits, c->emax, c->emin, (int)c->round, c->traps, c->status,
                   c->clamp, call->library->subset && c->extended);
}

static const char *show_output(const ApiCall *call, int position) {
    Parameter parameter = call->function->parameters[position];
    Output output = call->outputs[position];
    size_t bytes = call->output_bytes[position];
    const char *shown;
    if (parameter.kind == A_NUMBER) {
        const decNumber *number = output.start;
        check_number(call->library, number);
        shown = print_number(call->library, "ToString", number);
        /* An updated number that has become shorter leaves its old units behind. */
        if (parameter.access == WRITTEN) bytes = number_bytes(call->library->layout, (size_t)number->digits);
    } else if (parameter.kind == A_STRING) {
        shown = text_of("%.*s", (int)bytes - 1, (char *)output.start);
        bytes = strlen(shown) + 1;
    } else {
        shown = points_to_integer(parameter)    ? text_of("%d", *(int32_t *)output.start)
                : parameter.kind == AN_ENCODING ? show_encoding(parameter.format, output.start)
                                                : text_of("x%s", hex_of(output.start, bytes));
    }
    check_output(call->library, output, bytes);
    return shown;
}

/* The first argument that the function writes or updates, or 0. */
static uintptr_t result_address(const ApiCall *call) {
    for (int i = 0; i < call->function->parameter_count; i++)
        if (call->function->parameters[i].access >= WRITTEN) return call->words[i];
    return 0;
}

static const char *show_returned(const ApiCall *call, uintptr_t returned) {
    switch (call->function->returns) {
    case RETURNS_INTEGER: return text_of("%d", (int32_t)returned);
    case RETURNS_TEXT:
        /* The libraries may word their versions differently. */
        if (is_named_like(call->function, "Version")) return *(const char *)returned ? "version" : "empty";
        return (const char *)returned;
    case RETURNS_RESULT:
        if (returned && returned != result_address(call)) abandon_case("did not return its result");
        return returned ? "ok" : "NULL";
    default: return "void";
    }
}

/* Standard output goes to a temporary file, which is emptied after each call. */
static const char *take_printed_text(void) {
    fflush(stdout);
    off_t bytes = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    if (bytes <= 0) return "";
    char *text = scratch((size_t)bytes + 1);
    if (pread(STDOUT_FILENO, text, (size_t)bytes, 0) != bytes) die("cannot read back what a function printed");
    text[bytes] = '\0';
    rewind(stdout);
    for (char *newline; (newline = strchr(text, '\n'));) *newline = '$';
    return text_of(",printed:%s", text);
}

Answer run_api_case(const Library *library, const Case *test) {
    const Function *function = function_of(test);
    ApiCall call = {.library = library, .test = test, .function = function};
    call.context =
        is_float_function(function) ? format_context(test->context.round) : number_context(library, test->context);
    const Value *operand = test->operands;
    for (int i = 0; i < function->parameter_count; i++) {
        call.words[i] = argument(&call, i, operand);
        operand += takes_operand(function, i);
    }

    take_printed_text();
    const uintptr_t *words = call.words;
    /* The unary plus keeps `const` out of the parameter types that CALL derives. */
    uintptr_t returned =
        CALL(uintptr_t, library, "", function->name, +words[0], +words[1], +words[2], +words[3], +words[4]);
    const char *printed = take_printed_text(), *result = show_returned(&call, returned);
    bool refused = function->returns == RETURNS_RESULT && !returned;
    for (int i = 0; i < function->parameter_count; i++) {
        Parameter parameter = function->parameters[i];
        if (parameter.kind == A_CONTEXT && parameter.access == UPDATED && is_context_function(function))
            result = text_of("%s,%s", result, show_context(&call));
        else if (!call.outputs[i].start) continue;
        /* A refusal writes nothing, except that it leaves a decNumber result as zero. */
        else if (refused && parameter.kind != A_NUMBER) check_output(library, call.outputs[i], 0);
        else result = text_of("%s,%s", result, show_output(&call, i));
    }
    bool reports_conditions = position_of(function, A_CONTEXT) >= 0 && !is_context_function(function);
    return (Answer){.result = text_of("%s%s", result, printed),
                    .conditions = reports_conditions ? call.context.status : 0};
}
