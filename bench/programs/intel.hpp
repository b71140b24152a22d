// Intel's library, the peer of decDouble and decQuad, as the programs call it.
#pragma once

#define DECIMAL_CALL_BY_REFERENCE 0
#define DECIMAL_GLOBAL_ROUNDING 0
#define DECIMAL_GLOBAL_EXCEPTION_FLAGS 0
#include <cwchar>

#include <bid_conf.h>
#include <bid_functions.h>

#define DEFINE_INTEL(BITS)                                                                                             \
    class Intel##BITS {                                                                                                \
      public:                                                                                                          \
        using Number = BID_UINT##BITS;                                                                                 \
                                                                                                                       \
        explicit Intel##BITS(int /* digits */) {}                                                                      \
        void round_to_nearest() { mode = BID_ROUNDING_TO_NEAREST; }                                                    \
        void round_down() { mode = BID_ROUNDING_TO_ZERO; }                                                             \
        void parse(Number &to, const char *text) { to = bid##BITS##_from_string((char *)text, mode, &flags); }         \
        void print(Number a, char *text) { bid##BITS##_to_string(text, a, &flags); }                                   \
        void add(Number &to, Number a, Number b) { to = bid##BITS##_add(a, b, mode, &flags); }                         \
        void subtract(Number &to, Number a, Number b) { to = bid##BITS##_sub(a, b, mode, &flags); }                    \
        void multiply(Number &to, Number a, Number b) { to = bid##BITS##_mul(a, b, mode, &flags); }                    \
        void divide(Number &to, Number a, Number b) { to = bid##BITS##_div(a, b, mode, &flags); }                      \
        void quantize(Number &to, Number a, Number b) { to = bid##BITS##_quantize(a, b, mode, &flags); }               \
        void fma(Number &to, Number a, Number b, Number c) { to = bid##BITS##_fma(a, b, c, mode, &flags); }            \
        bool less(Number a, Number b) { return bid##BITS##_quiet_less(a, b, &flags); }                                 \
                                                                                                                       \
      private:                                                                                                         \
        _IDEC_round mode = BID_ROUNDING_TO_NEAREST;                                                                    \
        _IDEC_flags flags = 0;                                                                                         \
    }

DEFINE_INTEL(64);
DEFINE_INTEL(128);
