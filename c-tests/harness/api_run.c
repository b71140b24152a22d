/* Calls a function by its signature. Every parameter is a pointer or an integer, so each is passed as one word. */
#include <unistd.h>

#include "api.h"
#include "memory.h"
#include "values.h"
#include "worker.h"

enum { MAX_PARAMETERS = 4, MOST_INTEGER_DIGITS = 10, MOST_PACKED_BYTES = 1 << 20 };

typedef struct {
    const Library *library;
    const Case *test;
    const ApiFunction *function;
    decContext context;
    uintptr_t words[MAX_PARAMETERS];
    Output outputs[MAX_PARAMETERS];
    size_t output_bytes[MAX_PARAMETERS];
    size_t digits; /* the most that a number or an array of digits can need */
} ApiCall;

static int32_t integer_of(const Value *value) { return (int32_t)strtoll(value->text, NULL, 10); }

static const void *input(ApiCall *call, char parameter, const Value *value) {
    const Library *library = call->library;
    int slot = (int)(value - call->test->operands);
    switch (parameter) {
    case 't': return guarded_copy(library, slot, value->text, strlen(value->text) + 1, 1);
    case 'b': return guarded_copy(library, slot, bytes_of(value->text + 1), strlen(value->text) / 2, 1);
    case 'j': return guarded_copy(library, slot, &(int32_t){integer_of(value)}, sizeof(int32_t), sizeof(int32_t));
    case 'n': {
        const decNumber *number = number_operand(library, value, true);
        call->digits = (size_t)number->digits;
        return guarded_copy(library, slot, number, number_bytes(call->digits), _Alignof(decNumber));
    }
    default: return guarded_copy(library, slot, encoding_operand(library, value), (size_t)value->format->bytes, 1);
    }
}

static size_t room_for(const ApiCall *call, char parameter) {
    const Format *format = call->function->format;
    switch (parameter) {
    case 'E':
    case 'R': return (size_t)format->bytes;
    case 'W': return 2 * (size_t)format->bytes;
    case 'I': return sizeof(int32_t);
    case 'T': return LONGEST_ENCODING_TEXT;
    case 'B': return format ? (size_t)format->digits : call->digits;
    case 'P': {
        int32_t bytes = format ? format->digits / 2 + 1 : integer_of(&call->test->operands[0]);
        if (bytes > MOST_PACKED_BYTES) abandon_case("the harness allows at most %d packed bytes", MOST_PACKED_BYTES);
        return bytes < 0 ? 0 : (size_t)bytes;
    }
    default: {
        size_t digits = format ? (size_t)format->digits : MOST_INTEGER_DIGITS;
        for (int i = 0; i < call->test->operation->operand_count; i++) digits += strlen(call->test->operands[i].text);
        return number_bytes(digits + (size_t)FORMATS[QUAD].digits);
    }
    }
}

static uintptr_t argument(ApiCall *call, int position, char parameter, const Value *value) {
    if (parameter == 'i') return (uint32_t)integer_of(value);
    if (strchr("CK", parameter)) call->context.status = (uint32_t)integer_of(value);
    if (strchr("CKc", parameter)) return (uintptr_t)&call->context;
    if (strchr("ewntbj", parameter)) return (uintptr_t)input(call, parameter, value);
    size_t bytes = call->output_bytes[position] = room_for(call, parameter);
    void *room = (call->outputs[position] = new_output(bytes)).start;
    if (parameter == 'E') memcpy(room, encoding_operand(call->library, value), bytes);
    if (parameter == 'M') {
        const decNumber *number = number_operand(call->library, value, true);
        memcpy(room, number, number_bytes((size_t)number->digits));
    }
    return (uintptr_t)room;
}

static const char *show_context(const ApiCall *call) {
    const decContext *c = &call->context;
    return text_of("%d,%d,%d,%d,0x%x,0x%x,%d,%d", c->digits, c->emax, c->emin, (int)c->round, c->traps, c->status,
                   c->clamp, call->library->subset && c->extended);
}

static const char *show_output(const ApiCall *call, int position, char parameter) {
    Output output = call->outputs[position];
    size_t bytes = call->output_bytes[position];
    const Format *format = call->function->format;
    const char *shown;
    if (parameter == 'N' || parameter == 'M') {
        const decNumber *number = output.start;
        check_number(call->library, number);
        shown = print_number(call->library, "ToString", number);
        /* A number that has become shorter leaves its old units behind. */
        if (parameter == 'N') bytes = number_bytes((size_t)number->digits);
    } else if (parameter == 'T') {
        shown = text_of("%.*s", (int)bytes - 1, (char *)output.start);
        bytes = strlen(shown) + 1;
    } else {
        shown = parameter == 'I'          ? text_of("%d", *(int32_t *)output.start)
                : strchr("BP", parameter) ? text_of("x%s", hex_of(output.start, bytes))
                                          : show_encoding(format + (parameter == 'W'), output.start);
    }
    check_output(call->library, output, bytes);
    return shown;
}

static const char *show_returned(const ApiCall *call, uintptr_t returned) {
    const char *signature = call->function->signature;
    switch (signature[0]) {
    case 'i': return text_of("%d", (int32_t)returned);
    case 's': return (const char *)returned;
    case 'v': return strlen((const char *)returned) > 0 ? "version" : "empty";
    case 'p':
        if (returned && returned != call->words[strcspn(signature + 2, "EMCRWNTBP")])
            abandon_case("did not return its result");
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
    const ApiFunction *function = api_function_of(test);
    const char *parameters = function->signature + 2;
    ApiCall call = {.library = library, .test = test, .function = function};
    bool on_float = function->format && !function->interchange;
    call.context = on_float ? format_context(test->context.round) : number_context(library, test->context);
    const Value *operand = test->operands;
    for (int i = 0; parameters[i]; i++) {
        call.words[i] = argument(&call, i, parameters[i], operand);
        operand += takes_operand(parameters[i]);
    }

    take_printed_text();
    const uintptr_t *words = call.words;
    uintptr_t returned =
        CALL(uintptr_t, library, "", test->operation->name, +words[0], +words[1], +words[2], +words[3]);
    const char *printed = take_printed_text(), *result = show_returned(&call, returned);
    for (int i = 0; parameters[i]; i++) {
        bool refused = function->signature[0] == 'p' && !returned;
        if (parameters[i] == 'C') result = text_of("%s,%s", result, show_context(&call));
        else if (!call.outputs[i].start) continue;
        else if (refused && parameters[i] != 'N') check_output(library, call.outputs[i], 0);
        else result = text_of("%s,%s", result, show_output(&call, i, parameters[i]));
    }
    return (Answer){.result = text_of("%s%s", result, printed),
                    .conditions = strchr(parameters, 'c') ? call.context.status : 0};
}
