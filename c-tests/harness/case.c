#include "case.h"

#include <strings.h>

const char *const ROUNDING_NAMES[DEC_ROUND_MAX] = {
    [DEC_ROUND_CEILING] = "ceiling",     [DEC_ROUND_UP] = "up",
    [DEC_ROUND_HALF_UP] = "half_up",     [DEC_ROUND_HALF_EVEN] = "half_even",
    [DEC_ROUND_HALF_DOWN] = "half_down", [DEC_ROUND_DOWN] = "down",
    [DEC_ROUND_FLOOR] = "floor",         [DEC_ROUND_05UP] = "05up",
};

/* With DECEXTFLAG=0 several conditions share a bit, which is shown by the first name that it has here. */
static const struct {
    const char *name;
    uint32_t bits;
} CONDITIONS[] = {
    {"Invalid_operation", DEC_Invalid_operation},
    {"Clamped", DEC_Clamped},
    {"Conversion_syntax", DEC_Conversion_syntax},
    {"Division_by_zero", DEC_Division_by_zero},
    {"Division_impossible", DEC_Division_impossible},
    {"Division_undefined", DEC_Division_undefined},
    {"Inexact", DEC_Inexact},
    {"Insufficient_storage", DEC_Insufficient_storage},
    {"Invalid_context", DEC_Invalid_context},
    {"Lost_digits", DEC_Lost_digits},
    {"Overflow", DEC_Overflow},
    {"Rounded", DEC_Rounded},
    {"Subnormal", DEC_Subnormal},
    {"Trapped", TRAPPED},
    {"Underflow", DEC_Underflow},
};

bool find_condition(const char *name, uint32_t *bits) {
    for (size_t i = 0; i < COUNT_OF(CONDITIONS); i++) {
        if (strcasecmp(name, CONDITIONS[i].name) != 0) continue;
        *bits = CONDITIONS[i].bits;
        return true;
    }
    return false;
}

const Format *format_with_prefix(const char *name) {
    for (int i = 0; i < FORMAT_COUNT; i++)
        if (strncasecmp(name, FORMATS[i].id_prefix, 2) == 0) return &FORMATS[i];
    return NULL;
}

decContext context_of_format(const Format *format, enum rounding round) {
    return (decContext){.digits = format->digits,
                        .emax = format->emax,
                        .emin = 1 - format->emax,
                        .round = round,
                        .clamp = 1,
                        .extended = 1};
}

bool same_answer(const Answer *a, const Answer *b) {
    return !a->faulty && !b->faulty && a->conditions == b->conditions && strcmp(a->result, b->result) == 0;
}

static const char *quoted_if_needed(const char *text) {
    bool plain = *text && !strpbrk(text, " '\"#?:>") && strncmp(text, "--", 2) != 0;
    if (plain) return text;
    char *quoted = scratch(2 * strlen(text) + 3), *end = quoted;
    *end++ = '\'';
    for (; *text; text++) {
        if (*text == '\'') *end++ = '\'';
        *end++ = *text;
    }
    strcpy(end, "'");
    return quoted;
}

const char *show_value(const Value *value) {
    switch (value->kind) {
    case NULL_POINTER: return "#";
    case ENCODING: return text_of("#%s", value->text);
    case TEXT_ENCODED: return text_of("%d#%s", 8 * value->format->bytes, value->text);
    default: return value->text ? quoted_if_needed(value->text) : "?";
    }
}

const char *show_question(const Case *test) {
    const char *text = text_of("%s %s", test->id, test->operation->name);
    for (int i = 0; i < test->operation->operand_count; i++)
        text = text_of("%s %s", text, show_value(&test->operands[i]));
    return text;
}

const char *show_conditions(uint32_t conditions) {
    const char *text = "";
    for (size_t i = 0; i < COUNT_OF(CONDITIONS); i++) {
        if (conditions & CONDITIONS[i].bits) text = text_of("%s %s", text, CONDITIONS[i].name);
        conditions &= ~CONDITIONS[i].bits;
    }
    return conditions ? text_of("%s Unknown_0x%x", text, conditions) : text;
}

const char *show_answer(const Answer *answer) {
    if (answer->faulty) return text_of("(%s)", answer->result);
    return text_of("%s%s", *answer->result == '#' ? answer->result : quoted_if_needed(answer->result),
                   show_conditions(answer->conditions));
}
