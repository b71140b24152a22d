// 1.10_bid64, 1.10_bid128, 1.10_d64, 1.10_d128 and 1.10_dec. Each reads its text, which never becomes a double.
#pragma once

#include <initializer_list>

#include "decimal.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

template <char... Characters> struct literal {
    static_assert(((Characters != 'x' && Characters != 'X' && Characters != 'b' && Characters != 'B') && ...),
                  "a decimal literal cannot be hexadecimal or binary");

    // Without the digit separators.
    char text[sizeof...(Characters) + 1] = {};

    constexpr literal() noexcept {
        size_t length = 0;
        for (const char character : {Characters...})
            if (character != '\'') text[length++] = character;
    }

    // The compiler has checked the syntax.
    template <int Digits> constexpr constant<Digits> scanned() const noexcept {
        constant<Digits> number(0, 0);
        const char *next = text;
        for (bool is_fraction = false; *next != '\0' && *next != 'e' && *next != 'E'; next++) {
            if (*next == '.') {
                is_fraction = true;
                continue;
            }
            number.append(static_cast<unsigned>(*next - '0'));
            if (is_fraction) number.scale(-1);
        }
        int64_t exponent = 0, sign = 1;
        // The exponent stops growing once it is beyond every format.
        for (; *next != '\0' && exponent < DEC_MAX_EMAX; next++) {
            if (*next == '-') sign = -1;
            if (*next >= '0' && *next <= '9') exponent = exponent * 10 + (*next - '0');
        }
        number.scale(sign * exponent);
        return number;
    }

    // A literal has one value, whatever the context, and raises nothing unless memory runs out.
    template <int Digits> basic_decimal<Digits> parsed() const noexcept {
        const context usual(DECQUAD_Pmax, rounding_mode::half_even);
        basic_decimal<Digits> number(text);
        context::c_ptr()->status &= DEC_Insufficient_storage;
        return number;
    }

    // It is a constant if the type holds its digits and its exponent as they stand.
    template <int Digits> static constexpr basic_decimal<Digits> fixed() noexcept {
        constexpr constant<Digits> number = literal().template scanned<Digits>();
        if constexpr (number.fits()) {
            constexpr auto encoding = number.encoded();
            return basic_decimal<Digits>(encoding);
        } else return literal().template parsed<Digits>();
    }
};

} // namespace detail

inline namespace literals {

template <char... Characters> [[nodiscard]] constexpr bid64 operator""_bid64() noexcept {
    return detail::literal<Characters...>::template fixed<-DECDOUBLE_Pmax>();
}

template <char... Characters> [[nodiscard]] constexpr bid128 operator""_bid128() noexcept {
    return detail::literal<Characters...>::template fixed<-DECQUAD_Pmax>();
}

template <char... Characters> [[nodiscard]] constexpr decimal64 operator""_d64() noexcept {
    return detail::literal<Characters...>::template fixed<DECDOUBLE_Pmax>();
}

template <char... Characters> [[nodiscard]] constexpr decimal128 operator""_d128() noexcept {
    return detail::literal<Characters...>::template fixed<DECQUAD_Pmax>();
}

template <char... Characters> [[nodiscard]] decimal operator""_dec() noexcept {
    return detail::literal<Characters...>().template parsed<detail::any_digits>();
}

} // namespace literals
} // namespace RDECIMAL_ABI
} // namespace rdec
