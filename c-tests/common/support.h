/* Memory and text for a tool that may simply stop when either runs out. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define PRINTF_LIKE(position) __attribute__((format(printf, position, position + 1)))

_Noreturn void die(const char *format, ...) PRINTF_LIKE(1);

void *resize(void *memory, size_t bytes);

/* Zeroed memory that a child process shares with its parent. */
void *allocate_shared(size_t bytes);

/* Scratch memory lasts until `release_scratch` is given a mark taken before it was allocated. */
void *scratch(size_t bytes);
char *text_of(const char *format, ...) PRINTF_LIKE(1);
size_t scratch_mark(void);
void release_scratch(size_t mark);

char *hex_of(const uint8_t *bytes, size_t count);
uint8_t *bytes_of(const char *hex);
bool is_hex(const char *text);
