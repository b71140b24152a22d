/* Usage: contract SEED PERCENT CHECK...

   PERCENT scales the number of trials. CONTRACT_FUNCTIONS in the environment confines the generated calls to functions
   whose names contain one of its words. docs/contract.md describes the checks. */
#include <time.h>
#include <unistd.h>

#include "checks.h"
#include "traps.h"

static const struct {
    const char *name;
    void (*run)(void);
} CHECKS[] = {
    {"threads", check_threads},
    {"bounds", check_bounds},
    {"malformed", check_malformed},
    {"contexts", check_contexts},
    {"null-context", check_null_context},
    {"binary-state", check_binary_state},
    {"no-allocation", check_no_allocation},
    {"out-of-memory", check_out_of_memory},
    {"huge", check_huge_jobs},
    {"stack", check_stack},
    {"traps", check_traps},
    {"cost", check_cost},
    {"integers", check_integers},
    {"doubles", check_doubles},
    {"floats", check_floats},
    {"states", check_states},
    {"group-sums", check_group_sums},
    {"text", check_text},
    {"bid", check_bid},
    {"float-math", check_float_math},
};

static void run(const char *name) {
    size_t index = 0;
    while (strcmp(CHECKS[index].name, name) != 0)
        if (++index == COUNT_OF(CHECKS)) die("there is no check named %s", name);
    Verdict before = verdict;
    clock_t start = clock();
    CHECKS[index].run();
    fprintf(verdict.report, "%-14s %9ld held, %ld broken %6.1f s\n", name, verdict.passed - before.passed,
            verdict.failed - before.failed, (double)(clock() - start) / CLOCKS_PER_SEC);
    fflush(verdict.report);
}

static long positive_argument(const char *name, const char *text) {
    char *end;
    long value = strtol(text, &end, 10);
    if (*end || value < 1 || value > INT32_MAX) die("%s must be a positive integer, not `%s`", name, text);
    return value;
}

static const char *chosen_functions(void) {
    const char *words = getenv("CONTRACT_FUNCTIONS");
    if (!words || !*words) return NULL;
    for (size_t i = 0; i < FUNCTION_COUNT; i++)
        if (is_named_like(&FUNCTIONS[i], words)) return words;
    die("no function's name contains any of `%s`", words);
}

int main(int count, char **arguments) {
    if (count < 4) die("usage: contract SEED PERCENT CHECK...");
    verdict.seed = (uint64_t)positive_argument("SEED", arguments[1]);
    verdict.percent = (int)positive_argument("PERCENT", arguments[2]);
    verdict.functions = chosen_functions();
    verdict.report = fdopen(dup(STDOUT_FILENO), "w");
    if (!verdict.report || !freopen("/dev/null", "w", stdout)) die("cannot redirect the standard output");
    catch_traps();
    catch_crashes();
    for (int i = 3; i < count; i++) {
        if (i > 3 && strcmp(arguments[i], "threads") == 0) die("threads must come first, while the process is cold");
        run(arguments[i]);
    }
    fprintf(verdict.report, "%ld passed, %ld failed, %ld skipped\n", verdict.passed, verdict.failed, verdict.skipped);
    return verdict.failed > 0;
}
