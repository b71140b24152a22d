#include "placement.h"

#include <valgrind/memcheck.h>

#include "guarded.h"

enum { FILLER = 0xa5 };

static size_t larger(size_t a, size_t b) { return a > b ? a : b; }

/* Where these types need more, their sizes are multiples of that. */
static size_t alignment_of(Parameter parameter) {
    Kind kind = parameter.kind;
    bool is_aligned = holds_numbers(parameter) || kind == A_CONTEXT || kind == AN_ACCUMULATOR;
    return is_aligned || points_to_integer(parameter) ? sizeof(int32_t) : 1;
}

static Block place(Placement placement, int slot, size_t alignment, size_t size, bool read_only) {
    if (placement == ON_HEAP) {
        uint8_t *start = resize(NULL, size);
        return (Block){.start = start, .writable = start, .size = size};
    }
    Guarded pages = guarded_pages(slot, size + alignment);
    size_t offset = placement == AT_ODD_ADDRESS && alignment == 1, slack = -size % alignment;
    if (placement == BEFORE_A_GUARD) offset = pages.size - size - slack;
    uint8_t *writable = memset(pages.writable + offset, FILLER, size + slack);
    return (Block){read_only ? pages.read_only + offset : writable, writable, size, slack, .is_filled = true};
}

static Block part_of(Block whole, size_t offset, size_t size, size_t slack) {
    return (Block){whole.start + offset, whole.writable + offset, size, slack, .is_filled = whole.is_filled};
}

static void hide_padding(Block number) {
    VALGRIND_MAKE_MEM_UNDEFINED(number.start + PADDING_START, offsetof(decNumber, lsu) - PADDING_START);
}

/* On the heap each element has a block of its own. Otherwise they lie side by side, with the first or the last at a
   guard. `room` is that of each element of a column of results, or else of the element that the result shares. */
static Block place_numbers(const Call *call, Placement placement, int position, const Argument *argument, size_t room,
                           bool read_only) {
    bool has_results = call->function->parameters[position].access == WRITTEN;
    size_t count = count_in(call), total = 0, alignment = alignment_of(call->function->parameters[position]);
    Block pointers = place(placement, position, alignment, count * sizeof(void *), true);
    Block *elements = pointers.elements = resize(NULL, count * sizeof *elements);
    const decNumber *number = argument->contents;
    for (size_t i = 0; i < count; i++, number = number ? next_number(number) : NULL) {
        size_t size = number ? size_of(number) : 0;
        elements[i].size = has_results || i == call->aliased_element ? larger(size, room) : size;
        total += padded(elements[i].size);
    }
    Block all =
        placement == ON_HEAP ? (Block){0} : place(placement, MOST_PARAMETERS + position, alignment, total, read_only);
    number = argument->contents;
    for (size_t i = 0, offset = 0; i < count; offset += padded(elements[i++].size)) {
        size_t size = elements[i].size;
        elements[i] = all.start ? part_of(all, offset, size, padded(size) - size) : place(ON_HEAP, 0, 0, size, false);
        ((void **)pointers.writable)[i] = elements[i].start;
        if (!number) continue;
        memcpy(elements[i].writable, number, size_of(number));
        if (placement == ON_HEAP) hide_padding(elements[i]);
        number = next_number(number);
    }
    return pointers;
}

static Block prepare(const Call *call, Placement placement, int position) {
    const Parameter *parameters = call->function->parameters, parameter = parameters[position];
    unsigned sharers = is_aliased(call, position) ? call->aliased : 1u << position;
    const Argument *source = &call->arguments[position];
    size_t size = 0, room = 0;
    bool read_only = true;
    for (int i = 0; sharers >> i; i++) {
        if (!(sharers >> i & 1)) continue;
        size = larger(size, call->arguments[i].size);
        room = larger(room, call->arguments[i].room);
        read_only &= parameters[i].access == READ;
        if (call->arguments[i].size) source = &call->arguments[i];
    }
    if (is_number_column(parameter)) return place_numbers(call, placement, position, source, room, read_only);
    Block block = place(placement, position, alignment_of(parameter), larger(size, room), read_only);
    if (source->size)
        memcpy(block.writable, parameter.kind == A_CONTEXT ? &call->context : source->contents, source->size);
    if (parameter.kind == A_NUMBER && placement == ON_HEAP) hide_padding(block);
    return block;
}

/* The argument whose block this one lies in. Of those that are aliased, it is the first column, or else the first. */
static int owner_of(const Call *call, int position) {
    if (!is_aliased(call, position)) return position;
    for (int i = 0; call->aliased >> i; i++)
        if (is_aliased(call, i) && call->function->parameters[i].kind == A_COLUMN) return i;
    return __builtin_ctz(call->aliased);
}

void place_arguments(const Call *call, Placement placement, Block *blocks) {
    const Parameter *parameters = call->function->parameters;
    for (int i = 0; i < call->function->parameter_count; i++) {
        bool has_memory = parameters[i].access != BY_VALUE && !call->arguments[i].is_null && owner_of(call, i) == i;
        blocks[i] = has_memory ? prepare(call, placement, i) : (Block){0};
    }
    for (int i = 0; call->aliased >> i; i++) {
        int owner = owner_of(call, i);
        bool is_element = parameters[owner].kind == A_COLUMN && is_one_value(parameters[i]);
        size_t index = call->aliased_element, size = call->arguments[i].room;
        blocks[i] = !is_element              ? blocks[owner]
                    : blocks[owner].elements ? blocks[owner].elements[index]
                                             : part_of(blocks[owner], index * size, size, 0);
    }
}

void release_arguments(const Call *call, Placement placement, const Block *blocks) {
    for (int i = 0; i < call->function->parameter_count; i++) {
        if (owner_of(call, i) != i) continue;
        if (placement == ON_HEAP) {
            for (size_t left = blocks[i].elements ? count_in(call) : 0; left--;) free(blocks[i].elements[left].start);
            free(blocks[i].start);
        }
        free(blocks[i].elements);
    }
}

bool is_untouched_from(Block block, size_t offset) {
    for (; block.is_filled && offset < block.size + block.slack; offset++)
        if (block.writable[offset] != FILLER) return false;
    return true;
}
