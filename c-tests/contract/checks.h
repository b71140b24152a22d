/* The checks of the contract. docs/contract.md says what each is. */
#pragma once

#include "sweep.h"

void check_bounds(void), check_contexts(void), check_no_allocation(void), check_out_of_memory(void);
void check_stack(void), check_threads(void), check_traps(void), check_cost(void), check_huge_jobs(void);
void check_null_context(void), check_binary_state(void), check_malformed(void);
void check_integers(void), check_doubles(void), check_floats(void), check_text(void), check_bid(void),
    check_float_math(void);
void check_states(void), check_group_sums(void);

/* The fuzzer uses these too. */
Check stays_in_bounds, survives_any_context, survives_damage;
/* A call in which a decNumber operand is malformed, and each result has no more room than its function asks for. */
Generator damaged_call;
/* For a call of rdecAccumulatorFromBytes. */
Check reads_only_what_is_written;
/* One trial of every function of rdecGroupSum. */
void try_group_sums(void);
