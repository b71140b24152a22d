// The C functions of each type, under names that the three share.
#pragma once

#include <cstddef>
#include <cstdint>

#include "../rdecimal.h"

// rdecimalRoom.h may have withdrawn these names, to protect a small decNumber. rdec::decimal sizes its own numbers, so
// the names are restored for this file, with any prefix that rdecimalConfig.h gives them, and withdrawn again below.
#ifdef RDECIMAL_NO_ROOM
#undef rdecNumberFromAccumulator
#undef rdecNumberFromBID128
#undef rdecNumberFromBID32
#undef rdecNumberFromBID64
#undef rdecNumberFromDouble
#undef rdecNumberFromDoubleShortest
#undef rdecNumberFromFloat
#undef rdecNumberFromFloatShortest
#undef rdecNumberFromInt64
#undef rdecNumberFromScaled
#undef rdecNumberFromUInt64
#undef rdecNumberParse
#undef rdecNumberParseLenient
// Tarantool's dialect has its own meaning for these.
#pragma push_macro("decNumberFromString")
#pragma push_macro("decNumberToString")
#pragma push_macro("decNumberToEngString")
#undef decNumberFromString
#undef decNumberToString
#undef decNumberToEngString
#undef RDECIMAL_SYMBOLS
#include "../rdecimalConfig.h"
#pragma pop_macro("decNumberFromString")
#pragma pop_macro("decNumberToString")
#pragma pop_macro("decNumberToEngString")
#endif

// Everything is in an inline namespace that is named after the library's symbols and layout. The linker would
// otherwise merge the inline functions of two variants in one program.
#define RDECIMAL_JOINED(symbol, unit, flags, subset) abi_##symbol##_##unit##_##flags##_##subset
#define RDECIMAL_EXPANDED(...) RDECIMAL_JOINED(__VA_ARGS__)
#define RDECIMAL_ABI RDECIMAL_EXPANDED(rdecVersion, RDECIMAL_DECDPUN, RDECIMAL_DECEXTFLAG, RDECIMAL_DECSUBSET)

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// A type is known by its digits, and this many stand for any precision.
inline constexpr int any_digits = DEC_MAX_DIGITS;

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
inline constexpr bool is_big_endian = true;
#else
inline constexpr bool is_big_endian = false;
#endif

template <int Digits> struct calls;

#define RDECIMAL_CALLS(X)                                                                                              \
    using type = dec##X;                                                                                               \
    static constexpr auto add = dec##X##Add, subtract = dec##X##Subtract, multiply = dec##X##Multiply,                 \
                          divide = dec##X##Divide, remainder = dec##X##Remainder,                                      \
                          remainder_near = dec##X##RemainderNear, compare = dec##X##Compare,                           \
                          quantize = dec##X##Quantize, lesser = dec##X##Min, greater = dec##X##Max,                    \
                          next_toward = dec##X##NextToward, scale = dec##X##ScaleB;                                    \
    static constexpr auto fused = dec##X##FMA;                                                                         \
    static constexpr auto reduce = dec##X##Reduce;                                                                     \
    static constexpr auto from_signed = rdec##X##FromInt64;                                                            \
    static constexpr auto from_unsigned = rdec##X##FromUInt64;                                                         \
    static constexpr auto from_scaled = rdec##X##FromScaled;                                                           \
    static constexpr auto from_double = rdec##X##FromDouble, from_double_shortest = rdec##X##FromDoubleShortest;       \
    static constexpr auto from_float = rdec##X##FromFloat, from_float_shortest = rdec##X##FromFloatShortest;           \
    static constexpr auto to_signed = rdec##X##ToInt64;                                                                \
    static constexpr auto to_unsigned = rdec##X##ToUInt64;                                                             \
    static constexpr auto to_scaled = rdec##X##ToScaled;                                                               \
    static constexpr auto to_double = rdec##X##ToDouble;                                                               \
    static constexpr auto to_float = rdec##X##ToFloat;                                                                 \
    static constexpr auto parse = rdec##X##Parse;                                                                      \
    static constexpr auto parse_lenient = rdec##X##ParseLenient;                                                       \
    static constexpr auto print = rdec##X##Print;                                                                      \
    static constexpr auto format = rdec##X##FormatLocal;                                                               \
    static constexpr auto sum = rdec##X##Sum;                                                                          \
    static constexpr auto dot = rdec##X##Dot;                                                                          \
    static constexpr auto accumulate = rdec##X##Accumulate;                                                            \
    static constexpr auto accumulate_dot = rdec##X##AccumulateDot;                                                     \
    static constexpr auto from_accumulator = rdec##X##FromAccumulator;                                                 \
    static constexpr auto sort_key = rdec##X##SortKey;                                                                 \
    static constexpr auto hash = rdec##X##Hash

