#include "catalogue.h"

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
