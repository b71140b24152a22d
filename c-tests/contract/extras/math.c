/* The elementary functions of decDouble and decQuad, against decNumber's in the format's context. */
#include "checks.h"

static const char *text_of_encoding(const Format *format, const void *bytes) {
    char *text = scratch(DECQUAD_String);
    return format == &FORMATS[QUAD] ? decQuadToString(bytes, text) : decDoubleToString(bytes, text);
}

static bool float_math_call(Call *call, const Function *function) {
    return function->format && !is_bid(function->format) && is_elementary(function) && everyday_call(call, function);
}

static void agrees_with_decNumber(const Call *call) {
    const Function *function = call->function;
    const Format *format = function->format;
    int last = function->parameter_count - 1;
    decQuad result;
    decNumber wanted;
    decContext own = call->context, context;
    decContextDefault(&context, 8 * format->bytes)->round = own.round;

    uint64_t words[MOST_PARAMETERS] = {(uintptr_t)&result}, number_words[MOST_PARAMETERS] = {(uintptr_t)&wanted};
    for (int i = 1; i < last; i++) {
        if (function->parameters[i].kind == AN_INTEGER) {
            words[i] = number_words[i] = call->arguments[i].word;
            continue;
        }
        words[i] = (uintptr_t)call->arguments[i].contents;
        number_words[i] = (uintptr_t)number_of(text_of_encoding(format, call->arguments[i].contents));
    }
    words[last] = (uintptr_t)&own;
    number_words[last] = (uintptr_t)&context;
    invoke(function, words);
    const char *operation = function->name + strlen(format == &FORMATS[QUAD] ? "rdecQuad" : "rdecDouble");
    const bool is_classic = strstr(" SquareRoot Exp Ln Log10 Power ", text_of(" %s ", operation));
    invoke(function_named(text_of("%sdecNumber%s", is_classic ? "" : "r", operation)), number_words);

    const char *got = text_of_encoding(format, &result), *text = decNumberToString(&wanted, scratch(DECQUAD_String));
    expect(strcmp(got, text) == 0 && own.status == (context.status & ~NUMBER_ONLY_CONDITIONS), "%s (%#x), not %s (%#x)",
           got, own.status, text, context.status);
}

void check_float_math(void) { sweep(float_math_call, agrees_with_decNumber, 10000); }
