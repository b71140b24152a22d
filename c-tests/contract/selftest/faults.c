/* Preloaded, this gives decNumberAdd the fault that FAULT names. */
#include <dlfcn.h>
#include <sched.h>

#include "call.h"

typedef decNumber *Add(decNumber *, const decNumber *, const decNumber *, decContext *);
typedef void SetAllocator(void *(*)(size_t), void (*)(void *));

static void *(*allocate)(size_t);
static void (*release)(void *);

void rdecSetAllocator(void *(*new_allocate)(size_t), void (*new_release)(void *)) {
    ((SetAllocator *)dlsym(RTLD_NEXT, __func__))(allocate = new_allocate, release = new_release);
}

static bool has_fault(const char *name) { return strcmp(getenv("FAULT"), name) == 0; }

static volatile uint8_t *end_of(const decNumber *number) {
    return (uint8_t *)number + size_of_number((size_t)number->digits);
}

__attribute__((noinline)) static void use_deep_stack(void) {
    volatile uint8_t bytes[16 * 1024];
    bytes[0] = 1;
    (void)bytes[0];
}

decNumber *decNumberAdd(decNumber *result, const decNumber *lhs, const decNumber *rhs, decContext *set) {
    if (has_fault("reads-past-the-end")) (void)*end_of(lhs);
    if (has_fault("writes-to-an-operand")) end_of(lhs)[-1] += 0;
    if (has_fault("writes-before-reading")) decNumberZero(result);
    if (has_fault("deep-stack")) use_deep_stack();
    if (has_fault("trusts-the-context") && set->digits < 0) abort();
    if (has_fault("shares-state")) {
        static decContext *volatile shared;
        shared = set;
        sched_yield();
        if (shared != set) set->status = UINT32_MAX;
    }
    void *held = has_fault("holds-memory") && allocate ? allocate(1) : NULL;
    ((Add *)dlsym(RTLD_NEXT, __func__))(result, lhs, rhs, set);
    if (held) release(held);
    if (has_fault("hides-a-refusal")) set->status &= ~(uint32_t)DEC_Insufficient_storage;
    if (has_fault("writes-past-the-end")) *end_of(result) = 0;
    return result;
}
