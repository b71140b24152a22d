#include "guarded.h"

#include <sys/mman.h>
#include <unistd.h>

static uint8_t *map_between_guards(int file, size_t size, size_t page, int protection) {
    uint8_t *reserved = mmap(NULL, size + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (reserved == MAP_FAILED ||
        mmap(reserved + page, size, protection, MAP_SHARED | MAP_FIXED, file, 0) == MAP_FAILED)
        die("cannot map %zu bytes between guard pages", size);
    return reserved + page;
}

Guarded guarded_pages(int slot, size_t size) {
    static Guarded slots[2 * MOST_PARAMETERS];
    if (slots[slot].size >= size) return slots[slot];
    /* Sizes double, so the views that are abandoned take less room than those in use. */
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    size = (2 * size / page + 1) * page;
    int file = memfd_create("guarded", 0);
    if (file < 0 || ftruncate(file, (off_t)size) != 0) die("cannot make %zu bytes of shared memory", size);
    slots[slot] = (Guarded){map_between_guards(file, size, page, PROT_READ | PROT_WRITE),
                            map_between_guards(file, size, page, PROT_READ), size};
    close(file);
    return slots[slot];
}
