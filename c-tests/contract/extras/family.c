#include "family.h"

enum { LONGEST_PRECISION = 120 };

#define OLD(type, name) .name = (void *)dec##type##name
#define NEW(type, name) .name = (void *)rdec##type##name
#define FAMILY(type, its_format)                                                                                       \
    {"rdec" #type,                                                                                                     \
     its_format,                                                                                                       \
     OLD(type, FromString),                                                                                            \
     OLD(type, ToString),                                                                                              \
     OLD(type, ToEngString),                                                                                           \
     NEW(type, FromInt64),                                                                                             \
     NEW(type, FromUInt64),                                                                                            \
     NEW(type, ToInt64),                                                                                               \
     NEW(type, ToInt64Exact),                                                                                          \
     NEW(type, ToUInt64),                                                                                              \
     NEW(type, ToUInt64Exact),                                                                                         \
     NEW(type, ToDouble),                                                                                              \
     NEW(type, FromDouble),                                                                                            \
     NEW(type, FromDoubleShortest),                                                                                    \
     NEW(type, ToFloat),                                                                                               \
     NEW(type, FromFloat),                                                                                             \
     NEW(type, FromFloatShortest),                                                                                     \
     NEW(type, IsInteger),                                                                                             \
     NEW(type, Parse),                                                                                                 \
     NEW(type, Print),                                                                                                 \
     NEW(type, PrintEng),                                                                                              \
     NEW(type, PrintPlain)}

static const Family FAMILIES[] = {FAMILY(Number, NULL), FAMILY(Double, &FORMATS[DOUBLE]), FAMILY(Quad, &FORMATS[QUAD])};

void for_each_family(void (*trial)(const Family *, decContext), const char *name, int count) {
    for (const Family *family = FAMILIES; family < FAMILIES + COUNT_OF(FAMILIES); family++)
        for (Trials trials = begin_trials(text_of("%s %s", family->name, name), count); next_trial(&trials);)
            trial(family, legal_context((int32_t)between(1, one_in(2) ? 25 : LONGEST_PRECISION)));
}

Any value_of(const Family *family, const char *text) {
    Any value;
    decContext context = widest_context();
    context.digits = DECNUMDIGITS;
    family->FromString(&value, text, &context);
    return value;
}

const char *string_of(const Family *family, const Any *value) {
    return family->ToString(value, scratch(DECNUMDIGITS + 15));
}

void expect_as_from_string(const Family *family, const Any *result, uint32_t status, const char *text,
                           decContext context) {
    Any expected;
    context.status = 0;
    family->FromString(&expected, text, &context);
    const char *got = string_of(family, result), *wanted = string_of(family, &expected);
    expect(strcmp(got, wanted) == 0 && status == context.status, "%s of `%s` at precision %d is %s (%#x), not %s (%#x)",
           family->name, text, context.digits, got, status, wanted, context.status);
}
