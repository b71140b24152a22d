// The functions of <cmath>, and those that only a decimal number has. An unqualified call finds them.
#pragma once

#include <climits>
#include <cmath>

#include "decimal.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// The digits of a decimal type or of a class derived from one, 0 for an integer, and -1 for any other type.
template <int Digits> std::integral_constant<int, Digits> rank(const basic_decimal<Digits> *);
template <class Integer, only_if<is_integer<Integer> || is_enumerator<Integer>> = 0>
std::integral_constant<int, 0> rank(const Integer *);
std::integral_constant<int, -1> rank(...);
template <class T> inline constexpr int rank_of = decltype(rank(static_cast<const T *>(nullptr)))::value;

template <class... Operands> constexpr int widest() noexcept {
    int digits = 0;
    ((digits = is_wider(rank_of<Operands>, digits) ? rank_of<Operands> : digits), ...);
    return ((rank_of<Operands> != -1) && ...) ? digits : 0;
}

// The widest decimal type among operands that may include integers. It does not exist for other operands.
template <class... Operands>
using common = std::enable_if_t<widest<Operands...>() != 0, basic_decimal<widest<Operands...>()>>;
template <class... Operands> using common_calls = calls<widest<Operands...>()>;

template <auto Function, class... Operands>
inline common<Operands...> call_mixed(const Operands &...operands) noexcept {
    return call<Function>(static_cast<const common<Operands...> &>(operands)...);
}

// An infinite result from finite operands is a division by zero in IEEE 754. The library's functions raise nothing for
// it.
inline void note_pole(bool is_pole) noexcept {
    if (is_pole) current()->status |= DEC_Division_by_zero;
}

template <int Digits> basic_decimal<Digits> to_integral(const basic_decimal<Digits> &x, rounding_mode mode) noexcept {
    return access::make<Digits>(exactly(access::of(x).most_digits()), [&](auto *result, decContext *set) {
        calls<Digits>::to_integral(result, x.c_ptr(), set, in_c(mode));
    });
}

} // namespace detail

template <int D> [[nodiscard]] constexpr bool isnan(const basic_decimal<D> &x) noexcept {
    return detail::access::of(x).is_nan();
}
template <int D> [[nodiscard]] constexpr bool isfinite(const basic_decimal<D> &x) noexcept {
    return detail::access::of(x).is_finite();
}
template <int D> [[nodiscard]] constexpr bool isinf(const basic_decimal<D> &x) noexcept {
    return !isfinite(x) && !isnan(x);
}
template <int D> [[nodiscard]] constexpr bool signbit(const basic_decimal<D> &x) noexcept {
    return detail::access::of(x).is_negative();
}
template <int D> [[nodiscard]] bool isnormal(const basic_decimal<D> &x) noexcept {
    return isfinite(x) && x && x.exponent() + x.digits() > detail::calls<D>::emin;
}

template <int D> [[nodiscard]] int fpclassify(const basic_decimal<D> &x) noexcept {
    return isnan(x) ? FP_NAN : isinf(x) ? FP_INFINITE : !x ? FP_ZERO : isnormal(x) ? FP_NORMAL : FP_SUBNORMAL;
}

// The exponent of the first digit.
template <int D> [[nodiscard]] int ilogb(const basic_decimal<D> &x) noexcept {
    if (isfinite(x) && x) return x.exponent() + x.digits() - 1;
    detail::current()->status |= DEC_Invalid_operation;
    return isnan(x) ? FP_ILOGBNAN : isinf(x) ? INT_MAX : FP_ILOGB0;
}

template <int D> [[nodiscard]] constexpr basic_decimal<D> abs(const basic_decimal<D> &x) noexcept {
    return signbit(x) ? -x : x;
}
template <int D> [[nodiscard]] constexpr basic_decimal<D> fabs(const basic_decimal<D> &x) noexcept { return abs(x); }

template <class X, class Y> [[nodiscard]] constexpr detail::common<X, Y> copysign(const X &x, const Y &y) noexcept {
    const detail::common<X, Y> &magnitude = x, &sign = y;
    return signbit(magnitude) == signbit(sign) ? magnitude : -magnitude;
}

