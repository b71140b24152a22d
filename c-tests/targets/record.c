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

/* Some platforms have enums of one byte and a size_t of four. What a caller can pass there must mean the same. */
static bool survives_narrowing(const Function *function, int position, uint64_t word) {
    switch (function->parameters[position].kind) {
    case A_CLASS: return word <= UINT8_MAX;
    case A_ROUNDING: return word <= UINT8_MAX || (uint8_t)word >= DEC_ROUND_MAX;
    case A_LENGTH: return !takes(function, SCALED_INTEGERS) || scaled_bytes(word) == scaled_bytes((uint32_t)word);
    default: return true;
    }
}

/* What a Show function prints is left to platform.c. */
static bool is_portable(const Function *function, const uint64_t *words) {
    for (int i = 0; i < function->parameter_count; i++)
        if (!survives_narrowing(function, i, words[i])) return false;
    return !strstr(function->name, "Show");
}

uint64_t record(const Function *function, const uint64_t *words, uint64_t (*call)(void *real, const uint64_t *words)) {
    static Line line;
    static void **real_functions;
    if (!real_functions) real_functions = calloc(FUNCTION_COUNT, sizeof *real_functions);
    void **real = &real_functions[function - FUNCTIONS];
    if (!*real) *real = dlsym(RTLD_NEXT, function->name);

    /* Writing down an accumulator calls the library. */
    static bool is_writing;
    if (is_writing) return call(*real, words);
    is_writing = true;
    write_question(&line, function, words);
    is_writing = false;
    uint64_t returned = call(*real, words);
    is_writing = true;
    append_answer(&line, function, words, returned);
    is_writing = false;
    if (is_portable(function, words)) save(&line);
    return returned;
}
