/* Cost follows the job. Callgrind counts the instructions, so the machine's load does not matter. */
#include <unistd.h>
#include <valgrind/callgrind.h>

#include "allocator.h"
#include "checks.h"
#include "jobs.h"

enum {
    /* Two costs are alike if the greater is within twice the lesser, and this much for a fallback to a wider path. */
    DETOUR = 1500,
    PROMPT_REFUSAL = 100000,
    MOST_PER_BYTE = 25,
};

static uint64_t call_and_count(const Function *function, const uint64_t *words) {
    CALLGRIND_ZERO_STATS;
    uint64_t returned = invoke(function, words);
    CALLGRIND_DUMP_STATS;
    return returned;
}

/* Callgrind appends each dump's number to the name that it was given. */
static long take_count(void) {
    static int dumps;
    const char *path = text_of("%s.%d", getenv("CALLGRIND_FILE"), ++dumps);
    FILE *file = fopen(path, "r");
    if (!file) die("there is no %s: run the cost check with `make contract-cost`", path);
    long count = 0;
    for (char line[512]; fgets(line, sizeof line, file);) sscanf(line, "totals: %ld", &count);
    fclose(file);
    unlink(path);
    if (!count) die("%s has no total", path);
    return count;
}

static long cost_of_call(Call call) {
    set_subject(&call);
    perform_within((Budget){.most_bytes = 32 << 20}, &call, ON_HEAP, call_and_count);
    return take_count();
}

static long cost_of(Job job, int32_t precision) { return cost_of_call(call_for(job, precision)); }

static void expect_alike(long usual, long cost) {
    expect(cost <= 2 * usual + DETOUR, "%ld instructions, against %ld", cost, usual);
}

static void ignores_spare_precision(void) {
    static const Job JOBS[] = {
        {"Add", {"1", "1"}},
        {"Subtract", {"1.50", "0.25"}},
        {"Multiply", {"12", "3.4"}},
        {"Divide", {"6", "3"}},
        {"Divide", {"1", "1024"}},
        {"DivideInteger", {"7", "2"}},
        {"Remainder", {"7", "2"}},
        {"RemainderNear", {"7", "2"}},
        {"SquareRoot", {"4"}},
        {"SquareRoot", {"1.44"}},
        {"Power", {"2", "10"}},
        {"Power", {"2", "-3"}},
        {"Compare", {"1.0", "1"}},
        {"Compare", {"NaN", "1"}},
        {"CompareTotal", {"1.0", "1"}},
        {"Max", {"1", "2"}},
        {"Quantize", {"1.25", "0.1"}},
        {"Reduce", {"1200"}},
        {"ToIntegralExact", {"2.5"}},
        {"Plus", {"1"}},
        {"And", {"110", "11"}},
        {"Xor", {"110", "11"}},
        {"Shift", {"12", "3"}},
        {"Rotate", {"12", "3"}},
        {"ScaleB", {"1", "5"}},
        {"LogB", {"123"}},
        {"FromString", {"1.5"}},
        {"rdecNumberSum", {"19.99 -5 0.125"}},
        {"rdecNumberSum", {"1E+999999 2.5 -1E+999999"}},
        {"rdecNumberDot", {"19.99 -5", "1.0825 3"}},
        {"rdecNumberDot", {"1E+999999 2.5 1E+999999", "3 3 -3"}},
        {"rdecNumberRound", {"1.25", "1"}},
        {"rdecNumberRound", {"1.25", "5"}},
        {"rdecNumberRoundToIncrement", {"19.97", "0.05"}},
        {"rdecNumberSplit", {"100", "2", "1 2.5 3"}},
        {"rdecNumberFromScaled", {"2"}},
        {"rdecNumberParseLenient", {" 1,234.5"}},
    };
    for (size_t i = 0; i < COUNT_OF(JOBS); i++) {
        long usual = cost_of(JOBS[i], 34);
        expect_alike(usual, cost_of(JOBS[i], DEC_MAX_DIGITS));
    }
    static const Job LIMITED[] = {
        {"FMA", {"2", "3", "4"}},
        {"Exp", {"0"}},
        {"Ln", {"1"}},
        {"Log10", {"1000"}},
        {"rdecNumberLog2", {"0.125"}},
        {"rdecNumberExp2", {"10"}},
        {"rdecNumberExp10", {"3"}},
        {"rdecNumberCbrt", {"0.008"}},
        {"rdecNumberRootN", {"32", "-5"}},
        {"rdecNumberHypot", {"3", "4"}},
        {"rdecNumberCompound", {"0.05", "2"}},
    };
    for (size_t i = 0; i < COUNT_OF(LIMITED); i++) {
        long usual = cost_of(LIMITED[i], 34);
        expect_alike(usual, cost_of(LIMITED[i], DEC_MAX_MATH));
    }
}

static Job stretched_job(Job job, char digit, size_t count) {
    for (const char **operand = job.operands; operand < job.operands + MAX_OPERANDS; operand++)
        while (*operand && strchr(*operand, '#')) *operand = stretched(*operand, digit, count);
    return job;
}

