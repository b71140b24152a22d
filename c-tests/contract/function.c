#include "function.h"

/* The harness's generators need these, and its own copy is compiled for IBM's headers. */
const Format FORMATS[FORMAT_COUNT] = {
    [SINGLE] = {.bytes = DECSINGLE_Bytes, .digits = DECSINGLE_Pmax, .emax = DECSINGLE_Emax},
    [DOUBLE] = {.bytes = DECDOUBLE_Bytes, .digits = DECDOUBLE_Pmax, .emax = DECDOUBLE_Emax},
    [QUAD] = {.bytes = DECQUAD_Bytes, .digits = DECQUAD_Pmax, .emax = DECQUAD_Emax},
};

const Function *function_named(const char *name) {
    for (size_t i = 0; i < FUNCTION_COUNT; i++)
        if (strcmp(FUNCTIONS[i].name, name) == 0) return &FUNCTIONS[i];
    die("the headers do not declare %s", name);
}

bool is_named_like(const Function *function, const char *words) {
    for (size_t length; (length = strcspn(words, " ")); words += length + (words[length] == ' '))
        if (memmem(function->name, strlen(function->name), words, length)) return true;
    return false;
}

int position_of(const Function *function, Kind kind) {
    for (int i = 0; i < function->parameter_count; i++)
        if (function->parameters[i].kind == kind) return i;
    return -1;
}