// These five give integers, and do not raise inexact. As for double, `round` takes a tie away from zero.
template <int D> [[nodiscard]] basic_decimal<D> floor(const basic_decimal<D> &x) noexcept {
    return detail::to_integral(x, rounding_mode::floor);
}
template <int D> [[nodiscard]] basic_decimal<D> ceil(const basic_decimal<D> &x) noexcept {
    return detail::to_integral(x, rounding_mode::ceiling);
}
template <int D> [[nodiscard]] basic_decimal<D> trunc(const basic_decimal<D> &x) noexcept {
    return detail::to_integral(x, rounding_mode::down);
}
template <int D> [[nodiscard]] basic_decimal<D> round(const basic_decimal<D> &x) noexcept {
    return detail::to_integral(x, rounding_mode::half_up);
}
template <int D> [[nodiscard]] basic_decimal<D> nearbyint(const basic_decimal<D> &x) noexcept {
    return detail::to_integral(x, context::rounding());
}

// nearbyint, but it raises inexact.
template <int D> [[nodiscard]] basic_decimal<D> rint(const basic_decimal<D> &x) noexcept {
    basic_decimal<D> whole = nearbyint(x);
    if (isfinite(x) && whole != x) detail::current()->status |= DEC_Inexact;
    return whole;
}

// What is out of range gives 0, with invalid_operation.
template <int D> [[nodiscard]] long lround(const basic_decimal<D> &x) noexcept { return static_cast<long>(round(x)); }
template <int D> [[nodiscard]] long long llround(const basic_decimal<D> &x) noexcept {
    return static_cast<long long>(round(x));
}
template <int D> [[nodiscard]] long lrint(const basic_decimal<D> &x) noexcept { return static_cast<long>(rint(x)); }
template <int D> [[nodiscard]] long long llrint(const basic_decimal<D> &x) noexcept {
    return static_cast<long long>(rint(x));
}

// The fraction, exactly. Both parts have the number's sign.
template <int D> basic_decimal<D> modf(const basic_decimal<D> &x, basic_decimal<D> *whole) noexcept {
    const context roomy(x.digits());
    basic_decimal<D> integer = trunc(x), fraction = copysign(isinf(x) ? basic_decimal<D>() : x - integer, x);
    *whole = std::move(integer);
    return fraction;
}

// To that many places after the point, or before it if they are negative. It pads as far as the precision allows.
template <int D>
[[nodiscard]] inline basic_decimal<D> round(const basic_decimal<D> &x, int places,
                                            rounding_mode mode = context::rounding()) noexcept {
    if constexpr (D != detail::any_digits) {
        const auto bytes = detail::access::of(x).as_value();
        return detail::access::make<D>(
            detail::calls<D>::to_places(bytes, places, detail::in_c(mode), detail::current()));
    } else {
        const auto operation = [&](auto *result, decContext *set) {
            detail::calls<D>::to_places(result, x.c_ptr(), places, detail::in_c(mode), set);
        };
        return detail::access::make<D>(detail::room{detail::access::of(x).most_digits()}, operation);
    }
}

template <int D, class Step, detail::only_if<std::is_floating_point_v<Step>> = 0>
[[deprecated(
    "this counts places: write round(x, 2), or round_to_increment(x, 0.05_d64)")]] [[nodiscard]] basic_decimal<D>
round(const basic_decimal<D> &x, Step places, rounding_mode mode = context::rounding()) noexcept {
    return rdec::round(x, static_cast<int>(places), mode);
}

// To the exponent of `quantum`, or a NaN if the precision cannot hold that.
template <class X, class Y, detail::only_if<!detail::is_integer<Y>> = 0>
[[nodiscard]] inline detail::common<X, Y> quantize(const X &x, const Y &quantum) noexcept {
    return detail::call_mixed<detail::common_calls<X, Y>::quantize>(x, quantum);
}

template <class X, class Y, detail::only_if<detail::is_integer<Y>> = 0>
[[deprecated("any integer here rounds to a whole number: write round(x, places), or quantize(x, "
             "0.01_d64)")]] [[nodiscard]] detail::common<X, Y>
quantize(const X &x, const Y &quantum) noexcept {
    return rdec::quantize(x, static_cast<detail::common<X, Y>>(+quantum));
}

// Without the zeros that end the coefficient.
template <int D> [[nodiscard]] basic_decimal<D> reduce(const basic_decimal<D> &x) noexcept {
    return detail::call<detail::calls<D>::reduce>(x);
}

