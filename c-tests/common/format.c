#include "format.h"

const Format FORMATS[FORMAT_COUNT] = {
    [SINGLE] = {"ds", "decSingle", "decimal32", 4, 7, 96},
    [DOUBLE] = {"dd", "decDouble", "decimal64", 8, 16, 384},
    [QUAD] = {"dq", "decQuad", "decimal128", 16, 34, 6144},
};
