// Stream output and input, with the flags and the locale that apply to a double.
#pragma once

#include <algorithm>
#include <exception>
#include <istream>
#include <ostream>

#include "limits.hpp"
#include "locale.hpp"
#include "notation.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// In a constant expression numeric_limits<decimal>::digits10 is the greatest precision. It stands for the context's
// here, as do its neighbours, such as digits10 + 1.
inline int64_t precision_of(const std::ios_base &stream) noexcept {
    const int64_t precision = stream.precision(), beyond = precision - any_digits;
    if (beyond > -10 && beyond < 10) return std::max<int64_t>(context::precision() + beyond, 0);
    return precision < 0 ? 6 : precision;
}

// A new stream's precision is 6, which would hide the cents of 12345.67. So in general notation that stands for every
// digit.
inline notation notation_of(const std::ios_base &stream) noexcept {
    const auto field = stream.flags() & std::ios_base::floatfield;
    const int64_t precision = precision_of(stream);
    const bool has_point = (stream.flags() & std::ios_base::showpoint) != 0;
    if (field == std::ios_base::fixed) return {'f', precision, has_point};
    if (field == std::ios_base::scientific) return {'e', precision, has_point};
    const bool has_every_digit = precision == 6 || field == std::ios_base::floatfield;
    return {'g', has_every_digit ? every_digit : precision, has_point, has_point ? precision : 0};
}

// Takes from a stream the longest text that could start a number.
template <class Char, class Traits> class scanner {
  public:
    scanner(std::basic_streambuf<Char, Traits> &source, const text_locale<Char> &locale)
        : source_(source), locale_(locale) {
        take("+-");
        if (take_name("infinity") || take_name("nan")) return;
        const size_t start = text.size();
        while (take("0123456789") || (text.size() > start && take(","))) continue;
        if (take(".")) take_digits();
        if (text.size() == start || !take("e")) return;
        take("+-");
        take_digits();
    }

    std::string text;
    bool has_ended = false;

  private:
    std::basic_streambuf<Char, Traits> &source_;
    const text_locale<Char> &locale_;
    Char next_ = Char(); // Unless the input has ended.

    bool has_next() {
        // A terminal would wait for more input if it were asked again.
        if (has_ended) return false;
        const auto next = source_.sgetc();
        has_ended = Traits::eq_int_type(next, Traits::eof());
        next_ = Traits::to_char_type(next);
        return !has_ended;
    }

    bool take(std::string_view one_of) {
        const char character = has_next() ? locale_.narrow(next_) : '\0';
        if (one_of.find(character) == std::string_view::npos) return false;
        text += character;
        source_.sbumpc();
        return true;
    }

    void take_digits() {
        while (take("0123456789")) continue;
    }

    // Whether any of it was there. Another word that starts alike goes back to the buffer, as far as that allows.
    bool take_name(std::string_view name) {
        size_t length = 0;
        while (length < name.size() && take(name.substr(length, 1))) length++;
        if (length == 0) return false;
        if ((length == 3 || length == name.size()) && !(has_next() && locale_.is_of_a_word(next_))) return true;
        text.clear();
        for (; length > 0 && !Traits::eq_int_type(source_.sungetc(), Traits::eof()); length--) has_ended = false;
        return true;
    }
};

// As in the standard's own operators, an exception sets badbit, and goes on only if the stream asks for that.
template <class Stream, class Work> void guarded([[maybe_unused]] Stream &stream, Work work) {
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    try {
        work();
    } catch (...) {
        // The cancelling of a thread is no exception of C++'s, and must not be stopped.
        const bool goes_on = !std::current_exception() || (stream.exceptions() & std::ios_base::badbit);
        try {
            stream.setstate(std::ios_base::badbit);
        } catch (const std::ios_base::failure &) {
        }
        if (goes_on) throw;
    }
#else
    work();
#endif
}

template <class Char, class Traits, int D>
std::basic_string<Char, Traits> text_for(const std::basic_ostream<Char, Traits> &stream, const basic_decimal<D> &x) {
    const text_locale<Char> locale(stream.getloc());
    const auto flags = stream.flags();
    const std::string magnitude = magnitude_of(x, notation_of(stream), locale.marks().grouping);
    std::basic_string<Char, Traits> text;
    if (signbit(x) || (flags & std::ios_base::showpos)) text += locale.widen(signbit(x) ? '-' : '+');
    const std::streamsize padding = stream.width() - static_cast<std::streamsize>(text.size() + magnitude.size());
    if (padding > 0 && (flags & std::ios_base::adjustfield) == std::ios_base::internal)
        text.append(static_cast<size_t>(padding), stream.fill());
    for (const char character : magnitude)
        text += locale.widen(flags & std::ios_base::uppercase ? in_upper_case(character) : character);
    return text;
}

// As for double, bad syntax gives 0 and an overflow the greatest number, both with failbit.
template <class Char, class Traits, int D>
std::ios_base::iostate extract(std::basic_istream<Char, Traits> &stream, basic_decimal<D> &x) {
    const text_locale<Char> locale(stream.getloc());
    const scanner<Char, Traits> scanned(*stream.rdbuf(), locale);
    const context reading;
    x = parse_lenient<basic_decimal<D>>(scanned.text, locale.marks());
    const auto state = scanned.has_ended ? std::ios_base::eofbit : std::ios_base::goodbit;
    if (context::raised(condition::invalid_operation)) x = basic_decimal<D>();
    else if (context::raised(condition::overflow)) x = copysign((std::numeric_limits<basic_decimal<D>>::max)(), x);
    else return state;
    return state | std::ios_base::failbit;
}

} // namespace detail

template <class Char, class Traits, int D>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &stream, const basic_decimal<D> &x) {
    std::basic_string<Char, Traits> text;
    if (stream.good()) detail::guarded(stream, [&] { text = detail::text_for(stream, x); });
    return stream << text;
}

template <class Char, class Traits, int D>
std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &stream, basic_decimal<D> &x) {
    std::ios_base::iostate state = std::ios_base::goodbit;
    if (const typename std::basic_istream<Char, Traits>::sentry is_ready(stream); is_ready)
        detail::guarded(stream, [&] { state = detail::extract(stream, x); });
    if (state != std::ios_base::goodbit) stream.setstate(state);
    return stream;
}

} // namespace RDECIMAL_ABI
} // namespace rdec
