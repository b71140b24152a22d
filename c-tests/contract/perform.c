#include "perform.h"

#include <valgrind/memcheck.h>

#include "accumulators.h"
#include "placement.h"

static void digest(Result *result, const void *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) result->digest = (result->digest ^ ((const uint8_t *)bytes)[i]) * 0x100000001b3;
}

static size_t take_number(Result *result, const Call *call, Parameter parameter, Block block) {
    const decNumber *number = (const decNumber *)block.start;
    size_t size = size_of(number);
    if (size > block.size) {
        result->fault = "the result has more digits than room";
        return 0;
    }
    bool is_sound = parameter.access == WRITTEN ? has_sound_units(number) : number->digits >= 1;
    if (!is_sound && !call->is_damaged) result->fault = "the result is malformed";
    if (number->digits > result->digits) result->digits = number->digits;
    result->is_nan |= decNumberIsQNaN(number);
    digest(result, number, PADDING_START);
    digest(result, number->lsu, size - offsetof(decNumber, lsu));
    return size;
}

/* Returns the size of the longest. */
static size_t take_numbers(Result *result, const Call *call, Parameter parameter, const Block *elements) {
    size_t longest = 0;
    for (size_t i = 0; i < count_in(call); i++) {
        size_t size = take_number(result, call, parameter, elements[i]);
        if (size && !is_aliased(call, 0) && !is_untouched_from(elements[i], size))
            result->fault = "a byte past an element changed";
        if (size > longest) longest = size;
    }
    return longest;
}

/* Its own words may differ for one total. It remembers a failed allocation, in place of a context. */
static void take_accumulator(Result *result, const rdecAccumulator *accumulator) {
    uint8_t state[RDECIMAL_ACCUMULATOR_BYTES];
    size_t length = rdecAccumulatorToBytes(accumulator, state, sizeof state);
    if (length > sizeof state) {
        result->fault = "the accumulator has too many bytes";
        return;
    }
    digest(result, state, length);
    if (state[STATE_FLAGS_AT] & STATE_OUT_OF_MEMORY) result->status = DEC_Insufficient_storage;
}

static void take_bytes(Result *result, Block block, size_t length) {
    digest(result, block.start, length);
    if (!is_untouched_from(block, length)) result->fault = "a byte past those of the result changed";
}

static size_t take_text(Result *result, Block block, size_t room) {
    size_t size = room ? strnlen((const char *)block.start, room) + 1 : 0;
    if (size > room) result->fault = "the text has no NUL";
    else digest(result, block.start, size);
    return size;
}

/* Returns how many bytes of the block the function had reason to write. */
static size_t take_output(Result *result, const Call *call, int position, Block block, uint64_t returned) {
    Parameter parameter = call->function->parameters[position];
    size_t room = call->arguments[position].room;
    if (is_number_column(parameter)) return take_numbers(result, call, parameter, block.elements);
    switch (parameter.kind) {
    case A_NUMBER: return take_number(result, call, parameter, block);
    case A_STRING: return take_text(result, block, room);
    case A_BUFFER:
        if (take_text(result, block, room) != (returned < room ? returned + 1 : room))
            result->fault = "the text does not have the length that was returned";
        return room;
    case A_CONTEXT:
        result->status = ((const decContext *)block.start)->status;
        digest(result, block.start, offsetof(decContext, traps));
        return room;
    case AN_ACCUMULATOR: take_accumulator(result, (const rdecAccumulator *)block.start); return room;
    case A_RECORD:
    case A_STATE: take_bytes(result, block, bytes_written(call->function, room, returned)); return room;
    case A_KEY:
        if (returned > room) result->fault = "the key is longer than its bound";
        else take_bytes(result, block, returned);
        return returned;
    default:
        for (size_t at = 0; parameter.format && at < room; at += (size_t)parameter.format->bytes)
            result->is_nan |= is_encoded_nan(block.start + at, (size_t)parameter.format->bytes);
        digest(result, block.start, room);
        return room;
    }
}

/* The comparison includes the padding of a decNumber or an accumulator, which valgrind takes for undefined. */
static bool holds(Block block, const void *contents, size_t size) {
    VALGRIND_DISABLE_ERROR_REPORTING;
    bool is_same = !size || memcmp(block.start, contents, size) == 0;
    VALGRIND_MAKE_MEM_DEFINED(&is_same, sizeof is_same);
    VALGRIND_ENABLE_ERROR_REPORTING;
    return is_same && is_untouched_from(block, block.size);
}

static bool is_intact(const Call *call, int position, Block block) {
    const Argument *argument = &call->arguments[position];
    if (!block.elements) return holds(block, argument->contents, argument->size);
    const decNumber *number = argument->contents;
    for (size_t i = 0, count = count_in(call); i < count; i++, number = next_number(number))
        if (!holds(block.elements[i], number, block.elements[i].size)) return false;
    return true;
}

static void inspect(Result *result, const Call *call, int position, Block block, uint64_t returned) {
    Parameter parameter = call->function->parameters[position];
    if (parameter.access != READ) {
        bool refused = !returned && is_named_like(call->function, "decPacked PackedChecked");
        bool is_untouched = refused && parameter.kind != A_NUMBER && parameter.kind != A_CONTEXT;
        result->written[position] =
            is_untouched ? call->arguments[position].room : take_output(result, call, position, block, returned);
    } else if (!is_aliased(call, position) && parameter.kind != A_CONTEXT && !is_intact(call, position, block)) {
        result->fault = "an operand changed";
    }
    if (!is_untouched_from(block, block.size)) result->fault = "a byte past an argument changed";
}

Result perform_with(const Call *call, Placement placement, Caller *caller) {
    const Function *function = call->function;
    Block blocks[MOST_PARAMETERS];
    uint64_t words[MOST_PARAMETERS];
    place_arguments(call, placement, blocks);
    for (int i = 0; i < function->parameter_count; i++)
        words[i] = blocks[i].start ? (uintptr_t)blocks[i].start : call->arguments[i].word;

    uint64_t returned = caller ? caller(function, words) : invoke(function, words);

    Result result = {.returned = returned};
    for (int i = 0; i < function->parameter_count; i++) {
        if (!blocks[i].start) continue;
        size_t offset = returned - (uintptr_t)blocks[i].start;
        bool may_point_inside = function->parameters[i].kind == A_SPAN && function->returns == RETURNS_TEXT;
        if (offset <= (may_point_inside ? blocks[i].size : 0)) result.returned = offset + 1;
        inspect(&result, call, i, blocks[i], returned);
    }
    release_arguments(call, placement, blocks);
    return result;
}

bool same_result(const Result *a, const Result *b) {
    return !a->fault && !b->fault && a->returned == b->returned && a->digest == b->digest && a->status == b->status;
}
