#include "traps.h"

#include <signal.h>
#include <stdlib.h>

static volatile sig_atomic_t trapped;
static sigjmp_buf *volatile jump_target;

static void on_trap(int signal_number, siginfo_t *details, void *machine_state) {
    (void)signal_number, (void)machine_state;
    /* A division by zero in the machine's own arithmetic is a crash. */
    if (details->si_code > 0) abort();
    if (jump_target) siglongjmp(*jump_target, 1);
    trapped = true;
}

void catch_traps(void) {
    sigaction(SIGFPE, &(struct sigaction){.sa_sigaction = on_trap, .sa_flags = SA_SIGINFO}, NULL);
}

bool take_trap(void) {
    bool was_trapped = trapped;
    trapped = false;
    return was_trapped;
}

void jump_on_trap(sigjmp_buf *target) { jump_target = target; }
