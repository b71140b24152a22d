// GCC's own decimal types, where it has them: _Decimal64 and _Decimal128, and the classes of <decimal/decimal>.
#pragma once

#include <cstring>

#include "calls.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// The digits of such a type, and 0 for any other.
template <class T, class = void> inline constexpr int built_in_digits = 0;

#if defined(__GNUC__) && !defined(__clang__) && defined(__DEC64_MANT_DIG__)
// C++ has no keywords for them.
typedef float built_in64 __attribute__((__mode__(__DD__)));
typedef float built_in128 __attribute__((__mode__(__TD__)));
template <> inline constexpr int built_in_digits<built_in64> = DECDOUBLE_Pmax;
template <> inline constexpr int built_in_digits<built_in128> = DECQUAD_Pmax;
template <class T> inline constexpr int built_in_digits<T, std::void_t<typename T::__decfloat64>> = DECDOUBLE_Pmax;
template <class T> inline constexpr int built_in_digits<T, std::void_t<typename T::__decfloat128>> = DECQUAD_Pmax;
#endif

// The type of ours that has the same bytes. On POWER and z/Architecture they are densely packed.
#ifdef __DECIMAL_BID_FORMAT__
template <class T> inline constexpr int built_in_twin = -built_in_digits<T>;
#else
template <class T> inline constexpr int built_in_twin = built_in_digits<T>;
#endif

// GCC gives a class of <decimal/decimal> the mangled name of the type that it wraps, so a template for both needs a
// parameter that tells them apart.
template <class To, class From, bool = std::is_class_v<To> == std::is_class_v<From>>
To same_bytes(const From &from) noexcept {
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(static_cast<void *>(&to), &from, sizeof to);
    return to;
}

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec
