#include "transcript.h"

/* An argument's memory, as integers in the machine's byte order: a few fields, and then an array. */
typedef struct {
    struct Field {
        size_t offset, size;
    } fields[7], first_element;
} Layout;

#define FIELD(type, member) {offsetof(type, member), sizeof((type *)0)->member}

enum { FILLER = 0xa5 };

static const Layout NUMBER = {{FIELD(decNumber, digits), FIELD(decNumber, exponent), FIELD(decNumber, bits)},
                              FIELD(decNumber, lsu[0])};
static const Layout BYTES = {.first_element = {0, 1}};

/* Not of an accumulator or a column of decNumbers. */
static Layout layout_of(const Function *function, const uint64_t *words, int position) {
    Parameter parameter = function->parameters[position];
    switch (parameter.kind) {
    case A_NUMBER: return NUMBER;
    case A_COLUMN: return (Layout){.first_element = {0, (size_t)parameter.format->bytes}};
    case SCALED_INTEGERS: return (Layout){.first_element = {0, scaled_bytes(words[position + 1])}};
    case A_CONTEXT:
        return (Layout){.fields = {FIELD(decContext, digits), FIELD(decContext, emax), FIELD(decContext, emin),
                                   FIELD(decContext, round), FIELD(decContext, traps), FIELD(decContext, status),
                                   FIELD(decContext, clamp)}};
    case AN_ENCODING: return (Layout){.fields = {{0, (size_t)parameter.format->bytes}}};
    case AN_EXPONENT:
    case A_SCALE: return (Layout){.fields = {{0, sizeof(int32_t)}}};
    default: return BYTES;
    }
}

static void *pointer_in(uint64_t word) { return (void *)(uintptr_t)word; }

static size_t count_of(const Function *function, const uint64_t *words) {
    return (size_t)words[position_of(function, A_COUNT)];
}

static size_t units_of(const decNumber *number) { return ((size_t)number->digits + DECDPUN - 1) / DECDPUN; }

static size_t elements_of(const Function *function, const uint64_t *words, int position, uint64_t returned) {
    const Parameter *parameter = &function->parameters[position];
    const void *start = pointer_in(words[position]);
    bool has_length = position + 1 < function->parameter_count && parameter[1].kind == A_LENGTH;
    size_t length = has_length && (int64_t)words[position + 1] > 0 ? (size_t)words[position + 1] : 0;
    switch (parameter->kind) {
    case A_NUMBER: return units_of(start);
    case A_COLUMN:
    case SCALED_INTEGERS: return count_of(function, words);
    case A_KEY: return (size_t)returned;
    case A_BITMAP: return (count_of(function, words) + 7) / 8;
    case A_RECORD:
    case A_STATE: return parameter->access == READ ? length : bytes_written(function, length, returned);
    case A_SPECIFICATION:
    case A_CURRENCY:
    case A_POINT:
    case A_SEPARATOR:
    case A_GROUPING:
    case A_STRING: return strlen(start) + 1;
    case A_BUFFER: return length ? strlen(start) + 1 : 0;
    case A_SPAN: return length;
    case PACKED_DIGITS: return has_length ? length : (size_t)function->format->digits / 2 + 1;
    case SOME_DIGITS:
        if (has_length) return length;
        return (size_t)(function->format ? function->format->digits : ((decNumber *)pointer_in(words[0]))->digits);
    default: return 0;
    }
}

void *grown(void *memory, size_t bytes) {
    if (!(memory = realloc(memory, bytes))) die("cannot allocate %lu bytes", (unsigned long)bytes);
    return memory;
}

/* Returns the `count` new cells. */
static char *extend(Line *line, size_t count) {
    if (line->length + count >= line->capacity)
        line->text = grown(line->text, line->capacity = 2 * (line->length + count));
    line->text[line->length += count] = '\0';
    return line->text + line->length - count;
}

static void append(Line *line, const char *text) { memcpy(extend(line, strlen(text)), text, strlen(text)); }

static void append_integer(Line *line, const void *integer, size_t size) {
    char *cell = extend(line, 2 * size);
    for (size_t i = 0; i < size; i++) {
        uint8_t byte = ((const uint8_t *)integer)[from_top(i, size)];
        *cell++ = "0123456789abcdef"[byte >> 4];
        *cell++ = "0123456789abcdef"[byte & 15];
    }
}

static void append_memory(Line *line, const void *start, Layout layout, size_t elements) {
    for (size_t i = 0; i < COUNT_OF(layout.fields); i++)
        append_integer(line, (const uint8_t *)start + layout.fields[i].offset, layout.fields[i].size);
    for (struct Field element = layout.first_element; elements; elements--, element.offset += element.size)
        append_integer(line, (const uint8_t *)start + element.offset, element.size);
}

/* An accumulator travels as these, since its own words may differ from one build to another. */
static uint8_t state[RDECIMAL_ACCUMULATOR_BYTES];

static void append_contents(Line *line, const Function *function, const uint64_t *words, int position,
                            uint64_t returned) {
    const void *start = pointer_in(words[position]);
    if (function->parameters[position].kind == AN_ACCUMULATOR) {
        append_memory(line, state, BYTES, rdecAccumulatorToBytes(start, state, sizeof state));
    } else if (is_number_column(function->parameters[position])) {
        const decNumber *const *numbers = start;
        for (size_t i = 0; i < count_of(function, words); i++) {
            append_memory(line, numbers[i], NUMBER, units_of(numbers[i]));
            append(line, ",");
        }
    } else {
        append_memory(line, start, layout_of(function, words, position),
                      elements_of(function, words, position, returned));
    }
}

static bool is_pointer(const Function *function, int position) {
    return function->parameters[position].access != BY_VALUE;
}

