#include "call.h"

#include <valgrind/memcheck.h>

#include "guarded.h"

enum { FILLER = 0xa5, PADDING_START = offsetof(decNumber, bits) + 1 };

typedef struct {
    uint8_t *start;    /* as the library sees it */
    uint8_t *writable; /* the same bytes, even if the library may only read them */
    size_t size, slack;
} Block;

static size_t larger(size_t a, size_t b) { return a > b ? a : b; }

static Block place(Placement placement, int slot, Parameter parameter, size_t size, bool read_only) {
    if (placement == ON_HEAP) {
        uint8_t *start = resize(NULL, size);
        return (Block){start, start, size, 0};
    }
    bool is_aligned = parameter.kind == A_NUMBER || parameter.kind == A_CONTEXT || points_to_integer(parameter);
    size_t alignment = is_aligned ? sizeof(int32_t) : 1;
    Guarded pages = guarded_pages(slot, size + alignment);
    size_t offset = placement == AT_ODD_ADDRESS && alignment == 1, slack = -size % alignment;
    if (placement == BEFORE_A_GUARD) offset = pages.size - size - slack;
    memset(pages.writable + offset, FILLER, size + slack);
    return (Block){(read_only ? pages.read_only : pages.writable) + offset, pages.writable + offset, size, slack};
}

static bool is_aliased(const Call *call, int position) { return call->aliased >> position & 1; }

static Block prepare(const Call *call, Placement placement, int position) {
    const Parameter *parameters = call->function->parameters;
    unsigned sharers = is_aliased(call, position) ? call->aliased : 1u << position;
    const Argument *source = &call->arguments[position];
    size_t size = 0;
    bool read_only = true;
    for (int i = position; sharers >> i; i++) {
        if (!(sharers >> i & 1)) continue;
        size = larger(size, larger(call->arguments[i].size, call->arguments[i].room));
        read_only &= parameters[i].access == READ;
        if (call->arguments[i].size) source = &call->arguments[i];
    }
    Kind kind = parameters[position].kind;
    Block block = place(placement, position, parameters[position], size, read_only);
    if (source->size) memcpy(block.writable, kind == A_CONTEXT ? &call->context : source->contents, source->size);
    if (kind == A_NUMBER && placement == ON_HEAP)
        VALGRIND_MAKE_MEM_UNDEFINED(block.start + PADDING_START, offsetof(decNumber, lsu) - PADDING_START);
    return block;
}

static void digest(Result *result, const void *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) result->digest = (result->digest ^ ((const uint8_t *)bytes)[i]) * 0x100000001b3;
}

static bool is_well_formed(const decNumber *number) {
    uint64_t base = 1, least_top = 1;
    for (int i = 0; i < DECDPUN; i++) base *= 10;
    for (int i = 0; i < (number->digits - 1) % DECDPUN; i++) least_top *= 10;
    const decNumberUnit *units = number->lsu;
    int32_t top = (number->digits - 1) / DECDPUN;
    for (int32_t i = 0; i < top; i++)
        if (units[i] >= base) return false;
    return units[top] < 10 * least_top && (units[top] >= least_top || number->digits == 1);
}

static size_t take_number(Result *result, Parameter parameter, Block block) {
    const decNumber *number = (const decNumber *)block.start;
    size_t size = size_of_number((size_t)number->digits);
    if (number->digits < 1 || size > block.size) {
        result->fault = "the result has more digits than room, or none";
        return 0;
    }
    if (parameter.access == WRITTEN && !is_well_formed(number)) result->fault = "the result is malformed";
    result->digits = number->digits;
    result->is_nan = decNumberIsQNaN(number);
    digest(result, number, PADDING_START);
    digest(result, number->lsu, size - offsetof(decNumber, lsu));
    return size;
}

/* Returns how many bytes of the block the function had reason to write. */
static size_t take_output(Result *result, Parameter parameter, Block block, size_t room) {
    if (parameter.kind == A_NUMBER) return take_number(result, parameter, block);
    if (parameter.kind == A_CONTEXT) {
        result->status = ((const decContext *)block.start)->status;
        digest(result, block.start, offsetof(decContext, traps));
        return room;
    }
    if (parameter.kind == AN_ENCODING) result->is_nan = is_encoded_nan(block.start, room);
    bool is_text = parameter.kind == A_STRING || parameter.kind == A_BUFFER;
    size_t size = is_text && room ? strnlen((const char *)block.start, room) + 1 : room;
    if (size > room) result->fault = "the text has no NUL";
    else digest(result, block.start, size);
    return parameter.kind == A_STRING ? size : room;
}

