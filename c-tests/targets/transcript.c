#include "transcript.h"

/* An argument's memory, as integers in the machine's byte order: a few fields, and then an array. */
typedef struct {
    struct Field {
        size_t offset, size;
    } fields[7], first_element;
} Layout;

#define FIELD(type, member) {offsetof(type, member), sizeof((type *)0)->member}

static Layout layout_of(Parameter parameter) {
    switch (parameter.kind) {
    case A_NUMBER:
        return (Layout){{FIELD(decNumber, digits), FIELD(decNumber, exponent), FIELD(decNumber, bits)},
                        FIELD(decNumber, lsu[0])};
    case A_CONTEXT:
        return (Layout){.fields = {FIELD(decContext, digits), FIELD(decContext, emax), FIELD(decContext, emin),
                                   FIELD(decContext, round), FIELD(decContext, traps), FIELD(decContext, status),
                                   FIELD(decContext, clamp)}};
    case AN_ENCODING: return (Layout){.fields = {{0, (size_t)parameter.format->bytes}}};
    case AN_EXPONENT:
    case A_SCALE: return (Layout){.fields = {{0, sizeof(int32_t)}}};
    default: return (Layout){.first_element = {0, 1}};
    }
}

static void *pointer_in(uint64_t word) { return (void *)(uintptr_t)word; }

static size_t elements_of(const Function *function, const uint64_t *words, int position) {
    const Parameter *parameter = &function->parameters[position];
    const void *start = pointer_in(words[position]);
    bool has_length = position + 1 < function->parameter_count && parameter[1].kind == A_LENGTH;
    size_t length = has_length && (int64_t)words[position + 1] > 0 ? (size_t)words[position + 1] : 0;
    switch (parameter->kind) {
    case A_NUMBER: return ((size_t)((const decNumber *)start)->digits + DECDPUN - 1) / DECDPUN;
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

/* The place of an integer's `index`th byte from the top. */
static size_t from_top(size_t index, size_t size) {
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? index : size - 1 - index;
}

/* Returns the `count` new cells. */
static char *extend(Line *line, size_t count) {
    if (line->length + count >= line->capacity) {
        line->text = realloc(line->text, line->capacity = 2 * (line->length + count));
        if (!line->text) abort();
    }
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

static void append_contents(Line *line, const Function *function, const uint64_t *words, int position) {
    const uint8_t *start = pointer_in(words[position]);
    Layout layout = layout_of(function->parameters[position]);
    for (size_t i = 0; i < COUNT_OF(layout.fields); i++)
        append_integer(line, start + layout.fields[i].offset, layout.fields[i].size);
    struct Field element = layout.first_element;
    for (size_t left = elements_of(function, words, position); left; left--, element.offset += element.size)
        append_integer(line, start + element.offset, element.size);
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
        else append_contents(line, function, words, i);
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
    bool refused = function->returns == RETURNS_RESULT && !returned;
    for (int i = 0; !refused && i < function->parameter_count; i++) {
        if (function->parameters[i].access < WRITTEN || !words[i]) continue;
        append(line, " ");
        append_contents(line, function, words, i);
    }
}

static int digit_value(char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; }

static const char *read_integer(const char *text, void *integer, size_t size) {
    for (size_t i = 0; i < size; i++, text += 2)
        ((uint8_t *)integer)[from_top(i, size)] = (uint8_t)(digit_value(text[0]) << 4 | digit_value(text[1]));
    return text;
}

static const char *read_contents(const char *text, uint8_t *start, Layout layout) {
    for (size_t i = 0; i < COUNT_OF(layout.fields); i++)
        text = read_integer(text, start + layout.fields[i].offset, layout.fields[i].size);
    for (struct Field element = layout.first_element; *text != ' '; element.offset += element.size)
        text = read_integer(text, start + element.offset, element.size);
    return text;
}

void read_question(const char *text, const Function *function, uint64_t *words, uint8_t *memory, size_t room) {
    for (int i = 0; i < function->parameter_count; i++) {
        text++;
        if (!is_pointer(function, i)) {
            text = read_integer(text, &words[i], sizeof words[i]);
            continue;
        }
        uint8_t *start = memory + room * (size_t)(*text == '@' ? text[1] - '0' : i);
        if (*text == '@') text += strlen("@0,");
        words[i] = *text == '-' ? 0 : (uintptr_t)start;
        text = *text == '-' || *text == '.' ? text + 1 : read_contents(text, start, layout_of(function->parameters[i]));
    }
}
