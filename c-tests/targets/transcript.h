/* A call and its answer as one line of text, which is the same for every byte order and word size:

       decDoubleMinus . 2238000000000001 000000100000... = @0+0 a238000000000001 000000100000...

   After the name comes each argument: its value or contents in hexadecimal, `.` if it is only written, or `-` if it is
   null. `@1,` says that it lies where argument 1 does. After `=` come what was returned and what was written. A
   comma ends each decNumber of a column, and an accumulator is shown by its bytes. */
#pragma once

#include "invoke.h"

typedef struct {
    char *text;
    size_t length, capacity;
} Line;

/* Starts the line afresh, and ends it with ` =`. */
void write_question(Line *line, const Function *function, const uint64_t *words);

void append_answer(Line *line, const Function *function, const uint64_t *words, uint64_t returned);

/* Makes a recorded answer what this platform must give: a length that its size_t cannot hold becomes SIZE_MAX. */
void saturate_length(char *answer, const Function *function);

typedef struct {
    uint64_t words[MOST_PARAMETERS];
    void **blocks; /* that they point to */
    size_t block_count;
} Arguments;

/* Makes the arguments of the question that follows the name. The answer must follow too, to show the room it needs. */
Arguments read_question(const char *text, const Function *function);
void release(Arguments arguments);

/* realloc, or `die`. */
void *grown(void *memory, size_t bytes);
