/* libFuzzer's entry points. FUZZ_TARGET names a group of functions; an input chooses one of them and its arguments. */
#include "checks.h"
#include "choices.h"
#include "traps.h"

static bool reads(const Function *function, Kind kind) {
    for (int i = 0; i < function->parameter_count; i++)
        if (function->parameters[i].kind == kind && function->parameters[i].access != WRITTEN) return true;
    return false;
}

/* Every function that has any input is in one group. */
static const char *target_of(const Function *function) {
    if (is_elementary(function)) return "elementary";
    if (takes(function, A_SPECIFICATION) || takes(function, A_POINT) || reads(function, A_STATE)) return "formats";
    if (takes(function, A_RECORD)) return "records";
    if (reads(function, A_STRING) || reads(function, A_SPAN)) return "parsers";
    if (takes(function, A_COLUMN) || takes(function, AN_ACCUMULATOR)) return "columns";
    bool decodes = reads(function, AN_ENCODING) || reads(function, SOME_DIGITS) || reads(function, PACKED_DIGITS);
    return decodes || !reads(function, A_NUMBER) ? "decoders" : "operations";
}

static const Function **functions;
static int64_t function_count;
static bool damages_operands, sums_groups;

int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count, (void)arguments;
    const char *target = getenv("FUZZ_TARGET") ?: "";
    functions = resize(NULL, FUNCTION_COUNT * sizeof *functions);
    damages_operands = strcmp(target, "malformed") == 0;
    sums_groups = strcmp(target, "groups") == 0;
    for (const Function *function = FUNCTIONS; function < FUNCTIONS + FUNCTION_COUNT; function++)
        if (damages_operands ? number_operands(function) != 0 : strcmp(target_of(function), target) == 0)
            functions[function_count++] = function;
    if (!function_count && !sums_groups) die("FUZZ_TARGET is `%s`, which fuzz/fuzz.mk does not list", target);
    verdict = (Verdict){.percent = 100, .report = stderr};
    return 0;
}

static void try_a_function(void) {
    const Function *function = functions[between(0, function_count - 1)];
    Call call;
    Check *check = stays_in_bounds;
    if (damages_operands && damaged_call(&call, function)) check = survives_damage;
    else if (one_in(2) && any_context_call(&call, function)) check = survives_any_context;
    else everyday_call(&call, function);
    set_subject(&call);
    if (getenv("FUZZ_SHOW")) fprintf(stderr, "%s\n", show_call(&call));
    check(&call);
    if (reads(function, A_STATE)) reads_only_what_is_written(&call);
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t size) {
    if (size == 0) return 0;
    /* libFuzzer installs its own handler for SIGFPE after LLVMFuzzerInitialize. */
    catch_traps();
    choose_by(input, size);
    size_t mark = scratch_mark();
    if (sums_groups) try_group_sums();
    else try_a_function();
    if (verdict.failed) abort();
    release_scratch(mark);
    return 0;
}
