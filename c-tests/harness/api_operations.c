#include "api_operations.h"

#include <strings.h>

bool takes_operand(const Function *function, int position) {
    Parameter parameter = function->parameters[position];
    return parameter.kind == A_CONTEXT ? is_context_function(function) : parameter.access != WRITTEN;
}

/* On a format, decTest's conversions and `class` see only some of the encodings and of the functions, so those
   functions are called by name as well. */
static bool is_left_to_dectest(const Function *function) {
    bool on_float = is_float_function(function);
    const char *family = on_float ? function->format->type : "decNumber";
    if (strncmp(function->name, family, strlen(family)) != 0) return false;
    const char *name = function->name + strlen(family);
    if (strcmp(name, "FromString") == 0) return true;
    for (const Operation *operation = OPERATIONS; operation < OPERATIONS + OPERATION_COUNT; operation++)
        if (strcmp(name, operation->function) == 0)
            return !on_float || (operation->on_format != CONVERT && operation->on_format != CLASSIFY);
    return false;
}

static ApiOperation operation_for(const Function *function) {
    Operation operation = {.name = function->name, .on_number = BY_SIGNATURE};
    for (int i = 0; i < function->parameter_count; i++) operation.operand_count += takes_operand(function, i);
    if (operation.operand_count > MAX_OPERANDS) die("%s takes more operands than a case holds", function->name);
    return (ApiOperation){operation, function};
}

const ApiOperation *api_operations(size_t *count) {
    static ApiOperation *operations;
    static size_t operation_count;
    if (!operations) {
        operations = resize(NULL, FUNCTION_COUNT * sizeof *operations);
        for (const Function *function = FUNCTIONS; function < FUNCTIONS + FUNCTION_COUNT; function++)
            if (!is_extension(function) && !is_left_to_dectest(function))
                operations[operation_count++] = operation_for(function);
    }
    *count = operation_count;
    return operations;
}

const Operation *find_api_operation(const char *name) {
    size_t count;
    const ApiOperation *all = api_operations(&count);
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(name, all[i].operation.name) == 0) return &all[i].operation;
    return NULL;
}

/* What the operand should have been, or NULL if it suits the parameter. */
static const char *expectation_unmet(Parameter parameter, const Value *value) {
    if (value->kind == NULL_POINTER) return "not null";
    if (parameter.kind == AN_ENCODING) return value->format == parameter.format ? NULL : "an encoding of its format";
    if (parameter.kind == A_NUMBER) return NULL;
    if (value->kind != TEXT) return "plain text";
    const char *text = value->text;
    if (parameter.kind == SOME_DIGITS || parameter.kind == PACKED_DIGITS)
        return *text == 'x' && is_hex(text + 1) && strlen(text) % 2 ? NULL : "x and pairs of hex digits";
    char *end;
    strtoll(text, &end, 10);
    return parameter.kind == A_STRING || (end > text && !*end) ? NULL : "an integer";
}

const char *check_api_operands(const Case *test) {
    const Function *function = function_of(test);
    for (int position = 0, index = 0; position < function->parameter_count; position++) {
        if (!takes_operand(function, position)) continue;
        const char *needed = expectation_unmet(function->parameters[position], &test->operands[index++]);
        if (needed) return text_of("operand %d of %s must be %s", index, function->name, needed);
    }
    return NULL;
}
