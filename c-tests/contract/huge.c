/* Input and jobs that are too large for memory. */
#include <sys/resource.h>
#include <unistd.h>

#include "allocator.h"
#include "checks.h"
#include "jobs.h"

enum { NUMERAL_BYTES = 100 * 1000 * 1000, SPARE_ADDRESS_SPACE = 32 << 20 };

static rlim_t address_space_in_use(void) {
    FILE *file = fopen("/proc/self/statm", "r");
    unsigned long pages;
    if (!file || fscanf(file, "%lu", &pages) != 1) die("cannot read /proc/self/statm");
    fclose(file);
    return pages * (rlim_t)sysconf(_SC_PAGESIZE);
}

/* As under `ulimit -v`, with libc's own allocator. */
static uint64_t call_with_little_space(const Function *function, const uint64_t *words) {
    struct rlimit usual;
    getrlimit(RLIMIT_AS, &usual);
    if (setrlimit(RLIMIT_AS, &(struct rlimit){address_space_in_use() + SPARE_ADDRESS_SPACE, usual.rlim_max}) != 0)
        die("cannot limit the address space");
    uint64_t returned = invoke(function, words);
    setrlimit(RLIMIT_AS, &usual);
    return returned;
}

static void is_refused(const Call *call) {
    Result result = perform_with(call, ON_HEAP, call_with_little_space);
    expect(!result.fault && result.is_nan && result.status == DEC_Insufficient_storage, "status %#x", result.status);
}

/* A thousand digits in place of the hundred million give the same result. */
static void parse_huge_numeral(const char *name, const char *pattern, char digit) {
    size_t mark = scratch_mark();
    const char *brief = stretched(pattern, digit, 1000), *huge = stretched(pattern, digit, NUMERAL_BYTES);
    Call call = call_with(function_named(name), plain_context(34), &brief);
    Result expected = perform(&call);
    call = call_with(call.function, call.context, &huge);
    Result result = perform_within((Budget){0}, &call, ON_HEAP, NULL);
    result.returned = expected.returned;
    expect(same_result(&result, &expected) && !usage.requests,
           "%s of %s with 100 MB for #: %ld allocations, status %#x", name, pattern, usage.requests, result.status);
    release_scratch(mark);
}

void check_huge_jobs(void) {
    for (size_t i = 0; i < HUGE_JOB_COUNT; i++) {
        Call call = call_for(HUGE_JOBS[i], DEC_MAX_DIGITS);
        attempt(is_refused, &call);
    }
    parse_huge_numeral("decNumberFromString", "0.#", '7');
    parse_huge_numeral("decQuadFromString", "1.#1", '0');
    parse_huge_numeral("rdecNumberParse", "1E#5", '0');
    parse_huge_numeral("rdecNumberParseLenient", " 1,000.# ", '7');
}
