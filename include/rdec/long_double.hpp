// To and from long double, whose format only the compiler knows.
#pragma once

#include <cerrno>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "text.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

template <class Float> struct long_double {
    // The value is an odd integer times a power of two, and so of five and of ten.
    static decimal exactly(Float value) noexcept {
        using limits = std::numeric_limits<Float>;
        if (!std::isfinite(value) || std::fpclassify(value) == FP_ZERO) return decimal(static_cast<double>(value));
        const context roomy(limits::digits - limits::min_exponent + limits::max_exponent);
        int power = 0;
        decimal integer;
        for (Float rest = std::frexp(std::fabs(value), &power); rest > 0; power--) {
            const bool bit = (rest *= 2) >= 1;
            integer += integer + int{bit}, rest -= static_cast<Float>(bit);
        }
        integer = power < 0 ? scalbn(integer * pow(decimal(5), -power), power) : integer * pow(decimal(2), power);
        return value < 0 ? -integer : integer;
    }

    // The text has no point, so the locale has no say in it.
    template <int Digits> static Float nearest(const basic_decimal<Digits> &x) noexcept {
        if (!isfinite(x) || !x) return static_cast<Float>(static_cast<double>(x));
        const text_room room(static_cast<size_t>(x.digits()) + 32);
        if (!room.get()) return static_cast<Float>(static_cast<double>(failure<Digits>(DEC_Insufficient_storage)));
        char *const text = room.get();
        calls<Digits>::format(x.c_ptr(), "e", nullptr, nullptr, nullptr, text, room.size(), context::c_ptr());
        char *mark = std::strchr(text, 'e');
        if (char *const point = std::strchr(text, '.'))
            std::memmove(point, point + 1, static_cast<size_t>(--mark - point));
        ::snprintf(mark, 16, "e%d", x.exponent());
        const int error = errno;
        const Float result = std::strtold(text, nullptr);
        errno = error;
        return result;
    }
};

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec
