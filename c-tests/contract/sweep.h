/* Runs a check on generated calls of every function. */
#pragma once

#include "arguments.h"
#include "random.h"
#include "verdict.h"

/* Returns false for a function that it has no call for. */
typedef bool Generator(Call *call, const Function *function);

/* A legal context of up to 1,500 digits. */
Generator everyday_call;
/* Operands on both sides of the thresholds of the subquadratic methods. */
Generator long_call;
/* A context whose fields are legal or not. The precision may exceed LONGEST_RESULT. */
Generator any_context_call;

typedef void Check(const Call *call);

/* `count` calls of each function that `verdict` chooses, at the quick effort. */
void sweep(Generator *generate, Check *check, int count);

/* Runs a check so that a crash or a hang is one failure, which names the call. */
void attempt(Check *check, const Call *call);
void catch_crashes(void);
