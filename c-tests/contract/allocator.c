#include "allocator.h"

typedef union {
    size_t size;
    max_align_t alignment;
} Header;

Usage usage;
static Budget budget;

static void *allocate(size_t size) {
    usage.requests++;
    bool is_due =
        budget.keeps_refusing ? usage.requests >= budget.refused_request : usage.requests == budget.refused_request;
    if (is_due || (budget.most_bytes && size > budget.most_bytes - usage.bytes_held)) {
        usage.refusals++;
        return NULL;
    }
    Header *header = resize(NULL, sizeof *header + size);
    usage.bytes_held += header->size = size;
    return header + 1;
}

static void release(void *memory) {
    Header *header = (Header *)memory - 1;
    usage.bytes_held -= header->size;
    free(header);
}

void install_allocator(Budget new_budget) {
    budget = new_budget;
    usage = (Usage){0};
    rdecSetAllocator(allocate, release);
}

Result perform_within(Budget new_budget, const Call *call, Placement placement, Caller *caller) {
    install_allocator(new_budget);
    Result result = perform_with(call, placement, caller);
    rdecSetAllocator(NULL, NULL);
    return result;
}