// x times ten to the power.
template <int D> [[nodiscard]] basic_decimal<D> scalbn(const basic_decimal<D> &x, int power) noexcept {
    // The library refuses a greater power, and this one already takes any number out of range.
    const int precision = D == detail::any_digits ? context::precision() : detail::precision_of(D);
    const int limit = 2 * (detail::calls<D>::emax + precision);
    return detail::call_mixed<detail::calls<D>::scale>(x, power > limit ? limit : power < -limit ? -limit : power);
}

template <int D> [[nodiscard]] basic_decimal<D> sqrt(const basic_decimal<D> &x) noexcept {
    return detail::call<detail::calls<D>::square_root>(x);
}
template <int D> [[nodiscard]] basic_decimal<D> exp(const basic_decimal<D> &x) noexcept {
    return detail::call<detail::calls<D>::exponential>(x);
}
template <int D> [[nodiscard]] basic_decimal<D> log(const basic_decimal<D> &x) noexcept {
    detail::note_pole(!x);
    return detail::call<detail::calls<D>::ln>(x);
}
template <int D> [[nodiscard]] basic_decimal<D> log10(const basic_decimal<D> &x) noexcept {
    detail::note_pole(!x);
    return detail::call<detail::calls<D>::common_log>(x);
}

namespace detail {

// IEEE 754's pow. The library's power calls several of its cases invalid, so it gets only those on which the two agree.
template <int D> basic_decimal<D> power(const basic_decimal<D> &x, const basic_decimal<D> &y) noexcept {
    if (access::of(x).is_signaling() || access::of(y).is_signaling()) return call<calls<D>::power>(x, y);
    if (!y || (isnan(y) && x == 1) || (isinf(y) && abs(x) == 1)) return 1;
    note_pole(!x && signbit(y) && isfinite(y));
    if (!signbit(x) || isnan(x) || isnan(y)) return call<calls<D>::power>(x, y);

    const bool is_whole = trunc(y) == y;
    if (!is_whole && isfinite(x) && x) return call<calls<D>::power>(x, y);
    if (!is_whole || !isfinite(y) || y.exponent() > 0 || !(y % 2)) return call<calls<D>::power>(-x, y);
    const rounding_mode mode = context::rounding(), floor = rounding_mode::floor, ceiling = rounding_mode::ceiling;
    const context mirrored(mode == floor ? ceiling : mode == ceiling ? floor : mode);
    return -call<calls<D>::power>(-x, y);
}

} // namespace detail

template <class X, class Y> [[nodiscard]] detail::common<X, Y> pow(const X &x, const Y &y) noexcept {
    return detail::power<detail::widest<X, Y>()>(x, y);
}

template <class X, class Y, class Z>
[[nodiscard]] inline detail::common<X, Y, Z> fma(const X &x, const Y &y, const Z &z) noexcept {
    return detail::call_mixed<detail::common_calls<X, Y, Z>::fused>(x, y, z);
}

template <class X, class Y> [[nodiscard]] detail::common<X, Y> fmod(const X &x, const Y &y) noexcept { return x % y; }
template <class X, class Y> [[nodiscard]] detail::common<X, Y> remainder(const X &x, const Y &y) noexcept {
    return detail::exact_remainder<true, detail::widest<X, Y>()>(x, y);
}

template <class X, class Y> [[nodiscard]] detail::common<X, Y> fmin(const X &x, const Y &y) noexcept {
    return detail::call_mixed<detail::common_calls<X, Y>::lesser>(x, y);
}
template <class X, class Y> [[nodiscard]] detail::common<X, Y> fmax(const X &x, const Y &y) noexcept {
    return detail::call_mixed<detail::common_calls<X, Y>::greater>(x, y);
}
template <class X, class Y> [[nodiscard]] detail::common<X, Y> nextafter(const X &x, const Y &toward) noexcept {
    const detail::common<X, Y> &from = x, &to = toward;
    // The library would give all the digits of `from`, for which the precision may leave no room.
    if (from == to) return copysign(from, to);
    return detail::call<detail::common_calls<X, Y>::next_toward>(from, to);
}

} // namespace RDECIMAL_ABI
} // namespace rdec
