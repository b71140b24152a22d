#include "reader.h"

#include <strings.h>
#include <sys/stat.h>

#include "api_operations.h"
#include "tokens.h"

#define UNSET INT64_MIN

typedef struct Reader {
    const char *path;
    struct stat identity;
    const struct Reader *includer;
    FileVisitor *visit;
    FILE *errors;
    int error_count;
    Lines lines;
    int64_t precision, rounding, max_exponent, min_exponent, clamp, extended, traps;
    Case *cases;
    size_t case_count, case_capacity;
} Reader;

static const char *read_file(Reader *reader);

static const char *parse_integer(const char *keyword, const char *text, int64_t low, int64_t high, int64_t *out) {
    char *end;
    /* An overflow saturates, and is then skipped like any other setting beyond the library's limits. */
    int64_t value = strtoll(text, &end, 10);
    if (end == text || *end) return text_of("%s must be an integer, not '%s'", keyword, text);
    if (value < low) return text_of("%s must be at least %lld, not %s", keyword, (long long)low, text);
    if (value > high) return text_of("%s must be at most %lld, not %s", keyword, (long long)high, text);
    *out = value;
    return NULL;
}

static const char *parse_rounding(const char *text, int64_t *out) {
    const char *names = "";
    for (int mode = 0; mode < DEC_ROUND_MAX; mode++) {
        *out = mode;
        if (strcasecmp(text, ROUNDING_NAMES[mode]) == 0) return NULL;
        names = text_of("%s %s", names, ROUNDING_NAMES[mode]);
    }
    *out = DEC_ROUND_MAX;
    if (strcasecmp(text, "invalid") == 0) return NULL;
    return text_of("unknown rounding '%s'; the modes are%s", text, names);
}

static const char *include(Reader *reader, const char *name) {
    const char *slash = strrchr(reader->path, '/');
    int directory_length = slash && *name != '/' ? (int)(slash + 1 - reader->path) : 0;
    Reader inner = {.path = text_of("%.*s%s.decTest", directory_length, reader->path, name),
                    .includer = reader,
                    .visit = reader->visit,
                    .errors = reader->errors};
    const char *problem = read_file(&inner);
    reader->error_count += inner.error_count;
    return problem ? text_of("cannot read %s: %s", inner.path, problem) : NULL;
}

static const char *parse_setting(Reader *reader, const char *keyword, const char *value) {
    const struct {
        const char *keyword;
        int64_t low, high, *setting;
    } integers[] = {
        {"precision", 1, INT64_MAX, &reader->precision},
        {"maxexponent", 0, INT64_MAX, &reader->max_exponent},
        {"minexponent", UNSET + 1, 0, &reader->min_exponent},
        {"clamp", 0, 1, &reader->clamp},
        {"extended", 0, 1, &reader->extended},
        {"traps", 0, UINT32_MAX, &reader->traps},
    };
    for (size_t i = 0; i < COUNT_OF(integers); i++)
        if (strcasecmp(keyword, integers[i].keyword) == 0)
            return parse_integer(keyword, value, integers[i].low, integers[i].high, integers[i].setting);
    if (strcasecmp(keyword, "rounding") == 0) return parse_rounding(value, &reader->rounding);
    if (strcasecmp(keyword, "version") == 0) return NULL;
    return text_of("unknown directive '%s'", keyword);
}

static const char *parse_directive(Reader *reader, char *colon) {
    Lines *lines = &reader->lines;
    const char *keyword = lines->tokens[0].text, *value = colon[1] ? colon + 1 : lines->tokens[1].text;
    bool has_one_value = lines->token_count == (colon[1] ? 1 : 2);
    *colon = '\0';
    if (has_one_value && strcasecmp(keyword, "dectest") == 0) return include(reader, value);
    const char *problem =
        has_one_value ? parse_setting(reader, keyword, value) : text_of("'%s:' takes one value", keyword);
    if (!problem) return NULL;
    /* What follows would run in a context that its author did not mean. */
    lines->next = lines->end;
    return text_of("%s (the rest of the file was not read)", problem);
}

static const char *parse_value(const Token *token, Value *value) {
    const char *hash = token->quoted ? NULL : strchr(token->text, '#');
    *value = (Value){.kind = TEXT, .text = token->text};
    if (!hash) return NULL;
    value->text = hash + 1;
    value->kind = hash > token->text ? TEXT_ENCODED : hash[1] ? ENCODING : NULL_POINTER;
    if (value->kind == NULL_POINTER) return NULL;
    for (const Format *format = FORMATS; format < FORMATS + FORMAT_COUNT; format++) {
        const char *prefix = text_of("%d#", 8 * format->bytes);
        bool matches = value->kind == ENCODING ? is_hex(value->text) && strlen(value->text) == 2 * (size_t)format->bytes
                                               : hash[1] && strncmp(token->text, prefix, strlen(prefix)) == 0;
        if (matches) value->format = format;
    }
    if (value->format) return NULL;
    return text_of("'%s' is neither # with 8, 16 or 32 hex digits nor 32#, 64# or 128# with a number", token->text);
}

