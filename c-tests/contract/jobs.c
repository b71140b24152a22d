#include "jobs.h"

const Job HUGE_JOBS[] = {
    {"Divide", {"1", "3"}},
    {"Divide", {"1", "123456789012345678901234567890123456789012345678901234567"}},
    {"DivideInteger", {"1E+999999990", "7"}},
    {"SquareRoot", {"2"}},
    {"Add", {"1E+499999999", "1E-499999999"}},
    {"Subtract", {"1", "1E-999999999"}},
    {"Quantize", {"1", "1E-999999990"}},
    {"Rescale", {"1", "-999999990"}},
    {"NextPlus", {"1"}},
    {"NextMinus", {"Infinity"}},
    {"Invert", {"1"}},
    {"Shift", {"1", "999999990"}},
    {"Rotate", {"1", "-1"}},
    {"Power", {"7", "999999999"}},
    {"Power", {"3", "-1"}},
    {"rdecNumberSum", {"1E+499999999 1E-499999999"}},
    {"rdecNumberDot", {"1E+499999999 1", "1 1E-499999999"}},
    {"rdecNumberRound", {"1", "999999990"}},
};
const size_t HUGE_JOB_COUNT = COUNT_OF(HUGE_JOBS);

Call call_for(Job job, int32_t precision) {
    const Function *function = function_named(*job.name == 'r' ? job.name : text_of("decNumber%s", job.name));
    const bool has_math_limits =
        is_named_like(function, "FMA") || (is_elementary(function) && !is_named_like(function, "SquareRoot Power"));
    decContext context = has_math_limits ? plain_context(0) : widest_context();
    context.digits = precision;
    return call_with(function, context, job.operands);
}

const char *stretched(const char *pattern, char digit, size_t count) {
    size_t before = strcspn(pattern, "#");
    char *text = scratch(strlen(pattern) + count);
    memset(mempcpy(text, pattern, before), digit, count);
    strcpy(text + before + count, pattern + before + 1);
    return text;
}