// A decNumber is reached through the binary encoding, since the headers of the other would constrain DECNUMDIGITS and
// put `decimal64` in the global namespace.
#define RDECIMAL_FIXED_CALLS(X, BITS)                                                                                  \
    RDECIMAL_CALLS(X);                                                                                                 \
    using value = rdec##X##Value;                                                                                      \
    static constexpr auto to_places = rdec##X##RoundValue;                                                             \
    static constexpr auto square_root = rdec##X##SquareRoot, exponential = rdec##X##Exp, ln = rdec##X##Ln,             \
                          common_log = rdec##X##Log10;                                                                 \
    static constexpr auto power = rdec##X##Power;                                                                      \
    static constexpr auto to_integral = dec##X##ToIntegralValue;                                                       \
    static constexpr auto is_zero = dec##X##IsZero, digits = dec##X##Digits;                                           \
    static constexpr auto exponent = dec##X##GetExponent;                                                              \
    static void widen(decNumber *result, const type *number) noexcept {                                                \
        uint8_t bid[sizeof(type)];                                                                                     \
        rdecNumberFromBID##BITS(result, rdec##X##ToBID(number, bid));                                                  \
    }                                                                                                                  \
    static void narrow(type *result, const decNumber *number, decContext *set) noexcept {                              \
        uint8_t bid[sizeof(type)];                                                                                     \
        rdec##X##FromBID(result, rdecNumberToBID##BITS(number, bid, set));                                             \
    }

template <> struct calls<DECDOUBLE_Pmax> {
    RDECIMAL_FIXED_CALLS(Double, 64)
    static constexpr int emax = DECDOUBLE_Emax, emin = DECDOUBLE_Emin;

    static void widen(decQuad *result, const type *number) noexcept { decDoubleToWider(number, result); }
    static void narrow(type *result, const decQuad *number, decContext *set) noexcept {
        decDoubleFromWider(result, number, set);
    }
};

template <> struct calls<DECQUAD_Pmax> {
    RDECIMAL_FIXED_CALLS(Quad, 128)
    static constexpr int emax = DECQUAD_Emax, emin = DECQUAD_Emin;
};

// The twin of a C function that works in registers, if there is one. It spares a copy of each result.
template <auto Function> inline constexpr std::nullptr_t by_value = nullptr;
#define RDECIMAL_BY_VALUE(Name)                                                                                        \
    template <> inline constexpr auto by_value<decDouble##Name> = rdecDouble##Name##Value;                             \
    template <> inline constexpr auto by_value<decQuad##Name> = rdecQuad##Name##Value
RDECIMAL_BY_VALUE(Add);
RDECIMAL_BY_VALUE(Subtract);
RDECIMAL_BY_VALUE(Multiply);
RDECIMAL_BY_VALUE(Quantize);
#undef RDECIMAL_BY_VALUE

template <> struct calls<any_digits> {
    RDECIMAL_CALLS(Number);
    static constexpr auto square_root = decNumberSquareRoot, exponential = decNumberExp, ln = decNumberLn,
                          common_log = decNumberLog10;
    static constexpr auto power = decNumberPower;
    static constexpr auto to_places = rdecNumberRound;
    // The widest range that exp, ln, log10, power and FMA accept.
    static constexpr int emax = DEC_MAX_MATH, emin = -DEC_MAX_MATH;

    static void to_integral(type *result, const type *number, decContext *set, enum rounding mode) noexcept {
        decContext in_mode = *set;
        in_mode.round = mode;
        decNumberToIntegralValue(result, number, &in_mode);
        set->status = in_mode.status;
    }
};

#undef RDECIMAL_CALLS
#undef RDECIMAL_FIXED_CALLS

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec

#include "../rdecimalRoom.h"