/* Exponents of 999,999,999 against exponents of 999, each at the limits of its context. */
static void ignores_gaps(void) {
    static const Job JOBS[] = {
        {"Add", {"1E+#", "1E-#"}},
        {"Subtract", {"1E+#", "1E-#"}},
        {"Add", {"0E-#", "1E+#"}},
        {"Add", {"0E+#", "1E-#"}},
        {"Remainder", {"1E+#", "7E-#"}},
        {"Remainder", {"1E-#", "7E+#"}},
        {"RemainderNear", {"1E-#", "7E+#"}},
        {"DivideInteger", {"1E-#", "7E+#"}},
        {"Remainder", {"0E+#", "7E-#"}},
        {"Quantize", {"1E+#", "1E-#"}},
        {"Quantize", {"1E-#", "1E+#"}},
        {"Quantize", {"0E+#", "1E-#"}},
        {"Compare", {"1E+#", "1E-#"}},
        {"MaxMag", {"1E+#", "1E-#"}},
        {"ToIntegralExact", {"1E-#"}},
        {"NextToward", {"1E-#", "1E+#"}},
        {"SquareRoot", {"2E+#"}},
        {"Rescale", {"1", "1E+#"}},
        {"rdecNumberRoundToIncrement", {"1E+#", "7E-#"}},
        {"rdecNumberRoundToIncrement", {"1E-#", "7E+#"}},
        {"rdecNumberSplit", {"1E+#", "#", "1 2"}},
        {"rdecNumberSplit", {"1", "2", "1E+# 1E-#"}},
        {"rdecNumberToTwosComplement", {"1E+#", "#"}},
        {"rdecNumberToOle", {"1E-#"}},
        {"rdecNumberSum", {"1E+# 1E-#"}},
        {"rdecNumberSum", {"1E+# -1E-# 1"}},
        {"rdecNumberSum", {"1E+# 1E-# -1E+#"}},
        {"rdecNumberSum", {"0E-# 1E+# 0E+#"}},
        {"rdecNumberDot", {"1E+# 1E-#", "3 -7"}},
        {"rdecNumberDot", {"1E+# 1E-# 1E+# 5", "1E+# 1E-# -1E+# 5"}},
        {"rdecNumberRound", {"1.5", "#"}},
        {"rdecNumberRound", {"1.5", "-#"}},
        {"rdecNumberRound", {"1E-#", "-#"}},
        {"rdecNumberRound", {"0E+#", "#"}},
        {"rdecQuadRound", {"1.5", "#"}},
        {"rdecQuadRound", {"1.5", "-#"}},
        {"rdecNumberToScaled", {"#", "1.5 0 1E-#"}},
        {"rdecNumberToScaled", {"-#", "1.5 0 1E+#"}},
        {"rdecQuadToScaled", {"#", "1.5 0"}},
        {"rdecQuadToScaled", {"-#", "1.5 0"}},
        {"rdecNumberFormat", {"1E+#", ",f"}},
        {"rdecNumberFormat", {"1E-#", ",f"}},
        {"rdecNumberFormat", {"1E-#", ".2%"}},
    };
    for (size_t i = 0; i < COUNT_OF(JOBS); i++) {
        Call near = call_for(stretched_job(JOBS[i], '9', 3), 34);
        near.context.emin = -(near.context.emax = 999);
        long usual = cost_of_call(near);
        expect_alike(usual, cost_of(stretched_job(JOBS[i], '9', 9), 34));
    }
}

/* The results lie a hair from a rounding boundary. Exponents of 999,999 against exponents of 999. */
static void ignores_hairs(void) {
    static const char *const FUNCTIONS_OF_ONE[] = {"Sin",   "Cos",  "Tan",   "Asin",  "Acos",  "Atan",
                                                   "Sinh",  "Cosh", "Tanh",  "Asinh", "Atanh", "Expm1",
                                                   "Log1p", "Exp2", "Exp10", "Erf",   "Erfc"};
    static const Job OTHERS[] = {
        {"rdecNumberTanh", {"1E+#"}},          {"rdecNumberErf", {"#"}},
        {"rdecNumberErfc", {"-1E+#"}},         {"rdecNumberExpm1", {"-#"}},
        {"rdecNumberAtan", {"1E+#"}},          {"rdecNumberHypot", {"1", "1E-#"}},
        {"rdecNumberAtan2", {"1E-#", "8"}},    {"rdecNumberCompound", {"1E-#", "12"}},
        {"rdecNumberCompound", {"1E+#", "1"}}, {"rdecNumberCbrt", {"8E+#"}},
    };
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS_OF_ONE) + COUNT_OF(OTHERS); i++) {
        const Job job = i < COUNT_OF(OTHERS)
                            ? OTHERS[i]
                            : (Job){text_of("rdecNumber%s", FUNCTIONS_OF_ONE[i - COUNT_OF(OTHERS)]), {"1E-#"}};
        Call near = call_for(stretched_job(job, '9', 3), 34), far = call_for(stretched_job(job, '9', 6), 34);
        near.context.round = far.context.round = DEC_ROUND_DOWN;
        long usual = cost_of_call(near);
        expect_alike(usual, cost_of_call(far));
    }
}