static const char *parse_context(const Reader *reader, Case *test) {
    const char *missing = reader->precision == UNSET      ? "precision"
                          : reader->rounding == UNSET     ? "rounding"
                          : reader->max_exponent == UNSET ? "maxexponent"
                                                          : NULL;
    if (missing) return text_of("a '%s:' directive must come before the first case", missing);
    int64_t emin = reader->min_exponent == UNSET ? -reader->max_exponent : reader->min_exponent;
    if (reader->precision > DEC_MAX_DIGITS || reader->max_exponent > DEC_MAX_EMAX || emin < DEC_MIN_EMIN)
        test->skip_reason = "the precision or an exponent limit is beyond 999,999,999";
    test->context = (decContext){.digits = (int32_t)reader->precision,
                                 .emax = (int32_t)reader->max_exponent,
                                 .emin = (int32_t)emin,
                                 .round = (enum rounding)reader->rounding,
                                 .traps = (uint32_t)reader->traps,
                                 .clamp = (uint8_t)reader->clamp,
                                 .extended = (uint8_t)reader->extended};
    return NULL;
}

static const char *parse_question(const Token *tokens, int operand_count, Case *test) {
    const char *name = tokens[1].text;
    /* Round-to-integer, from early editions of the specification, is a rescale to exponent 0. */
    bool is_integer = strcasecmp(name, "integer") == 0;
    test->operation = find_operation(is_integer ? "rescale" : name);
    if (!test->operation) test->operation = find_api_operation(name);
    if (!test->operation) return text_of("unknown operation '%s'", name);
    if (is_integer) test->operands[1] = (Value){.kind = TEXT, .text = "0"};
    int needed = test->operation->operand_count - is_integer;
    if (operand_count != needed)
        return text_of("%s takes %d operand%s, not %d", name, needed, needed == 1 ? "" : "s", operand_count);
    const char *problem = NULL;
    for (int i = 0; i < operand_count && !problem; i++) problem = parse_value(&tokens[2 + i], &test->operands[i]);
    return problem || test->operation->on_number != BY_SIGNATURE ? problem : check_api_operands(test);
}

static const char *parse_expectation(const Token *tokens, int count, Case *test) {
    if (count == 0) return "no result follows '->'";
    for (int i = 1; i < count; i++) {
        uint32_t bits;
        if (!find_condition(tokens[i].text, &bits)) return text_of("unknown condition '%s'", tokens[i].text);
        test->conditions |= bits;
    }
    if (!tokens[0].quoted && strcmp(tokens[0].text, "?") == 0) return NULL;
    const char *problem = parse_value(&tokens[0], &test->expected);
    return test->expected.kind == NULL_POINTER ? "a result cannot be the null reference #" : problem;
}

static const char *parse_case(Reader *reader) {
    const Token *tokens = reader->lines.tokens;
    int count = reader->lines.token_count, arrow = 0;
    while (arrow < count && (tokens[arrow].quoted || strcmp(tokens[arrow].text, "->") != 0)) arrow++;
    if (arrow == count || arrow < 2) return "expected 'keyword: value' or 'id operation operands -> result conditions'";

    Case test = {.id = tokens[0].text, .line = reader->lines.line_number};
    const char *problem = parse_question(tokens, arrow - 2, &test);
    if (!problem) problem = parse_expectation(tokens + arrow + 1, count - arrow - 1, &test);
    if (!problem) problem = parse_context(reader, &test);
    if (problem) return problem;
    if (reader->case_count == reader->case_capacity) {
        reader->case_capacity = 2 * reader->case_capacity + 256;
        reader->cases = resize(reader->cases, reader->case_capacity * sizeof test);
    }
    reader->cases[reader->case_count++] = test;
    return NULL;
}

static const char *parse_line(Reader *reader) {
    const char *problem = read_line(&reader->lines);
    if (problem || reader->lines.token_count == 0) return problem;
    char *colon = strchr(reader->lines.tokens[0].text, ':');
    return colon ? parse_directive(reader, colon) : parse_case(reader);
}

static bool includes_itself(Reader *reader) {
    if (stat(reader->path, &reader->identity) != 0) return false;
    for (const Reader *outer = reader->includer; outer; outer = outer->includer)
        if (outer->identity.st_dev == reader->identity.st_dev && outer->identity.st_ino == reader->identity.st_ino)
            return true;
    return false;
}

/* Returns why the file could not be read at all, or NULL. */
static const char *read_file(Reader *reader) {
    if (includes_itself(reader)) return "it includes itself";
    size_t mark = scratch_mark();
    const char *unreadable = open_lines(&reader->lines, reader->path);
    if (unreadable) return unreadable;
    reader->precision = reader->rounding = reader->max_exponent = reader->min_exponent = UNSET;
    while (has_line(&reader->lines)) {
        const char *problem = parse_line(reader);
        if (!problem) continue;
        reader->error_count++;
        fflush(stdout);
        if (reader->errors)
            fprintf(reader->errors, "%s:%d: error: %s\n", reader->path, reader->lines.line_number, problem);
    }
    if (reader->case_count) reader->visit(reader->path, reader->cases, reader->case_count);
    free(reader->cases);
    release_scratch(mark);
    return NULL;
}

int read_dectest(const char *path, FileVisitor *visit, FILE *errors) {
    Reader reader = {.path = path, .visit = visit, .errors = errors};
    const char *problem = read_file(&reader);
    if (problem && errors) fprintf(errors, "%s: error: %s\n", path, problem);
    return reader.error_count + (problem != NULL);
}
