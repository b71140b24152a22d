#include "support.h"

#include <errno.h>
#include <stdarg.h>
#include <sys/mman.h>

static void **scratch_blocks;
static size_t scratch_count, scratch_capacity;

void die(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fprintf(stderr, "%s: ", program_invocation_short_name);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(2);
}

void *resize(void *memory, size_t bytes) {
    memory = realloc(memory, bytes ? bytes : 1);
    if (!memory) die("out of memory");
    return memory;
}

void *allocate_shared(size_t bytes) {
    void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) die("cannot map %zu bytes: %s", bytes, strerror(errno));
    return memory;
}

void *scratch(size_t bytes) {
    if (scratch_count == scratch_capacity) {
        scratch_capacity = 2 * scratch_capacity + 64;
        scratch_blocks = resize(scratch_blocks, scratch_capacity * sizeof *scratch_blocks);
    }
    return scratch_blocks[scratch_count++] = resize(NULL, bytes);
}

char *text_of(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t bytes = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = scratch(bytes);
    va_start(arguments, format);
    vsnprintf(text, bytes, format, arguments);
    va_end(arguments);
    return text;
}

size_t scratch_mark(void) { return scratch_count; }

void release_scratch(size_t mark) {
    while (scratch_count > mark) free(scratch_blocks[--scratch_count]);
}

char *hex_of(const uint8_t *bytes, size_t count) {
    char *hex = scratch(2 * count + 1);
    for (size_t i = 0; i < 2 * count; i++) hex[i] = "0123456789abcdef"[bytes[i / 2] >> (i % 2 ? 0 : 4) & 15];
    hex[2 * count] = '\0';
    return hex;
}

uint8_t *bytes_of(const char *hex) {
    size_t count = strlen(hex) / 2;
    uint8_t *bytes = scratch(count);
    for (size_t i = 0; i < count; i++) {
        char pair[] = {hex[2 * i], hex[2 * i + 1], '\0'};
        bytes[i] = (uint8_t)strtoul(pair, NULL, 16);
    }
    return bytes;
}

bool is_hex(const char *text) { return !text[strspn(text, "0123456789abcdefABCDEF")]; }
