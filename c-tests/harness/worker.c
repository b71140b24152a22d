#include "worker.h"

#include <errno.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "abandon.h"
#include "run.h"
#include "traps.h"

enum { TICK_MILLISECONDS = 4, EXIT_TIMED_OUT = 99 };
#define TEXT_CAPACITY ((size_t)1 << 30)

/* What a child leaves for its parent. Only the pages in use take up memory. */
typedef struct {
    size_t next_case, used;
    char records[TEXT_CAPACITY]; /* for each case that ran, an Answer and then its text */
} Mailbox;

static Mailbox *mailbox;
static volatile sig_atomic_t ticks_left;

static void on_tick(int signal_number) {
    (void)signal_number;
    if (ticks_left-- == 0) _exit(EXIT_TIMED_OUT);
}

static void prepare_child(const Library *library) {
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* What a library prints is kept out of the report, in a file from which a case can read it back. */
    int printed = memfd_create("printed", 0);
    if (printed < 0 || dup2(printed, STDOUT_FILENO) < 0) die("cannot capture standard output: %s", strerror(errno));
    /* The C library complains here when decNumber has damaged the heap. */
    if (!library->strict && !freopen("/dev/null", "w", stderr)) die("cannot open /dev/null: %s", strerror(errno));
    catch_traps();
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = on_tick, .sa_flags = SA_RESTART}, NULL);
    struct timeval tick = {.tv_usec = 1000 * TICK_MILLISECONDS};
    setitimer(ITIMER_PROF, &(struct itimerval){tick, tick}, NULL);
}

static Answer answer_or_fault(const Library *library, const Case *test) {
    if (test->skip_reason) return (Answer){.result = ""};
    if (setjmp(case_abandoned)) return (Answer){.result = abandon_reason(), .faulty = true};
    return run_case(library, test);
}

static void post(Answer answer) {
    size_t bytes = strlen(answer.result) + 1;
    if (mailbox->used + sizeof answer + bytes > TEXT_CAPACITY) die("the answers fill more than a gigabyte");
    memcpy(mempcpy(mailbox->records + mailbox->used, &answer, sizeof answer), answer.result, bytes);
    mailbox->used += sizeof answer + bytes;
    mailbox->next_case++;
}

static _Noreturn void work(const Library *library, const Case *cases, size_t count, long milliseconds) {
    ticks_left = SIG_ATOMIC_MAX;
    prepare_child(library);
    while (mailbox->next_case < count) {
        size_t mark = scratch_mark();
        ticks_left = (sig_atomic_t)(milliseconds / TICK_MILLISECONDS);
        Answer answer = answer_or_fault(library, &cases[mailbox->next_case]);
        ticks_left = SIG_ATOMIC_MAX;
        post(answer);
        release_scratch(mark);
    }
    _exit(0);
}

static const char *cause_of_death(int status, long milliseconds) {
    if (WIFSIGNALED(status)) return text_of("crashed: %s", strsignal(WTERMSIG(status)));
    if (WEXITSTATUS(status) == EXIT_TIMED_OUT) return text_of("no answer within %ld ms", milliseconds);
    return text_of("exited with status %d", WEXITSTATUS(status));
}

Answer *run_cases(const Library *library, const Case *cases, size_t count, long milliseconds) {
    if (!mailbox) mailbox = allocate_shared(sizeof *mailbox);
    mailbox->next_case = mailbox->used = 0;
    while (mailbox->next_case < count) {
        fflush(NULL);
        int status;
        pid_t child = fork();
        if (child == 0) work(library, cases, count, milliseconds);
        if (child < 0 || waitpid(child, &status, 0) < 0) die("cannot run a child process: %s", strerror(errno));
        if (mailbox->next_case < count) post((Answer){.result = cause_of_death(status, milliseconds), .faulty = true});
    }

    Answer *answers = scratch(count * sizeof *answers);
    const char *record = memcpy(scratch(mailbox->used), mailbox->records, mailbox->used);
    for (size_t i = 0; i < count; i++) {
        memcpy(&answers[i], record, sizeof *answers);
        answers[i].result = record + sizeof *answers;
        record = strchr(answers[i].result, '\0') + 1;
    }
    return answers;
}
