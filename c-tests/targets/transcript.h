/* A call and its answer as one line of text, which is the same for every byte order and word size:

       decDoubleMinus . 2238000000000001 000000100000... = @0+0 a238000000000001 000000100000...

   After the name comes each argument: its value or contents in hexadecimal, `.` if it is only written, or `-` if it is
   null. `@1,` says that it lies where argument 1 does. After `=` come what was returned and what was written. */
#pragma once

#include "invoke.h"

typedef struct {
    char *text;
    size_t length, capacity;
} Line;

/* Starts the line afresh, and ends it with ` =`. */
void write_question(Line *line, const Function *function, const uint64_t *words);

void append_answer(Line *line, const Function *function, const uint64_t *words, uint64_t returned);

/* Makes the arguments of the question that follows the name. Each pointer is to `room` bytes in `memory`. */
void read_question(const char *text, const Function *function, uint64_t *words, uint8_t *memory, size_t room);
