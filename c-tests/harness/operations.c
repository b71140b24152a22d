/* decTest's operations, and the functions that carry them out. */
#include <strings.h>

#include "case.h"

const Operation OPERATIONS[] = {
    {"abs", "Abs", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"add", "Add", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"and", "And", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"apply", "ToString", 1, CONVERT, CONVERT},
    {"canonical", "Canonical", 1, QUIET, QUIET},
    {"class", "Class", 1, CLASSIFY, CLASSIFY},
    {"compare", "Compare", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"comparesig", "CompareSignal", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"comparetotal", "CompareTotal", 2, WITH_CONTEXT, QUIET},
    {"comparetotmag", "CompareTotalMag", 2, WITH_CONTEXT, QUIET},
    {"copy", "Copy", 1, QUIET, QUIET},
    {"copyabs", "CopyAbs", 1, QUIET, QUIET},
    {"copynegate", "CopyNegate", 1, QUIET, QUIET},
    {"copysign", "CopySign", 2, QUIET, QUIET},
    {"divide", "Divide", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"divideint", "DivideInteger", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"exp", "Exp", 1, WITH_CONTEXT, ABSENT},
    {"fma", "FMA", 3, WITH_CONTEXT, WITH_CONTEXT},
    {"invert", "Invert", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"ln", "Ln", 1, WITH_CONTEXT, ABSENT},
    {"log10", "Log10", 1, WITH_CONTEXT, ABSENT},
    {"logb", "LogB", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"max", "Max", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"maxmag", "MaxMag", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"min", "Min", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"minmag", "MinMag", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"minus", "Minus", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"multiply", "Multiply", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"nextminus", "NextMinus", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"nextplus", "NextPlus", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"nexttoward", "NextToward", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"normalize", "Normalize", 1, WITH_CONTEXT, ABSENT},
    {"or", "Or", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"plus", "Plus", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"power", "Power", 2, WITH_CONTEXT, ABSENT},
    {"quantize", "Quantize", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"reduce", "Reduce", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"remainder", "Remainder", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"remaindernear", "RemainderNear", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"rescale", "Rescale", 2, WITH_CONTEXT, ABSENT},
    {"rotate", "Rotate", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"samequantum", "SameQuantum", 2, QUIET, PREDICATE},
    {"scaleb", "ScaleB", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"shift", "Shift", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"squareroot", "SquareRoot", 1, WITH_CONTEXT, ABSENT},
    {"subtract", "Subtract", 2, WITH_CONTEXT, WITH_CONTEXT},
    {"toeng", "ToEngString", 1, CONVERT, CONVERT},
    {"tointegral", "ToIntegralValue", 1, WITH_CONTEXT, WITH_ROUNDING},
    {"tointegralx", "ToIntegralExact", 1, WITH_CONTEXT, WITH_CONTEXT},
    {"tosci", "ToString", 1, CONVERT, CONVERT},
    {"trim", "Trim", 1, IN_PLACE, ABSENT},
    {"xor", "Xor", 2, WITH_CONTEXT, WITH_CONTEXT},
};

const size_t OPERATION_COUNT = COUNT_OF(OPERATIONS);

const Operation *find_operation(const char *name) {
    for (size_t i = 0; i < OPERATION_COUNT; i++)
        if (strcasecmp(name, OPERATIONS[i].name) == 0) return &OPERATIONS[i];
    return NULL;
}