void write_question(Line *line, const Function *function, const uint64_t *words) {
    line->length = 0;
    append(line, function->name);
    for (int i = 0; i < function->parameter_count; i++) {
        append(line, " ");
        if (!is_pointer(function, i)) {
            append_integer(line, &words[i], sizeof words[i]);
            continue;
        }
        int first = 0;
        while (!is_pointer(function, first) || words[first] != words[i]) first++;
        if (first < i && words[i]) append(line, (char[]){'@', (char)('0' + first), ',', '\0'});
        if (!words[i]) append(line, "-");
        else if (function->parameters[i].access == WRITTEN) append(line, ".");
        else append_contents(line, function, words, i, 0);
    }
    append(line, " =");
}

/* A pointer that is returned lies in an argument, and is shown by that one's position and its own offset. */
static void append_returned(Line *line, const Function *function, const uint64_t *words, uint64_t returned) {
    for (int i = 0; returned && i < function->parameter_count; i++) {
        Parameter parameter = function->parameters[i];
        bool is_span = parameter.kind == A_SPAN && function->returns == RETURNS_TEXT;
        bool is_result = function->returns == RETURNS_RESULT && is_pointer(function, i) && returned == words[i];
        if (!is_span && !is_result) continue;
        char place[32];
        sprintf(place, "@%d+%lu", i, (unsigned long)(returned - words[i]));
        append(line, place);
        return;
    }
    if (returned && function->returns == RETURNS_TEXT) append(line, pointer_in(returned));
    else append_integer(line, &returned, sizeof returned);
}

void append_answer(Line *line, const Function *function, const uint64_t *words, uint64_t returned) {
    append(line, " ");
    append_returned(line, function, words, returned);
    bool refused = function->returns == RETURNS_RESULT && !returned && !takes(function, AN_ACCUMULATOR);
    for (int i = 0; !refused && i < function->parameter_count; i++) {
        if (function->parameters[i].access < WRITTEN || !words[i]) continue;
        append(line, " ");
        append_contents(line, function, words, i, returned);
    }
}

void saturate_length(char *answer, const Function *function) {
    if (function->returns == RETURNS_LENGTH && SIZE_MAX == UINT32_MAX && strncmp(answer, " 00000000", 9) != 0)
        memcpy(answer, " 00000000ffffffff", 17);
}

static int digit_value(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }

static const char *read_integer(const char *text, void *integer, size_t size) {
    for (size_t i = 0; i < size; i++, text += 2)
        ((uint8_t *)integer)[from_top(i, size)] = (uint8_t)(digit_value(text[0]) << 4 | digit_value(text[1]));
    return text;
}

/* Returns the number of elements. */
static size_t read_memory(const char *text, void *start, Layout layout) {
    for (size_t i = 0; i < COUNT_OF(layout.fields); i++)
        text = read_integer(text, (uint8_t *)start + layout.fields[i].offset, layout.fields[i].size);
    size_t count = 0;
    for (struct Field element = layout.first_element; *text != ' ' && *text != ',';
         element.offset += element.size, count++)
        text = read_integer(text, (uint8_t *)start + element.offset, element.size);
    return count;
}

static void *new_block(Arguments *arguments, size_t size) {
    arguments->blocks = grown(arguments->blocks, (arguments->block_count + 1) * sizeof *arguments->blocks);
    return arguments->blocks[arguments->block_count++] = memset(grown(NULL, size), FILLER, size);
}

/* `text` is `.` for a column of results, each of which gets `room` bytes. */
static void read_numbers(Arguments *arguments, const char *text, decNumber **numbers, size_t count, size_t room) {
    for (size_t i = 0; i < count; i++) {
        if (*text == '.') {
            numbers[i] = new_block(arguments, room);
            continue;
        }
        size_t length = strcspn(text, ",");
        read_memory(text, numbers[i] = new_block(arguments, offsetof(decNumber, lsu) + length / 2), NUMBER);
        text += length + 1;
    }
}

static void *read_pointer(Arguments *arguments, const char *text, const Function *function, int position, size_t room) {
    const uint64_t *words = arguments->words;
    Parameter parameter = function->parameters[position];
    if (*text == '-') return NULL;
    bool is_accumulator = parameter.kind == AN_ACCUMULATOR;
    void *start = *text == '@' ? pointer_in(words[text[1] - '0'])
                               : new_block(arguments, is_accumulator ? sizeof(rdecAccumulator) : room);
    if (*text == '@') text += strlen("@0,");
    if (is_number_column(parameter)) read_numbers(arguments, text, start, count_of(function, words), room);
    else if (*text == '.') return start;
    else if (!is_accumulator) read_memory(text, start, layout_of(function, words, position));
    else if (!rdecAccumulatorFromBytes(start, state, read_memory(text, state, BYTES)))
        die("the bytes of an accumulator are refused: %.300s", text);
    return start;
}

Arguments read_question(const char *text, const Function *function) {
    /* The line has two characters for each byte of every argument and result, and more than 16 for a pointer's number.
     */
    size_t room = strlen(text) / 2 + 64;
    Arguments arguments = {0};
    const char *texts[MOST_PARAMETERS];
    /* The values come first, because they give the sizes of the arrays. */
    for (int i = 0; i < function->parameter_count; i++) {
        texts[i] = text = strchr(text, ' ') + 1;
        if (!is_pointer(function, i)) read_integer(text, &arguments.words[i], sizeof arguments.words[i]);
    }
    for (int i = 0; i < function->parameter_count; i++)
        if (is_pointer(function, i))
            arguments.words[i] = (uintptr_t)read_pointer(&arguments, texts[i], function, i, room);
    return arguments;
}

void release(Arguments arguments) {
    while (arguments.block_count) free(arguments.blocks[--arguments.block_count]);
    free(arguments.blocks);
}
