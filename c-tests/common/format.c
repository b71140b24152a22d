#include "format.h"

const Format FORMATS[] = {
    [SINGLE] = {"ds", "decSingle", "decimal32", 4, 7, 96},
    [DOUBLE] = {"dd", "decDouble", "decimal64", 8, 16, 384},
    [QUAD] = {"dq", "decQuad", "decimal128", 16, 34, 6144},
    [BID64] = {"dd", "rdecBid64", "decimal64", 8, 16, 384},
    [BID128] = {"dq", "rdecBid128", "decimal128", 16, 34, 6144},
};
