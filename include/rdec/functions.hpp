// The functions of <cmath> that decNumber lacks. Each is correctly rounded in the context's mode, and an unqualified
// call finds it.
#pragma once

#include <cstdint>

#include "math.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {

#define RDECIMAL_FUNCTION(name)                                                                                        \
    template <int D> [[nodiscard]] basic_decimal<D> name(const basic_decimal<D> &x) noexcept {                         \
        return detail::call<detail::calls<D>::name>(x);                                                                \
    }
RDECIMAL_FUNCTION(expm1)
RDECIMAL_FUNCTION(exp2)
RDECIMAL_FUNCTION(exp10)
RDECIMAL_FUNCTION(log1p)
RDECIMAL_FUNCTION(log2)
RDECIMAL_FUNCTION(cbrt)
RDECIMAL_FUNCTION(sin)
RDECIMAL_FUNCTION(cos)
RDECIMAL_FUNCTION(tan)
RDECIMAL_FUNCTION(asin)
RDECIMAL_FUNCTION(acos)
RDECIMAL_FUNCTION(atan)
RDECIMAL_FUNCTION(sinh)
RDECIMAL_FUNCTION(cosh)
RDECIMAL_FUNCTION(tanh)
RDECIMAL_FUNCTION(asinh)
RDECIMAL_FUNCTION(acosh)
RDECIMAL_FUNCTION(atanh)
RDECIMAL_FUNCTION(erf)
RDECIMAL_FUNCTION(erfc)
#undef RDECIMAL_FUNCTION

// Without a mode these four round half-even, except in the BID types.
#define RDECIMAL_IN_MODE(name, function)                                                                               \
    template <int D> [[nodiscard]] basic_decimal<D> name(const basic_decimal<D> &x, rounding_mode mode) noexcept {     \
        const context in_mode(mode);                                                                                   \
        return detail::call<detail::calls<D>::function>(x);                                                            \
    }
RDECIMAL_IN_MODE(sqrt, root_in_mode)
RDECIMAL_IN_MODE(exp, exp_in_mode)
RDECIMAL_IN_MODE(log, ln_in_mode)
RDECIMAL_IN_MODE(log10, log10_in_mode)
#undef RDECIMAL_IN_MODE

template <class X, class Y> [[nodiscard]] detail::common<X, Y> hypot(const X &x, const Y &y) noexcept {
    return detail::call_mixed<detail::common_calls<X, Y>::hypot>(x, y);
}
template <class Y, class X> [[nodiscard]] detail::common<Y, X> atan2(const Y &y, const X &x) noexcept {
    return detail::call_mixed<detail::common_calls<Y, X>::atan2>(y, x);
}

namespace detail {

template <auto Function, int D> basic_decimal<D> call_with_integer(const basic_decimal<D> &x, int64_t n) noexcept {
    return access::make<D>(room{access::of(x).most_digits()},
                           [&](auto *result, decContext *set) { Function(result, x.c_ptr(), n, set); });
}

} // namespace detail

// (1 + rate) to the power of the periods, with one rounding. The name is C23's, as is the next.
template <int D> [[nodiscard]] basic_decimal<D> compoundn(const basic_decimal<D> &rate, int64_t periods) noexcept {
    return detail::call_with_integer<detail::calls<D>::compound>(rate, periods);
}
template <int D> [[nodiscard]] basic_decimal<D> rootn(const basic_decimal<D> &x, int64_t degree) noexcept {
    return detail::call_with_integer<detail::calls<D>::root_n>(x, degree);
}

} // namespace RDECIMAL_ABI
} // namespace rdec
