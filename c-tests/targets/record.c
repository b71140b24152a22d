#include "record.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include "transcript.h"

/* Child processes share the file, so each line is one write. */
static void save(Line *line) {
    static int file = -1;
    if (file < 0) file = open(getenv("RDECIMAL_TRANSCRIPT") ?: "", O_WRONLY | O_CREAT | O_APPEND, 0644);
    line->text[line->length] = '\n';
    if (write(file, line->text, line->length + 1) != (ssize_t)line->length + 1) {
        perror("cannot write the file that RDECIMAL_TRANSCRIPT names");
        abort();
    }
}

/* What a Show function prints is left to platform.c. Where enums are short, a caller cannot pass a large class. */
static bool is_portable(const Function *function, const uint64_t *words) {
    return !strstr(function->name, "Show") && !(function->parameters[0].kind == A_CLASS && words[0] > UINT8_MAX);
}

uint64_t record(const Function *function, const uint64_t *words, uint64_t (*call)(void *real, const uint64_t *words)) {
    static Line line;
    static void **real_functions;
    if (!real_functions) real_functions = calloc(FUNCTION_COUNT, sizeof *real_functions);
    void **real = &real_functions[function - FUNCTIONS];
    if (!*real) *real = dlsym(RTLD_NEXT, function->name);

    write_question(&line, function, words);
    uint64_t returned = call(*real, words);
    append_answer(&line, function, words, returned);
    if (is_portable(function, words)) save(&line);
    return returned;
}
