/* FromBytes accepts what ToBytes writes, and nothing else. */
#include "accumulators.h"
#include "checks.h"

static long accepted, refused_for_a_field;

void reads_only_what_is_written(const Call *call) {
    const Argument *argument = &call->arguments[position_of(call->function, A_STATE)];
    State given = {(uint8_t *)argument->contents, argument->size};
    rdecAccumulator accumulator;
    if (rdecAccumulatorFromBytes(&accumulator, given.bytes, given.length)) {
        State again = state_of(&accumulator);
        expect(again.length == given.length && memcmp(again.bytes, given.bytes, given.length) == 0,
               "it is accepted, but written as %s", hex_of(again.bytes, again.length));
        expect(has_right_checksum(given), "a wrong checksum is accepted");
        accepted++;
    } else {
        decContext context = plain_context(DECQUAD_Pmax);
        decQuad total;
        rdecQuadFromAccumulator(&total, &accumulator, &context);
        expect(decQuadIsNaN(&total) && context.status == DEC_Invalid_operation,
               "it is refused, but reads with status %#x", context.status);
        refused_for_a_field += has_right_checksum(given);
    }
}

static void reads_back(const rdecAccumulator *accumulator) {
    State state = state_of(accumulator);
    rdecAccumulator copy;
    expect(rdecAccumulatorFromBytes(&copy, state.bytes, state.length) == &copy,
           "rdecAccumulatorFromBytes refuses %s, which ToBytes wrote", hex_of(state.bytes, state.length));
}

void check_states(void) {
    for (Trials trials = begin_trials("written states", 2000); next_trial(&trials);) reads_back(awkward_accumulator());
    const Function *from_bytes = function_named("rdecAccumulatorFromBytes");
    for (Trials trials = begin_trials("given states", 8000); next_trial(&trials);) {
        Call call = awkward_call(from_bytes, plain_context(DECQUAD_Pmax));
        attempt(reads_only_what_is_written, &call);
    }
    expect(accepted && refused_for_a_field, "%ld states were accepted, and %ld refused for a field", accepted,
           refused_for_a_field);
}
