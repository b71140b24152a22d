#include "memory.h"

#include <sys/mman.h>
#include <unistd.h>

#include "abandon.h"

enum {
    FILLER = 0xa5,
    SLACK = 128, /* decNumber uses a little more than it needs */
    /* A context may allow a billion digits and the result have one, so filling it all would take too long. */
    MOST_WATCHED = 1 << 16,
};

Output new_output(size_t bytes) {
    Output output = {scratch(bytes + SLACK), bytes < MOST_WATCHED ? bytes + SLACK : MOST_WATCHED};
    memset(output.start, FILLER, output.watched_bytes);
    return output;
}

void check_output(const Library *library, Output output, size_t bytes) {
    for (size_t i = bytes; library->strict && i < output.watched_bytes; i++)
        if (((const uint8_t *)output.start)[i] != FILLER)
            abandon_case("wrote at offset %zu, beyond a result of %zu bytes", i, bytes);
}

/* The same pages mapped twice: the harness writes through one view and the library reads through the other. */
typedef struct {
    char *writable, *read_only;
    size_t bytes;
} Window;

static Window open_window(size_t least_bytes) {
    size_t page = (size_t)sysconf(_SC_PAGESIZE), bytes = (2 * least_bytes / page + 1) * page;
    Window window = {allocate_shared(bytes + page), NULL, bytes};
    window.read_only = mremap(window.writable, 0, bytes + page, MREMAP_MAYMOVE);
    if (window.read_only == MAP_FAILED) window.read_only = window.writable; /* valgrind cannot map twice */
    else if (mprotect(window.read_only, bytes, PROT_READ) != 0) die("cannot protect an operand");
    if (mprotect(window.read_only + bytes, page, PROT_NONE) != 0) die("cannot protect a guard page");
    return window;
}

const void *guarded_copy(const Library *library, int slot, const void *source, size_t bytes, size_t alignment) {
    static Window windows[MAX_OPERANDS];
    if (!library->strict) return memcpy(new_output(bytes).start, source, bytes);
    Window *window = &windows[slot];
    if (window->bytes <= bytes) *window = open_window(bytes);
    size_t offset = (window->bytes - bytes) / alignment * alignment;
    memcpy(window->writable + offset, source, bytes);
    return window->read_only + offset;
}
