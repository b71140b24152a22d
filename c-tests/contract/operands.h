/* Operands as the library reads them, in scratch memory. */
#pragma once

#include "call.h"

/* An array of that format. */
uint8_t *encoded(const char *const *numerals, size_t count, const Format *format);

/* Any bit pattern, canonical or not. Returns `bytes`. */
uint8_t *write_any_encoding(uint8_t *bytes, const Format *format);

/* A column of decNumbers. */
Argument numbers_of(const char *const *numerals, size_t count);
