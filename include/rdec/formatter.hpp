// The formatter of std::format and of {fmt}, with the specifications that a double has.
#pragma once

#if __has_include(<version>)
#include <version>
#endif
#ifdef __cpp_lib_format
#include <format>
#endif

#include "locale.hpp"
#include "notation.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// [[fill]align][sign][#][0][width][.precision][L][type]. `Library` has `fail(message)`, `visit(visitor, argument)` and
// `locale(context)`.
template <class Char, class Library> class formatter {
  public:
    template <class Context> constexpr auto parse(Context &specification) {
        auto next = specification.begin();
        const auto end = specification.end();
        // NUL at the end, and for anything outside ASCII.
        const auto peek = [&](decltype(end - next) ahead = 0) {
            return end - next > ahead && next[ahead] > 0 && next[ahead] < 0x7f ? static_cast<char>(next[ahead]) : '\0';
        };
        const auto take = [&](std::string_view one_of) {
            const char found = peek();
            return one_of.find(found) == std::string_view::npos ? '\0' : (++next, found);
        };
        const auto take_integer = [&] {
            int64_t integer = -1;
            while (const char digit = take("0123456789")) {
                integer = std::max<int64_t>(integer, 0) * 10 + (digit - '0');
                if (integer > INT_MAX) Library::fail("a number in the format is too large");
            }
            return integer;
        };
        const auto take_extent = [&]() -> extent {
            if (!take("{")) return {take_integer(), false};
            int64_t index = take_integer();
            if (index < 0) index = static_cast<int64_t>(specification.next_arg_id());
            else specification.check_arg_id(static_cast<decltype(specification.next_arg_id())>(index));
            if (!take("}")) Library::fail("a width or precision in braces must be an argument's number");
            return {index, true};
        };

        if (next == end || peek() == '}') return next;
        if (const int units = units_of(*next); std::string_view("<>^").find(peek(units)) != std::string_view::npos) {
            if (peek() == '{') Library::fail("a brace cannot be the fill");
            for (fill_units_ = 0; fill_units_ < units; ++next) fill_[fill_units_++] = *next;
        }
        align_ = take("<>^");
        sign_ = take("+- ");
        has_point_ = take("#");
        has_zeros_ = take("0") && !align_;
        if (peek() != '0') width_ = take_extent();
        if (take(".") && (precision_ = take_extent()).value < 0) Library::fail("the precision is missing");
        is_local_ = take("L");
        type_ = take("eEfFgG");
        if (next != end && peek() != '}') Library::fail("a decimal number's type must be e, E, f, F, g, G or none");
        return next;
    }

    template <int D, class Context> auto format(const basic_decimal<D> &x, Context &output) const {
        const bool is_upper = type_ != '\0' && type_ < 'a';
        const int64_t given = value_of(precision_, output), precision = given >= 0 ? given : type_ ? 6 : every_digit;
        const char letter = !type_ ? 'g' : is_upper ? static_cast<char>(type_ - 'A' + 'a') : type_;
        const notation asked{letter, precision, has_point_, has_point_ && type_ ? precision : 0};
        const auto in_case = [&](char character) { return is_upper ? in_upper_case(character) : character; };
        if (!is_local_)
            return write(x, magnitude_of(x, asked, ""), output,
                         [&](char each) { return static_cast<Char>(in_case(each)); });
        const text_locale<Char> locale(Library::locale(output));
        return write(x, magnitude_of(x, asked, locale.marks().grouping), output,
                     [&](char each) { return locale.widen(in_case(each)); });
    }

  private:
    // A count, or the index of the argument that has it. There is none if it is negative.
    struct extent {
        int64_t value = -1;
        bool is_index = false;
    };

    Char fill_[4] = {' '};
    int fill_units_ = 1;
    char align_ = '\0', sign_ = '\0', type_ = '\0';
    bool has_point_ = false, has_zeros_ = false, is_local_ = false;
    extent width_, precision_;

    // The code units of the character that starts with this one, in UTF-8, UTF-16 or UTF-32.
    static constexpr int units_of(Char first) noexcept {
        const auto unit = static_cast<uint32_t>(static_cast<std::make_unsigned_t<Char>>(first));
        if constexpr (sizeof(Char) == 1) return 1 + (unit >= 0xc0) + (unit >= 0xe0) + (unit >= 0xf0);
        else return 1 + (unit >> 10 == 0xd800 >> 10);
    }

    template <class Context> static int64_t value_of(extent given, Context &output) {
        if (!given.is_index) return given.value;
        const auto count_in = [](auto argument) -> int64_t {
            if constexpr (is_numeric_integer<decltype(argument)> && !std::is_same_v<decltype(argument), bool>) {
                if (argument == 0 || (argument > 0 && argument <= INT_MAX)) return static_cast<int64_t>(argument);
            }
            Library::fail("a width or precision must be an integer that is not negative");
            return 0;
        };
        return Library::visit(count_in, output.arg(static_cast<typename Library::index>(given.value)));
    }

    template <int D, class Context, class Widen>
    auto write(const basic_decimal<D> &x, const std::string &magnitude, Context &output, Widen widen) const {
        const char sign = signbit(x) ? '-' : sign_ == '-' ? '\0' : sign_;
        const int64_t used = static_cast<int64_t>(magnitude.size()) + (sign != '\0');
        const int64_t padding = std::max<int64_t>(value_of(width_, output) - used, 0);
        const int64_t zeros = has_zeros_ && isfinite(x) ? padding : 0;
        const int64_t after = align_ == '<' ? padding : align_ == '^' ? padding - padding / 2 : 0;
        auto out = output.out();
        const auto fill = [&](int64_t count) {
            for (int64_t unit = 0; unit < count * fill_units_; unit++) *out++ = fill_[unit % fill_units_];
        };
        fill(padding - zeros - after);
        if (sign) *out++ = widen(sign);
        for (int64_t zero = 0; zero < zeros; zero++) *out++ = widen('0');
        for (const char character : magnitude) *out++ = widen(character);
        fill(after);
        return out;
    }
};

#ifdef __cpp_lib_format
struct standard_format {
    using index = size_t;

    static void fail([[maybe_unused]] const char *message) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
        throw std::format_error(message);
#else
        std::abort();
#endif
    }

    template <class Visitor, class Argument> static int64_t visit(Visitor visitor, Argument argument) {
        if constexpr (requires { argument.visit(visitor); }) return argument.visit(visitor);
        else return std::visit_format_arg(visitor, argument);
    }

    template <class Context> static std::locale locale(Context &output) { return output.locale(); }
};
#endif

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec

#ifdef __cpp_lib_format
template <int Digits, class Char>
struct std::formatter<rdec::basic_decimal<Digits>, Char>
    : rdec::detail::formatter<Char, rdec::detail::standard_format> {};
#endif
