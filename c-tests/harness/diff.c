/* Runs generated cases on both libraries, and sends their answers to the oracle, which writes the report. */
#include <sys/wait.h>

#include "commands.h"
#include "random.h"
#include "worker.h"

/* decNumber often hangs. Stopping a case that was merely slow does no harm, since the oracle then decides. */
enum { BATCH = 4096, REFERENCE_MILLISECONDS = 8 };

/* One line of fields separated by tabs, as oracle/records.py reads them. */
static void send_case(FILE *oracle, const Case *test, const Answer *ours, const Answer *reference) {
    const decContext *context = &test->context;
    const Format *encoded = test->expected.format;
    fprintf(oracle, "%s\t%s\t%d\t%d\t%d %s %d %d %d %d %u\t%s\t%s", test->id, test->operation->name,
            test->format ? 8 * test->format->bytes : 0, encoded ? 8 * encoded->bytes : 0, context->digits,
            ROUNDING_NAMES[context->round], context->emax, context->emin, context->clamp, context->extended,
            context->traps, show_answer(ours), reference ? show_answer(reference) : "");
    for (int i = 0; i < test->operation->operand_count; i++) fprintf(oracle, "\t%s", show_value(&test->operands[i]));
    fputc('\n', oracle);
}

static size_t fill_batch(const Options *options, Generator *generate, Case *cases, uint64_t first) {
    for (size_t i = 0; i < BATCH; i++) {
        Case *test = memset(&cases[i], 0, sizeof *test);
        seed_random(options->seed, first + i);
        if (!generate(test, first + i, options->count)) return i;
        test->id = text_of("%s%llu", test->format ? test->format->id_prefix : "gen", (unsigned long long)(first + i));
    }
    return BATCH;
}

static void send_uncalled_functions(FILE *oracle, const Library *library) {
    for (size_t i = 0; i < IBM_FUNCTION_COUNT; i++)
        if (!library->call_counts[i])
            fprintf(oracle, "failure\t%s's %s was never called\n", library->name, IBM_FUNCTION_NAMES[i]);
}

int run_generated(const Options *options, const Campaign *campaign) {
    Libraries libraries = load_libraries(options->ours, options->reference, LIBRARY_SUBSET);
    bool judge_all = options->judge_all || campaign->judge_all;
    FILE *oracle = popen(text_of("%s --extended-flags %d", options->oracle, DECEXTFLAG), "w");
    if (!oracle) die("cannot start the oracle: %s", options->oracle);
    static Case cases[BATCH];
    uint64_t total = 0;
    for (size_t count = BATCH; count == BATCH; total += count) {
        size_t mark = scratch_mark();
        count = fill_batch(options, campaign->generate, cases, total);
        const Answer *ours = run_cases(&libraries.ours, cases, count, options->milliseconds);
        const Answer *reference =
            campaign->runs_reference ? run_cases(&libraries.reference, cases, count, REFERENCE_MILLISECONDS) : NULL;
        for (size_t i = 0; i < count; i++)
            if (judge_all || !same_answer(&ours[i], &reference[i]))
                send_case(oracle, &cases[i], &ours[i], reference ? &reference[i] : NULL);
        release_scratch(mark);
    }
    if (campaign->calls_every_function) {
        send_uncalled_functions(oracle, &libraries.ours);
        send_uncalled_functions(oracle, &libraries.reference);
    }
    fprintf(oracle, "total\t%llu\n", (unsigned long long)total);
    int status = pclose(oracle);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}
