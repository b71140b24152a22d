/* Times a library that has decNumber's interface. */
#include <dlfcn.h>

#include "decContext.h"
#include "row.h"

/* The functions take only pointers and integers, which travel in the same registers. */
typedef intptr_t (*function)();

struct array {
    char *start;
    size_t stride;
};

#define AT(array, i) ((array).start + (i) * (array).stride)

struct workspace {
    void *library;
    const struct row *row;
    decContext set;
    int32_t exponent;
    size_t size; /* of a number */
    struct array first, second;
    char *result, *buffer;
};

static function find(const struct workspace *work, const char *family, const char *operation) {
    const char *name = text_of("%s%s", strncmp(operation, "dec", 3) == 0 ? "" : family, operation);
    function found = (function)dlsym(work->library, name);
    if (!found) die("a library has no function %s", name);
    return found;
}

static function own(const struct workspace *work, const char *operation) {
    return find(work, work->row->family, operation);
}

static bool is_decnumber(const struct row *row) { return is(row->family, "decNumber"); }

static struct array zeros(size_t count, size_t stride) {
    return (struct array){memset(scratch(count * stride), 0, count * stride), stride};
}

static struct array parsed(struct workspace *work, const char *family, char *const *texts, int count, size_t size) {
    struct array numbers = zeros(count, size);
    function parse = find(work, family, "FromString");
    for (int i = 0; i < count; i++) parse(AT(numbers, i), texts[i], &work->set);
    return numbers;
}

static size_t packed_length(const struct row *row) { return row->digits / 2 + 1; }

/* The first operands in the form that a letter of operations.c names. */
static struct array converted(struct workspace *work, char form) {
    const struct row *row = work->row;
    if (form == 'w') {
        const char *family = !is_decnumber(row) ? "decQuad" : strstr(row->operation, "64") ? "decimal64" : "decimal128";
        return parsed(work, family, row->first, row->count, 16);
    }
    struct array array = zeros(row->count, row->digits + 3);
    for (int i = 0; i < row->count; i++) {
        char *from = AT(work->first, i), *to = AT(array, i);
        if (form == 't') strcpy(to, row->first[i]);
        else if (form == 'd') own(work, is_decnumber(row) ? "GetBCD" : "GetCoefficient")(from, to);
        else if (is_decnumber(row)) own(work, "decPackedFromNumber")(to, packed_length(row), &work->exponent, from);
        else own(work, "ToPacked")(from, &work->exponent, to);
    }
    return array;
}

static struct array constant(intptr_t value) { return (struct array){(char *)value, 0}; }

static struct array argument(struct workspace *work, char letter) {
    const struct row *row = work->row;
    switch (letter) {
    case 'r': return constant((intptr_t)work->result);
    case 'a': return row->running ? constant((intptr_t)work->result) : work->first;
    case 'b': return work->second;
    case 'c': return (struct array){AT(work->first, row->count - 1), -work->size};
    case 'x': return constant((intptr_t)&work->set);
    case 'm': return constant(row->rounding);
    case 'o': return constant((intptr_t)work->buffer);
    case 'e': return constant((intptr_t)&work->exponent);
    case 'n': return constant(row->digits);
    case 'l': return constant(packed_length(row));
    case 'i': return (struct array){NULL, 104729};
    case '0': return constant(0);
    default: return converted(work, letter);
    }
}

static double time_calls(struct workspace *work, intptr_t *returned) {
    const struct row *row = work->row;
    const char *letters = row->arguments + (row->arguments[0] == '=');
    struct array given[5] = {0};
    for (int at = 0; letters[at]; at++) given[at] = argument(work, letters[at]);
    const struct array a = given[0], b = given[1], c = given[2], d = given[3], e = given[4];
    const function call = own(work, row->operation);
    /* A running result starts afresh before a product can overflow. */
    double time = row->running
                      ? TIMED(row->count, if (i % 256 == 0) memcpy(work->result, work->first.start, work->size);
                              call(AT(a, i), AT(b, i), AT(c, i), AT(d, i), AT(e, i)))
                  : strlen(letters) <= 3 ? TIMED(row->count, call(AT(a, i), AT(b, i), AT(c, i)))
                  : a.stride == 0        ? TIMED(row->count, call(a.start, AT(b, i), AT(c, i), AT(d, i), e.start))
                                         : TIMED(row->count, call(AT(a, i), AT(b, i), AT(c, i), AT(d, i)));
    if (row->arguments[0] == '=') *returned = (int32_t)call(a.start, b.start, c.start);
    return time;
}

static double time_bill(struct workspace *work) {
    const function multiply = own(work, "Multiply"), add = own(work, "Add"), quantize = own(work, "Quantize"),
                   print = own(work, "ToString");
    const struct array values = parsed(work, work->row->family, (char **)BILL_VALUES, VALUES, work->size);
    decContext *set = &work->set;
#define VALUE(index) AT(values, index)
#define MULTIPLY(to, rate, by) multiply(VALUE(to), VALUE(rate), by, set)
#define ADD(to, a, b) add(VALUE(to), VALUE(a), VALUE(b), set)
#define TO_CENTS(at, down) \
    set->round = down ? DEC_ROUND_DOWN : DEC_ROUND_HALF_EVEN, quantize(VALUE(at), VALUE(at), VALUE(CENT), set)
#define PRINT(at) print(VALUE(at), work->buffer)
    return TIMED(work->row->count, BILL_CALL(AT(work->first, i)));
}

double time_interface(void *library, const struct row *row, const char **answer) {
    const size_t unit = DECDPUN <= 2 ? 1 : DECDPUN <= 4 ? 2 : 4, room = row->digits + 32;
    const int emax = !row->clamp ? 999999 : row->digits <= 16 ? 384 : 6144;
    struct workspace work = {
        .library = library,
        .row = row,
        .set = {.digits = row->digits, .emax = emax, .emin = 1 - emax, .round = row->rounding, .clamp = row->clamp},
        .size = is_decnumber(row) ? (16 + row->digits / DECDPUN * unit + 7) / 8 * 8 : row->digits == 16 ? 8 : 16,
        .buffer = zeros(1, room).start,
    };
    work.result = zeros(1, work.size).start;
    work.first = parsed(&work, row->family, row->first, row->count, work.size);
    work.second = parsed(&work, row->family, row->second, row->count, work.size);
    /* decNumberSetBCD needs a number of the right length there. */
    memcpy(work.result, work.first.start, work.size);

    intptr_t returned = 0;
    double time = is(row->operation, "telco") ? time_bill(&work) : time_calls(&work, &returned);
    char *result = scratch(room);
    own(&work, "ToString")(work.result, result);
    /* What follows a text's NUL is no part of the answer. */
    size_t length = strstr(row->operation, "String") || is(row->operation, "telco") ? strlen(work.buffer) : room;
    *answer = text_of("%s %s %ld", result, hex_of((uint8_t *)work.buffer, length), (long)returned);
    return time;
}