static void inspect(Result *result, const Call *call, int position, Block block, bool refused) {
    Parameter parameter = call->function->parameters[position];
    const Argument *argument = &call->arguments[position];
    if (parameter.access != READ) {
        bool is_untouched = refused && parameter.kind != A_NUMBER && parameter.kind != A_CONTEXT;
        result->written[position] =
            is_untouched ? argument->room : take_output(result, parameter, block, argument->room);
    } else if (!is_aliased(call, position) && parameter.kind != A_CONTEXT) {
        VALGRIND_MAKE_MEM_DEFINED(block.start, argument->size);
        if (argument->size && memcmp(block.start, argument->contents, argument->size))
            result->fault = "an operand changed";
    }
    for (size_t i = 0; i < block.slack; i++)
        if (block.writable[block.size + i] != FILLER) result->fault = "a byte past an argument changed";
}

Result perform_with(const Call *call, Placement placement, Caller *caller) {
    const Function *function = call->function;
    int first_aliased = call->aliased ? __builtin_ctz(call->aliased) : 0;
    Block blocks[MOST_PARAMETERS] = {0};
    uint64_t words[MOST_PARAMETERS];
    for (int i = 0; i < function->parameter_count; i++) {
        if (is_aliased(call, i) && i != first_aliased) blocks[i] = blocks[first_aliased];
        else if (function->parameters[i].access != BY_VALUE) blocks[i] = prepare(call, placement, i);
        words[i] = blocks[i].start ? (uintptr_t)blocks[i].start : call->arguments[i].word;
    }

    uint64_t returned = caller ? caller(function, words) : invoke(function, words);

    Result result = {.returned = returned};
    bool refused = !returned && is_named_like(function, "decPacked PackedChecked");
    for (int i = 0; i < function->parameter_count; i++) {
        if (!blocks[i].start) continue;
        size_t offset = returned - (uintptr_t)blocks[i].start;
        if (offset <= (function->parameters[i].kind == A_SPAN ? blocks[i].size : 0)) result.returned = offset + 1;
        inspect(&result, call, i, blocks[i], refused);
    }
    for (int i = 0; placement == ON_HEAP && i < function->parameter_count; i++)
        if (!is_aliased(call, i) || i == first_aliased) free(blocks[i].start);
    return result;
}

bool same_result(const Result *a, const Result *b) {
    return !a->fault && !b->fault && a->returned == b->returned && a->digest == b->digest && a->status == b->status;
}

static const char *abridged(const char *text) {
    size_t length = strlen(text);
    return length <= 200 ? text : text_of("%.40s...%s (%zu bytes)", text, text + length - 40, length);
}

static const char *show_argument(const Call *call, int position) {
    const Argument *argument = &call->arguments[position];
    const decContext *set = &call->context;
    Parameter parameter = call->function->parameters[position];
    if (parameter.access == BY_VALUE) return text_of("%#llx", (unsigned long long)argument->word);
    if (parameter.access == WRITTEN) return text_of("[%zu bytes]", argument->room);
    switch (parameter.kind) {
    case A_CONTEXT:
        return text_of("{digits %d, emax %d, emin %d, round %d, traps %#x, clamp %d}", set->digits, set->emax,
                       set->emin, (int)set->round, set->traps, set->clamp);
    case A_NUMBER: return decNumberToString(argument->contents, scratch(DECDPUN * argument->size + 15));
    case A_STRING:
    case A_SPAN: return text_of("\"%.*s\"", (int)argument->size, (const char *)argument->contents);
    default: return text_of("bytes %s", hex_of(argument->contents, argument->size));
    }
}

const char *show_call(const Call *call) {
    const char *list = "";
    for (int i = 0; i < call->function->parameter_count; i++)
        list = text_of("%s%s%s%s", list, i ? ", " : "", is_aliased(call, i) ? "aliased " : "",
                       abridged(show_argument(call, i)));
    return text_of("%s(%s)", call->function->name, list);
}
