// Numbers to and from strings.
#pragma once

#include <string>

#include "math.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {

// As in struct lconv: {",", ".", "\3"} is 1.234.567,5, and {".", ",", "\3\2"} is 12,34,567.5.
struct punctuation {
    const char *point = ".";
    const char *separator = ",";
    const char *grouping = "\3";
};

namespace detail {

// What a function writes that behaves as snprintf does.
template <class Print> std::string printed(Print print) {
    char buffer[64];
    const size_t length = print(buffer, sizeof buffer);
    if (length < sizeof buffer) return std::string(buffer, length);
    std::string text(length, '\0');
    print(text.data(), length + 1);
    return text;
}

} // namespace detail

// Every digit, in the notation that the constructor reads back.
template <int D> std::string to_string(const basic_decimal<D> &x) {
    return detail::printed([&](char *buffer, size_t size) { return detail::calls<D>::print(x.c_ptr(), buffer, size); });
}

// By a specification of Python's, such as ",.2f". A bad one gives an empty string, with invalid_operation.
template <int D> std::string format(const basic_decimal<D> &x, std::string_view spec, const punctuation &marks = {}) {
    const std::string terminated(spec);
    return detail::printed([&](char *buffer, size_t size) {
        return detail::calls<D>::format(x.c_ptr(), terminated.c_str(), marks.point, marks.separator, marks.grouping,
                                        buffer, size, context::c_ptr());
    });
}

// As the constructor, but with blanks around the number, and its digits perhaps in groups.
template <class Decimal> Decimal parse_lenient(std::string_view text, const punctuation &marks = {}) noexcept {
    constexpr int digits = detail::rank_of<Decimal>;
    return detail::access::make<digits>(detail::exactly(text.size()), [&](auto *result, decContext *set) {
        detail::calls<digits>::parse_lenient(result, text.empty() ? "" : text.data(), text.size(), marks.point,
                                             marks.separator, marks.grouping, set);
    });
}

} // namespace RDECIMAL_ABI
} // namespace rdec
