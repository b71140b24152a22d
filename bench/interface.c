/* Times a library that has decNumber's interface. */
#include <dlfcn.h>

#include "catalogue.h"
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
    const struct library *library;
    const struct row *row;
    decContext set;
    int32_t exponent;
    size_t size; /* of a number */
    struct array first, second;
    char *result, *buffer;
};

/* An operation such as decimal64ToNumber has a family of its own in its name. */
static const char *full_name(const char *family, const char *operation) {
    return text_of("%s%s", strncmp(operation, "dec", 3) == 0 ? "" : family, operation);
}

static function find(const struct workspace *work, const char *family, const char *operation) {
    const char *symbol =
        text_of("%s%s%s", work->library->symbol_prefix, full_name(family, operation), work->library->symbol_suffix);
    function found = (function)dlsym(work->library->handle, symbol);
    if (!found) die("a library has no function %s", symbol);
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

/* The first operands as text, as digits, or in another format than the row's. */
static struct array converted(struct workspace *work, Parameter parameter) {
    const struct row *row = work->row;
    if (parameter.kind == AN_ENCODING) {
        const char *family = is_decnumber(row) ? parameter.format->interchange : parameter.format->type;
        return parsed(work, family, row->first, row->count, 16);
    }
    struct array array = zeros(row->count, row->digits + 3);
    for (int i = 0; i < row->count; i++) {
        char *from = AT(work->first, i), *to = AT(array, i);
        if (parameter.kind == A_STRING) strcpy(to, row->first[i]);
        else if (parameter.kind == SOME_DIGITS) own(work, is_decnumber(row) ? "GetBCD" : "GetCoefficient")(from, to);
        else if (is_decnumber(row)) own(work, "decPackedFromNumber")(to, packed_length(row), &work->exponent, from);
        else own(work, "ToPacked")(from, &work->exponent, to);
    }
    return array;
}

static struct array constant(intptr_t value) { return (struct array){(char *)value, 0}; }

static bool has_type_of_row(const struct row *row, Parameter parameter) {
    if (is_decnumber(row)) return parameter.kind == A_NUMBER;
    return parameter.kind == AN_ENCODING && is(parameter.format->type, row->family);
}

/* The first, second or third operand of each call. The third is the first, taken in reverse order. */
static struct array operands(struct workspace *work, int index) {
    if (index == 0) return work->row->running ? constant((intptr_t)work->result) : work->first;
    return index == 1 ? work->second : (struct array){AT(work->first, work->row->count - 1), -work->size};
}

/* What each call is given for a parameter that is not of the row's type. */
static struct array other_arguments(struct workspace *work, const Function *signature, int position) {
    const struct row *row = work->row;
    Parameter parameter = signature->parameters[position];
    if (points_to_integer(parameter)) return constant((intptr_t)&work->exponent);
    switch (parameter.kind) {
    case A_CONTEXT: return constant((intptr_t)&work->set);
    case A_ROUNDING: return constant(row->rounding);
    case AN_EXPONENT:
    case A_SIGN: return constant(0);
    /* Call `i` gets `i` times this prime, so the integers have up to nine digits. */
    case AN_INTEGER: return (struct array){NULL, 104729};
    case A_LENGTH:
        return constant(signature->parameters[position - 1].kind == SOME_DIGITS ? (size_t)row->digits
                                                                                : packed_length(row));
    case AN_ENCODING:
    case A_STRING:
    case SOME_DIGITS:
    case PACKED_DIGITS: return parameter.access == READ ? converted(work, parameter) : constant((intptr_t)work->buffer);
    default: die("the benchmark cannot supply parameter %d of %s", position + 1, signature->name);
    }
}

static double time_calls(struct workspace *work, intptr_t *returned) {
    const struct row *row = work->row;
    const Function *signature = function_named(full_name(row->family, row->operation));
    struct array given[MOST_PARAMETERS] = {0};
    for (int at = 0, operand_count = 0; at < signature->parameter_count; at++) {
        Parameter parameter = signature->parameters[at];
        given[at] = !has_type_of_row(row, parameter) ? other_arguments(work, signature, at)
                    : parameter.access == READ       ? operands(work, operand_count++)
                                                     : constant((intptr_t)work->result);
    }
    const struct array a = given[0], b = given[1], c = given[2], d = given[3], e = given[4];
    const function call = own(work, row->operation);
    double time;
    /* Each loop computes as few arguments as it can, since some calls take only a few nanoseconds. */
    if (row->running) /* It starts afresh before a product can overflow. */
        time = TIMED(row->count, if (i % 256 == 0) memcpy(work->result, work->first.start, work->size);
                     call(AT(a, i), AT(b, i), AT(c, i), AT(d, i), AT(e, i)));
    else if (signature->parameter_count <= 3) time = TIMED(row->count, call(AT(a, i), AT(b, i), AT(c, i)));
    else if (a.stride == 0) time = TIMED(row->count, call(a.start, AT(b, i), AT(c, i), AT(d, i), e.start));
    else time = TIMED(row->count, call(AT(a, i), AT(b, i), AT(c, i), AT(d, i)));
    if (signature->returns == RETURNS_INTEGER) {
        int last = row->count - 1;
        *returned = (int32_t)call(AT(a, last), AT(b, last), AT(c, last), AT(d, last), AT(e, last));
    }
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

/* DECDPUN is the reference's. Units of 18 digits are denser than its default ones, and start 16 bytes in, so this size
   and alignment serve them too. */
static size_t size_of_decnumber(int digits) {
    const size_t unit = DECDPUN <= 2 ? 1 : DECDPUN <= 4 ? 2 : 4;
    return (16 + (digits / DECDPUN + 1) * unit + 7) / 8 * 8;
}

double time_interface(const struct library *library, const struct row *row, const char **answer) {
    const size_t room = row->digits + 32;
    const int emax = !row->clamp ? 999999 : row->digits <= 16 ? 384 : 6144;
    struct workspace work = {
        .library = library,
        .row = row,
        .set = {.digits = row->digits, .emax = emax, .emin = 1 - emax, .round = row->rounding, .clamp = row->clamp,
                .extended = 1},
        .size = is_decnumber(row) ? size_of_decnumber(row->digits) : row->digits == 16 ? 8 : 16,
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
