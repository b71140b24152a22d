/* Runs decTest files on both libraries, and reports. */
#include <ctype.h>
#include <strings.h>

#include "bid_call.h"
#include "commands.h"
#include "reader.h"
#include "run.h"
#include "worker.h"

/* A library that is known to hang gets less time than the one under test. */
enum { REFERENCE_TIME_DIVISOR = 10, MAX_SKIP_REASONS = 16 };

typedef struct {
    long passed, failed, skipped;
} Tally;

typedef struct {
    Tally ours, reference;
    long differences;
} Score;

static struct {
    Libraries libraries, subset_libraries;
    long milliseconds;
    const char *exceptions; /* with a space before and after each */
    Score total;
    struct {
        const char *reason;
        long count;
    } skips[MAX_SKIP_REASONS];
    bool only_failures, in_bid, saw_subset_case;
} session;

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* The suite's files for one format are named like ddAdd.decTest. */
static const Format *format_of_file(const char *path) {
    const char *name = base_name(path);
    return strlen(name) > 2 && islower(name[1]) && isupper(name[2]) ? format_with_prefix(name) : NULL;
}

static bool meets_expectation(const Case *test, const Answer *answer) {
    if (answer->faulty || answer->conditions != test->conditions) return false;
    const Value *expected = &test->expected;
    if (expected->kind != TEXT) return strcasecmp(answer->result, show_value(expected)) == 0;
    return !expected->text || strcmp(answer->result, expected->text) == 0;
}

static void count_skip(const char *reason, Score *score) {
    int i = 0;
    while (session.skips[i].reason && strcmp(session.skips[i].reason, reason) != 0) i++;
    session.skips[i].reason = reason;
    session.skips[i].count++;
    score->ours.skipped++;
    score->reference.skipped++;
}

static bool judge(const Case *test, const Answer *answer, Tally *tally) {
    bool passed = meets_expectation(test, answer);
    ++*(passed ? &tally->passed : &tally->failed);
    return passed;
}

static void report_case(const char *path, const Case *test, const Answer *ours, const Answer *reference, Score *score) {
    bool we_pass = judge(test, ours, &score->ours), they_pass = judge(test, reference, &score->reference);
    bool differ = !same_answer(ours, reference);
    score->differences += differ;
    if (we_pass && (!differ || session.only_failures)) return;
    printf("%s:%d: %s -> %s%s  [%s]\n", path, test->line, show_question(test), show_value(&test->expected),
           show_conditions(test->conditions), test->format ? test->format->type : "decNumber");
    printf("    rdecimal  %s: %s\n", we_pass ? "passed" : "FAILED", show_answer(ours));
    printf("    decNumber %s: %s\n", they_pass ? "passed" : "failed", show_answer(reference));
}

static bool is_exception(const Case *test) { return strcasestr(session.exceptions, text_of(" %s ", test->id)); }

static void report_exception(const char *path, const Case *test, const Answer *ours, Score *score) {
    bool fails_cleanly = !ours->faulty && !meets_expectation(test, ours);
    printf("%s:%d: %s is named as an exception, %s %s\n", path, test->line, test->id,
           fails_cleanly ? "and gives" : "but FAILED to be one:", show_answer(ours));
    if (fails_cleanly) count_skip("named as an exception", score);
    else score->ours.failed++;
}

static void run_batch(const char *path, const Libraries *libraries, const Case *runs, size_t count, Score *score) {
    const Answer *ours = run_cases(&libraries->ours, runs, count, session.milliseconds);
    const Answer *reference =
        run_cases(&libraries->reference, runs, count, session.milliseconds / REFERENCE_TIME_DIVISOR);
    for (size_t i = 0; i < count; i++) {
        if (runs[i].skip_reason) count_skip(runs[i].skip_reason, score);
        else if (is_exception(&runs[i])) report_exception(path, &runs[i], &ours[i], score);
        else report_case(path, &runs[i], &ours[i], &reference[i], score);
    }
}

