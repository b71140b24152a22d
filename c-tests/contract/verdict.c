#include "verdict.h"

#include <stdarg.h>

#include "random.h"

enum { MOST_SHOWN = 40 };

Verdict verdict;
static Call subject;

void set_subject(const Call *call) { subject = call ? *call : (Call){0}; }

void fail(const char *format, ...) {
    if (++verdict.failed > MOST_SHOWN) return;
    fputs("FAIL ", verdict.report);
    if (subject.function) fprintf(verdict.report, "%s: ", show_call(&subject));
    va_list arguments;
    va_start(arguments, format);
    vfprintf(verdict.report, format, arguments);
    va_end(arguments);
    fputc('\n', verdict.report);
    fflush(verdict.report);
}

void skip(const char *reason) {
    verdict.skipped++;
    fprintf(verdict.report, "skipped 1: %s\n", reason);
}

Trials begin_trials(const char *name, int usual_count) {
    Trials trials = {.left = ((long)usual_count * verdict.percent + 99) / 100, .mark = scratch_mark()};
    for (; *name; name++) trials.sequence = (trials.sequence + (uint8_t)*name) * 0x9e3779b97f4a7c15;
    return trials;
}

bool next_trial(Trials *trials) {
    release_scratch(trials->mark);
    seed_random(verdict.seed, trials->sequence++);
    return trials->left-- > 0;
}