/* Fifteen nines against three. Both are far more than the buffer holds. */
static void formats_only_what_fits(void) {
    static const char *const SPECIFICATIONS[] = {"#f",  "<#",  "\u20ac^#e", "=+#,f", "0#,f",
                                                 ".#f", ".#e", ",.#%",      ".#g",   "0#,.#f"};
    static const char *const NAMES[] = {"rdecNumberFormat", "rdecQuadFormat"};
    for (size_t i = 0; i < 2 * COUNT_OF(SPECIFICATIONS); i++) {
        Job job = {NAMES[i % 2], {"-1234.5", SPECIFICATIONS[i / 2]}};
        long usual = cost_of(stretched_job(job, '9', 3), 34);
        expect_alike(usual, cost_of(stretched_job(job, '9', 15), 34));
    }
}

static long cost_of_lenient_text(const char *pattern, const char *piece, size_t bytes) {
    char *text = (char *)stretched(pattern, '#', bytes), *run = strchr(text, '#');
    for (size_t i = 0; i < bytes; i++) run[i] = piece[i % strlen(piece)];
    return cost_of((Job){"rdecNumberParseLenient", {text}}, 34);
}

static void reads_lenient_text_in_linear_time(void) {
    enum { FEW_BYTES = 1 << 11, TIMES = 32 };
    static const struct {
        const char *pattern, *piece;
    } TEXTS[] = {{"#", "9"},       {"1#.5", ",000"}, {"1#,00", ",000"}, {"0.#1", "0"}, {"#1", " "},
                 {"1#", "\u00a0"}, {"1#x", " "},     {"1E#", "9"},      {"1#", ","}};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        long usual = TIMES * cost_of_lenient_text(TEXTS[i].pattern, TEXTS[i].piece, FEW_BYTES);
        expect_alike(usual, cost_of_lenient_text(TEXTS[i].pattern, TEXTS[i].piece, TIMES * FEW_BYTES));
        expect(!usage.requests, "%ld allocations", usage.requests);
    }
}

/* The grouping lists a size for each digit. */
static long cost_of_long_grouping(const char *name, size_t digits) {
    char *grouped = (char *)stretched("7#", ',', 2 * digits);
    for (size_t i = 0; i <= digits; i++) grouped[2 * i] = '7';
    const bool is_read = strstr(name, "Parse");
    Call call = call_for((Job){name, {is_read ? grouped : stretched("7#", '7', digits), ",f"}}, 34);
    call.arguments[position_of(call.function, A_GROUPING)] =
        (Argument){.contents = stretched("#", 1, digits), .size = digits + 1};
    if (!is_read) {
        const int buffer = position_of(call.function, A_BUFFER);
        call.arguments[buffer + 1].word = call.arguments[buffer].room = 2 * digits + 2;
    }
    const long cost = cost_of_call(call);
    const Result result = perform(&call);
    expect(is_read ? !result.is_nan : result.returned == 2 * digits + 1, "the digits were not taken as grouped");
    return cost;
}

static void follows_a_long_grouping_once(void) {
    enum { FEW_DIGITS = 1 << 8, TIMES = 32 };
    static const char *const NAMES[] = {"rdecNumberParseLenient", "rdecNumberFormatLocal"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        long usual = TIMES * cost_of_long_grouping(NAMES[i], FEW_DIGITS);
        expect_alike(usual, cost_of_long_grouping(NAMES[i], TIMES * FEW_DIGITS));
    }
}

static void reads_text_once(void) {
    enum { BYTES = 1 << 20 };
    static const char *const PATTERNS[] = {"1E+#", "1E-#1", "#", "0.#1", "1.#1", "NaN#", "#x"};
    for (size_t i = 0; i < 2 * COUNT_OF(PATTERNS); i++) {
        long cost = cost_of(stretched_job((Job){"FromString", {PATTERNS[i / 2]}}, "09"[i % 2], BYTES), 34);
        expect(cost <= MOST_PER_BYTE * BYTES && !usage.requests, "%ld instructions, %ld allocations", cost,
               usage.requests);
    }
}

static void refuses_at_once(void) {
    for (size_t i = 0; i < HUGE_JOB_COUNT; i++) {
        long cost = cost_of(HUGE_JOBS[i], DEC_MAX_DIGITS);
        expect(usage.refusals && cost <= PROMPT_REFUSAL, "%ld instructions, %ld refusals", cost, usage.refusals);
    }
}

void check_cost(void) {
    ignores_spare_precision();
    ignores_gaps();
    ignores_hairs();
    formats_only_what_fits();
    reads_text_once();
    reads_lenient_text_in_linear_time();
    follows_a_long_grouping_once();
    refuses_at_once();
    set_subject(NULL);
}