static Case run_through(const Format *format, Case test) {
    test.format = test.operation->on_number == BY_SIGNATURE ? NULL : format;
    if (test.format) test.conditions &= ~NUMBER_ONLY_CONDITIONS;
    if (session.in_bid && test.format) adapt_to_bid(&test);
    if (!test.skip_reason) test.skip_reason = obstacle(&test);
    return test;
}

static size_t keep_runs_for_bid(Case *runs, size_t count) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (runs[i].format && runs[i].format != &FORMATS[SINGLE]) runs[kept++] = runs[i];
    return kept;
}

/* A file named for a format runs through that format's functions and through decNumber's. Elsewhere a case
   runs once, and its id chooses the functions. The rdecBid types take only the runs of decDouble and decQuad. */
static void run_level(const char *path, const Case *cases, size_t count, bool extended, Score *score) {
    const Format *file_format = format_of_file(path);
    Case *runs = scratch(2 * count * sizeof *runs);
    size_t run_count = 0;
    for (const Case *test = cases; test < cases + count; test++) {
        if (test->context.extended != extended) continue;
        if (file_format) runs[run_count++] = run_through(file_format, *test);
        runs[run_count++] = run_through(file_format ? NULL : format_with_prefix(test->id), *test);
    }
    if (session.in_bid) run_count = keep_runs_for_bid(runs, run_count);
    const Libraries *libraries = extended || LIBRARY_SUBSET ? &session.libraries : &session.subset_libraries;
    if (run_count && !libraries->ours.handle)
        die("%s has `extended: 0` cases, which need --subset-ours and --subset-reference", path);
    run_batch(path, libraries, runs, run_count, score);
}

static void print_score(const char *name, const Score *score) {
    const Tally *ours = &score->ours, *theirs = &score->reference;
    printf("%-28s rdecimal: passed %5ld failed %ld skipped %-3ld decNumber: passed %5ld failed %ld skipped %-3ld "
           "differ %ld\n",
           name, ours->passed, ours->failed, ours->skipped, theirs->passed, theirs->failed, theirs->skipped,
           score->differences);
}

static void add_tally(Tally *total, const Tally *part) {
    total->passed += part->passed;
    total->failed += part->failed;
    total->skipped += part->skipped;
}

static void run_file(const char *path, const Case *cases, size_t count) {
    Score score = {0};
    run_level(path, cases, count, true, &score);
    run_level(path, cases, count, false, &score);
    if (!session.in_bid || score.ours.passed + score.ours.failed) print_score(base_name(path), &score);
    add_tally(&session.total.ours, &score.ours);
    add_tally(&session.total.reference, &score.reference);
    session.total.differences += score.differences;
}

int run_dectest(const Options *options) {
    session.milliseconds = options->milliseconds;
    session.only_failures = options->only_failures;
    session.in_bid = options->in_bid;
    session.exceptions = text_of(" %s ", options->exceptions);
    session.libraries = load_libraries(options->ours, options->reference, LIBRARY_SUBSET);
    if (options->subset_ours && options->subset_reference)
        session.subset_libraries = load_libraries(options->subset_ours, options->subset_reference, true);
    long errors = 0;
    for (int i = 0; i < options->file_count; i++) errors += read_dectest(options->files[i], run_file, stderr);

    const Tally *ours = &session.total.ours;
    print_score("total", &session.total);
    for (int i = 0; session.skips[i].reason; i++)
        printf("skipped %ld: %s\n", session.skips[i].count, session.skips[i].reason);
    if (errors) printf("errors in the files, counted as failures: %ld\n", errors);
    else if (ours->passed + ours->failed + ours->skipped == 0) die("the files hold no cases");
    printf("%ld passed, %ld failed, %ld skipped\n", ours->passed, ours->failed + errors, ours->skipped);
    return ours->failed + errors > 0;
}

static void look_for_subset_case(const char *path, const Case *cases, size_t count) {
    (void)path;
    for (size_t i = 0; i < count; i++) session.saw_subset_case |= !cases[i].context.extended;
}

int needs_subset(const Options *options) {
    for (int i = 0; i < options->file_count; i++) read_dectest(options->files[i], look_for_subset_case, NULL);
    return LIBRARY_SUBSET || !session.saw_subset_case;
}
