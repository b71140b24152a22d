#include "local_text.h"

#include "random.h"
#include "samples.h"
#include "shapes.h"

static const char *any_text(int64_t longest) { return (const char *)any_bytes((size_t)between(0, longest), 1); }

/* One byte more or fewer, or another in its place. */
static const char *mistyped(const char *text, const char *alphabet) {
    int64_t length = (int64_t)strlen(text), place = between(0, length), removed = place < length && one_in(2);
    return text_of("%.*s%s%s", (int)place, text, random_digits(between(!removed, 1), alphabet), text + place + removed);
}

static const char *perhaps(int chances, const char *alphabet) { return random_digits(one_in(chances), alphabet); }

/* A width or a precision. */
static const char *awkward_extent(void) {
    static const char *const HUGE[] = {"999999999",           "2147483648",          "4294967295",
                                       "4294967296",          "1000000000000000",    "999999999999999999",
                                       "1000000000000000000", "18446744073709551617"};
    return one_in(8) ? ANY_OF(HUGE) : text_of("%d", (int)between(0, one_in(4) ? 400 : 24));
}

const char *awkward_specification(void) {
    static const char *const FILLS[] = {"", "", "*", "0", "<", " ", "\u00e9", "\u20ac", "\U0001f4b6", "\xe2\x82"};
    if (one_in(8)) return any_text(24);
    bool is_aligned = one_in(3);
    const char *text = is_aligned ? ANY_OF(FILLS) : "";
    text = text_of("%s%s", text, random_digits(is_aligned, "<>=^"));
    text = text_of("%s%s", text, perhaps(3, "+- "));
    text = text_of("%s%s", text, perhaps(6, "z"));
    if (!one_in(3)) {
        const char *zero = perhaps(is_aligned ? 20 : 2, "0");
        text = text_of("%s%s%s", text, zero, awkward_extent());
    }
    text = text_of("%s%s", text, perhaps(2, ","));
    if (one_in(2)) text = text_of("%s.%s", text, awkward_extent());
    text = text_of("%s%s", text, random_digits(!one_in(6), "ffffeEFgG%nN"));
    return one_in(8) ? mistyped(text, "#_.,0z<+fd \x80\xf0") : text;
}

Punctuation awkward_punctuation(void) {
    static const Punctuation USUAL[] = {
        {NULL, NULL, NULL},
        {",", ".", NULL},
        {NULL, NULL, "\3\2"},
        {",", " ", "\3"},
        {",", "\u202f", "\3"},
        {".", "'", "\3\177"},
        {"\u066b", "\u066c", "\3"},
        {".", "", "\3"},
        {".", ",", ""},
        {".", ",", "\1"},
        {"\u00b7\u00b7", "\u00a0", "\4\1\2\377"},
        {".", "\u2019", "\176"},
    };
    static const char *const DOUBTFUL[] = {NULL, "", ".", ",", ".,", " ", "e", "5", "-", "\u2212", "\xc2", "\t"};
    Punctuation punctuation = ANY_OF(USUAL);
    if (one_in(10)) punctuation.point = one_in(2) ? ANY_OF(DOUBTFUL) : any_text(5);
    if (one_in(10)) punctuation.separator = one_in(2) ? ANY_OF(DOUBTFUL) : any_text(5);
    if (one_in(10)) punctuation.grouping = one_in(2) ? random_digits(between(1, 40), "\1\2\3\7") : any_text(5);
    return punctuation;
}

static const char *blanks(void) {
    static const char *const BLANKS[] = {" ",      "\t",     "\r\n",   "\u00a0", "\u2007",
                                         "\u2009", "\u202f", "\u3000", "\ufeff", "\u200f"};
    const char *text = "";
    for (int64_t count = one_in(2) ? between(1, 3) : 0; count; count--) text = text_of("%s%s", text, ANY_OF(BLANKS));
    return text;
}

static const char *punctuated(const char *numeral, const char *specification, Punctuation with) {
    const decNumber *number = number_of(numeral);
    decContext context = widest_context();
    size_t size =
        1 + rdecNumberFormatLocal(number, specification, with.point, with.separator, with.grouping, NULL, 0, &context);
    char *text = scratch(size);
    rdecNumberFormatLocal(number, specification, with.point, with.separator, with.grouping, text, size, &context);
    return *text ? text : numeral;
}

const char *awkward_local_text(Punctuation punctuation, int64_t digits) {
    static const char *const SIGNS[] = {"", "", "+", "-", "\u2212"}, *const STYLES[] = {",f", ",f", ",f", "f", "e"};
    const char *coefficient = awkward_digits(digits, digits);
    const char *text = text_of("%sE%d", coefficient, (int)-between(0, one_in(2) ? 2 : digits + 2));
    text = punctuated(text, ANY_OF(STYLES), punctuation);
    text = text_of("%s%s", ANY_OF(SIGNS), text);
    text = text_of("%s%s", blanks(), text);
    text = text_of("%s%s", text, blanks());
    return one_in(4) ? mistyped(text, ".,' 01eE-\xc2\xe2\xa0") : text;
}

const char *awkward_currency(void) {
    static const char *const CURRENCIES[] = {NULL, "", "$", "$", "\u20ac", "CHF", "kr.", " \u20aa\u200f", "E"};
    return one_in(10) ? any_text(4) : ANY_OF(CURRENCIES);
}

const char *awkward_accounting(const char *text, const char *currency) {
    for (int64_t left = between(0, 3); left; left--) {
        const char *affix = one_in(2) ? currency ?: "" : one_in(2) ? "-" : blanks();
        text = one_in(4)   ? text_of("(%s)", text)
               : one_in(2) ? text_of("%s%s", affix, text)
                           : text_of("%s%s", text, affix);
    }
    return text;
}
