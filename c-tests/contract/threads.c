/* Threads that start together in a process that has never called the library get the single-threaded answers. */
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks.h"

enum { THREADS = 8, MOST_CALLS = 1 << 16, POOL_BYTES = 1 << 28, USUAL_ROUNDS = 12 };

/* Making operands calls the library, so that is left to a process of its own, which passes them on here. */
static struct {
    size_t call_count, pool_used, first_call;
    Call calls[MOST_CALLS];
    Result expected[MOST_CALLS];
    _Atomic(const Call *) wrong;
    _Alignas(max_align_t) uint8_t pool[POOL_BYTES];
} *shared;

static pthread_barrier_t start_line;

static void keep(const Call *call) {
    if (shared->call_count == MOST_CALLS) die("too many calls for the threads");
    Call *kept = &shared->calls[shared->call_count];
    *kept = *call;
    for (Argument *argument = kept->arguments; argument < kept->arguments + MOST_PARAMETERS; argument++) {
        if (!argument->contents) continue;
        argument->contents = memcpy(shared->pool + shared->pool_used, argument->contents, argument->size);
        shared->pool_used += (argument->size / sizeof(max_align_t) + 1) * sizeof(max_align_t);
    }
    shared->expected[shared->call_count++] = perform(kept);
}

static void work_alone(void) {
    verdict.percent = 100;
    sweep(everyday_call, keep, 8);
    sweep(long_call, keep, 1);
}

static void *work(void *unused) {
    pthread_barrier_wait(&start_line);
    for (size_t i = 0; i < shared->call_count; i++) {
        size_t index = (shared->first_call + i) % shared->call_count;
        Result result = perform(&shared->calls[index]);
        if (!same_result(&result, &shared->expected[index])) shared->wrong = &shared->calls[index];
    }
    return unused;
}

static void *pass_on(size_t size) { return malloc(size); }

static void work_together(void) {
    pthread_t threads[THREADS];
    pthread_barrier_init(&start_line, NULL, THREADS + 1);
    for (int i = 0; i < THREADS; i++)
        if (pthread_create(&threads[i], NULL, work, NULL) != 0) die("cannot start a thread");
    pthread_barrier_wait(&start_line);
    /* The allocator may change while other threads compute. */
    for (int i = 0; i < THREADS; i++) {
        rdecSetAllocator(i % 2 ? NULL : pass_on, free);
        pthread_join(threads[i], NULL);
    }
}

static bool succeeds_in_new_process(void (*job)(void)) {
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        job();
        exit(verdict.failed > 0);
    }
    int status;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

void check_threads(void) {
    shared = allocate_shared(sizeof *shared);
    if (!expect(succeeds_in_new_process(work_alone), "a single thread failed")) return;
    for (Trials trials = begin_trials("threads", USUAL_ROUNDS); next_trial(&trials);) {
        shared->first_call = (size_t)between(0, (int64_t)shared->call_count - 1);
        bool survived = succeeds_in_new_process(work_together);
        set_subject(shared->wrong);
        if (!expect(survived && !shared->wrong, "%s among threads", survived ? "a wrong result" : "a crash")) return;
    }
}
