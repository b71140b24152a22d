// std::numeric_limits. For rdec::decimal the digits and the functions follow the context's precision.
#pragma once

#include <limits>

#include "math.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// The context's precision, as an int. A constant expression cannot know that, and gets the greatest.
struct context_digits {
    int greatest = any_digits;

    constexpr operator int() const noexcept { return is_constant_evaluated() ? greatest : context::precision(); }
};

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec

// The standard's own templates take only two values of one type.
namespace std {
constexpr int(min)(rdec::detail::context_digits a, int b) noexcept { return b < a ? b : int{a}; }
constexpr int(min)(int a, rdec::detail::context_digits b) noexcept { return b < a ? int{b} : a; }
constexpr int(max)(rdec::detail::context_digits a, int b) noexcept { return a < b ? b : int{a}; }
constexpr int(max)(int a, rdec::detail::context_digits b) noexcept { return a < b ? int{b} : a; }
} // namespace std

// The base supplies what is the same as for double, including the members that C++23 deprecates.
template <int Digits> class std::numeric_limits<rdec::basic_decimal<Digits>> : public std::numeric_limits<double> {
    using number = rdec::basic_decimal<Digits>;
    using access = rdec::detail::access;
    using special = rdec::detail::special;

    static constexpr bool is_fixed = Digits != rdec::detail::any_digits;
    static constexpr int fixed_digits = rdec::detail::precision_of(Digits);

    static constexpr int precision() noexcept { return is_fixed ? fixed_digits : rdec::context::precision(); }

    static constexpr number scaled(unsigned digit, int exponent) noexcept {
        if constexpr (is_fixed) return number(rdec::detail::constant<Digits>(digit, exponent).encoded());
        else return from_text(digit, exponent);
    }

    static number from_text(unsigned digit, int exponent) noexcept {
        char text[24];
        ::snprintf(text, sizeof text, "%uE%d", digit, exponent);
        return number(text);
    }

  public:
    static constexpr int radix = 10;
    static constexpr std::conditional_t<is_fixed, int, rdec::detail::context_digits> digits{fixed_digits},
        digits10{fixed_digits}, max_digits10{fixed_digits};
    static constexpr int min_exponent10 = rdec::detail::calls<Digits>::emin, min_exponent = min_exponent10 + 1;
    static constexpr int max_exponent10 = rdec::detail::calls<Digits>::emax, max_exponent = max_exponent10 + 1;
    static constexpr bool is_iec559 = is_fixed, traps = false, tinyness_before = true;

    // The parentheses keep out the macros of <windows.h>.
    static constexpr number(min)() noexcept { return scaled(1, min_exponent10); }
    static constexpr number(max)() noexcept {
        if constexpr (is_fixed) {
            rdec::detail::constant<Digits> nines(0, max_exponent - fixed_digits);
            for (int place = 0; place < fixed_digits; place++) nines.append(9);
            return number(nines.encoded());
        } else return rdec::nextafter(infinity(), 0);
    }
    static constexpr number lowest() noexcept { return -(max)(); }
    static constexpr number denorm_min() noexcept { return scaled(1, min_exponent - precision()); }
    static constexpr number epsilon() noexcept { return scaled(1, 1 - precision()); }
    static constexpr number round_error() noexcept { return scaled(5, -1); }
    static constexpr number infinity() noexcept { return access::make<Digits>(special::infinity); }
    static constexpr number quiet_NaN() noexcept { return access::make<Digits>(special::quiet_nan); }
    static constexpr number signaling_NaN() noexcept { return access::make<Digits>(special::signaling_nan); }
};
