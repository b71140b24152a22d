// to_chars and from_chars. They ignore the locale, and never throw.
#pragma once

#include "notation.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

template <int D>
std::to_chars_result to_chars(char *first, char *last, const basic_decimal<D> &x, notation asked) noexcept {
    const auto available = static_cast<size_t>(last - first);
    for (size_t size = 128;;) {
        const text_room room(size);
        if (!room.get()) return {last, std::errc::not_enough_memory};
        const size_t length = write_number(room.get(), size, x, asked);
        if (length < size && length <= available) return {std::copy_n(room.get(), length, first), std::errc()};
        if (length < size || length - spare_bytes > available) return {last, std::errc::value_too_large};
        size = length + 1;
    }
}

constexpr char letter_of(std::chars_format format) noexcept {
    return format == std::chars_format::scientific ? 'e' : format == std::chars_format::fixed ? 'f' : 'g';
}

// The longest start of a text that the standard's from_chars would take for a number.
class numeral {
  public:
    numeral(const char *first, const char *last, std::chars_format format) noexcept : end_(first), last_(last) {
        take("-");
        if (take("infinity") || take("inf")) return;
        if ((is_nan_ = take("nan"))) {
            const char *const name_end = end_;
            const bool has_parenthesis = take("(");
            while (has_parenthesis && (skip('0', '9') || skip('a', 'z') || skip('A', 'Z') || take("_"))) continue;
            if (!has_parenthesis || !take(")")) end_ = name_end;
            return;
        }
        const bool has_whole = skip('0', '9'), has_fraction = take(".") && skip('0', '9');
        const char *const digits_end = end_;
        const bool has_exponent = letter_of(format) != 'f' && take("e") && (take("+") || take("-"), skip('0', '9'));
        if (!has_exponent) end_ = digits_end;
        if (!(has_whole || has_fraction) || (letter_of(format) == 'e' && !has_exponent)) end_ = first;
    }

    const char *end() const noexcept { return end_; }
    bool is_nan() const noexcept { return is_nan_; }

  private:
    const char *end_, *last_;
    bool is_nan_ = false;

    // In either case.
    bool take(std::string_view word) noexcept {
        const auto matches = [](char lower, char given) { return given == lower || given == in_upper_case(lower); };
        if (static_cast<size_t>(last_ - end_) < word.size() || !std::equal(word.begin(), word.end(), end_, matches))
            return false;
        end_ += word.size();
        return true;
    }

    bool skip(char least, char greatest) noexcept {
        const char *const start = end_;
        while (end_ != last_ && *end_ >= least && *end_ <= greatest) end_++;
        return end_ != start;
    }
};

} // namespace detail

// Every digit, as a new stream shows it.
template <int D> std::to_chars_result to_chars(char *first, char *last, const basic_decimal<D> &x) noexcept {
    return detail::to_chars(first, last, x, {});
}

// Every digit. Hexadecimal counts as general.
template <int D>
std::to_chars_result to_chars(char *first, char *last, const basic_decimal<D> &x, std::chars_format format) noexcept {
    return detail::to_chars(first, last, x, {detail::letter_of(format)});
}

// It rounds in the context's mode.
template <int D>
std::to_chars_result to_chars(char *first, char *last, const basic_decimal<D> &x, std::chars_format format,
                              int precision) noexcept {
    return detail::to_chars(first, last, x, {detail::letter_of(format), precision < 0 ? 6 : precision});
}

// It rounds half-even, and raises nothing but inexact. After an error, x is as it was.
template <int D>
std::from_chars_result from_chars(const char *first, const char *last, basic_decimal<D> &x,
                                  std::chars_format format = std::chars_format::general) noexcept {
    const detail::numeral found(first, last, format);
    if (found.end() == first || format == std::chars_format::hex) return {first, std::errc::invalid_argument};
    const context nearest(rounding_mode::half_even);
    const auto length = static_cast<size_t>(found.end() - first);
    basic_decimal<D> value(std::string_view(first, found.is_nan() ? 3u + (*first == '-') : length));
    const bool is_beyond = context::raised(condition::overflow) || (context::raised(condition::underflow) && !value);
    const std::errc error = context::raised(condition::insufficient_storage) ? std::errc::not_enough_memory
                            : is_beyond                                      ? std::errc::result_out_of_range
                                                                             : std::errc();
    context::clear(error == std::errc() ? condition::errors : condition::all);
    if (error == std::errc()) x = std::move(value);
    return {found.end(), error};
}

} // namespace RDECIMAL_ABI
} // namespace rdec
