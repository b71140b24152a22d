/* The layout of the public types, as constants, so that it can be compared between two sets of headers with no need to
   run anything. */
#include <stddef.h>

#include "decDouble.h"
#include "decQuad.h"
#include "decSingle.h"
#include "decimal128.h"
#include "decimal32.h"
#include "decimal64.h"

#define SHAPE(type) sizeof(type), _Alignof(type)

const size_t LAYOUT[] = {
    SHAPE(decContext),
    offsetof(decContext, round),
    offsetof(decContext, traps),
    offsetof(decContext, clamp),
    SHAPE(decNumber),
    offsetof(decNumber, exponent),
    offsetof(decNumber, bits),
    offsetof(decNumber, lsu),
    SHAPE(decSingle),
    SHAPE(decDouble),
    SHAPE(decQuad),
    SHAPE(decimal32),
    SHAPE(decimal64),
    SHAPE(decimal128),
};
