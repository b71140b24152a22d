#include "operands.h"

#include "samples.h"
#include "shapes.h"

uint8_t *write_any_encoding(uint8_t *bytes, const Format *format) {
    const uint8_t *big_endian = bytes_of(random_encoding(format));
    for (size_t i = 0, size = (size_t)format->bytes; i < size; i++) bytes[from_top(i, size)] = big_endian[i];
    return bytes;
}

uint8_t *encoded(const char *const *numerals, size_t count, const Format *format) {
    const Function *reader = function_named(text_of("%sFromString", format->type));
    decContext context = widest_context();
    size_t size = (size_t)format->bytes;
    uint8_t *bytes = scratch(count * size);
    for (size_t i = 0; i < count; i++)
        invoke(reader, (uint64_t[]){(uintptr_t)(bytes + i * size), (uintptr_t)numerals[i], (uintptr_t)&context});
    return bytes;
}

Argument numbers_of(const char *const *numerals, size_t count) {
    size_t size = 0;
    for (size_t i = 0; i < count; i++) size += padded(size_of_number(strlen(numerals[i])));
    uint8_t *start = memset(scratch(size), 0, size), *end = start;
    decContext widest = widest_context();
    for (size_t i = 0; i < count; i++)
        end = (uint8_t *)next_number(decNumberFromString((decNumber *)end, numerals[i], &widest));
    return (Argument){.contents = start, .size = (size_t)(end - start)};
}
