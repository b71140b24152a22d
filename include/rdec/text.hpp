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

// What a function writes that behaves as snprintf does. Given too little room, it may ask for more than it needs.
template <class Print> std::string printed(Print print) {
    char buffer[64];
    const size_t length = print(buffer, sizeof buffer);
    if (length < sizeof buffer) return std::string(buffer, length);
    std::string text(length, '\0');
    text.resize(print(text.data(), length + 1));
    return text;
}

// Room for a text, in a function that may not throw. It is null if memory has run out.
class text_room {
  public:
    explicit text_room(size_t size) noexcept
        : size_(size),
          start_(size <= sizeof local_ ? local_ : static_cast<char *>(::operator new(size, std::nothrow))) {}
    text_room(const text_room &) = delete;
    text_room &operator=(const text_room &) = delete;
    ~text_room() {
        if (size_ > sizeof local_) ::operator delete(start_);
    }

    char *get() const noexcept { return start_; }
    size_t size() const noexcept { return size_; }

  private:
    char local_[128];
    size_t size_;
    char *start_;
};

} // namespace detail

// Every digit, in the notation that the constructor reads back.
template <int D> [[nodiscard]] std::string to_string(const basic_decimal<D> &x) {
    return detail::printed([&](char *buffer, size_t size) { return detail::calls<D>::print(x.c_ptr(), buffer, size); });
}

// By a specification of Python's, such as ",.2f". A bad one gives an empty string, with invalid_operation.
template <int D>
[[nodiscard]] std::string format(const basic_decimal<D> &x, std::string_view spec, const punctuation &marks = {}) {
    const std::string terminated(spec);
    return detail::printed([&](char *buffer, size_t size) {
        return detail::calls<D>::format(x.c_ptr(), terminated.c_str(), marks.point, marks.separator, marks.grouping,
                                        buffer, size, context::c_ptr());
    });
}

// As the constructor, but with blanks around the number, and its digits perhaps in groups.
template <class Decimal>
[[nodiscard]] Decimal parse_lenient(std::string_view text, const punctuation &marks = {}) noexcept {
    constexpr int digits = detail::rank_of<Decimal>;
    return detail::access::make<digits>(detail::exactly(text.size()), [&](auto *result, decContext *set) {
        detail::calls<digits>::parse_lenient(result, text.empty() ? "" : text.data(), text.size(), marks.point,
                                             marks.separator, marks.grouping, set);
    });
}

// As parse_lenient, for a finite amount that may have this currency sign, and parentheses or a sign on either side.
template <class Decimal>
[[nodiscard]] Decimal parse_accounting(std::string_view text, const char *currency,
                                       const punctuation &marks = {}) noexcept {
    constexpr int digits = detail::rank_of<Decimal>;
    return detail::access::make<digits>(detail::exactly(text.size()), [&](auto *result, decContext *set) {
        detail::calls<digits>::parse_accounting(result, text.data(), text.size(), currency, marks.point,
                                                marks.separator, marks.grouping, set);
    });
}

} // namespace RDECIMAL_ABI
} // namespace rdec
