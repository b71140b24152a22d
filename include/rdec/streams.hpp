// Stream output and input, with the flags and the locale that apply to a double.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <istream>
#include <locale>
#include <ostream>

#include "limits.hpp"
#include "text.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// A stream's locale. The library sees only "." and ",", for which the locale's own characters are exchanged here.
template <class Char> class stream_locale {
  public:
    explicit stream_locale(const std::ios_base &stream)
        : locale_(stream.getloc()), characters_(std::use_facet<std::ctype<Char>>(locale_)),
          marks_(std::use_facet<std::numpunct<Char>>(locale_)), grouping_(marks_.grouping()) {
        // In C++ a size of 0 ends the grouping. In C it would repeat the one before.
        for (char &size : grouping_)
            if (size == 0) size = 127;
    }

    punctuation marks() const noexcept { return {".", ",", grouping_.c_str()}; }

    Char widen(char character) const {
        if (character == '.') return marks_.decimal_point();
        return character == ',' ? marks_.thousands_sep() : characters_.widen(character);
    }

    // In lower case, or NUL for a mark that the locale does not use.
    char narrow(Char character) const {
        if (character == marks_.decimal_point()) return '.';
        if (character == marks_.thousands_sep() && !grouping_.empty()) return ',';
        const char plain = characters_.narrow(character, '\0');
        if (plain >= 'A' && plain <= 'Z') return static_cast<char>(plain - 'A' + 'a');
        return plain == '.' || plain == ',' ? '\0' : plain;
    }

    // Whether it would be part of a word before it.
    bool is_of_a_word(Char character) const {
        const char plain = characters_.narrow(character, '_');
        return plain == '_' || (plain & 0x80) != 0 || characters_.is(std::ctype_base::alnum, character);
    }

  private:
    std::locale locale_;
    const std::ctype<Char> &characters_;
    const std::numpunct<Char> &marks_;
    std::string grouping_;
};

// In a constant expression numeric_limits<decimal>::digits10 is the greatest precision. It stands for the context's
// here, as do its neighbours, such as digits10 + 1.
inline int64_t precision_of(const std::ios_base &stream) noexcept {
    const int64_t precision = stream.precision(), beyond = precision - any_digits;
    if (beyond > -10 && beyond < 10) return std::max<int64_t>(context::precision() + beyond, 0);
    return precision < 0 ? 6 : precision;
}

// `notation` is 'e' or 'f'. The text has no sign.
template <int D>
std::string with_places(const basic_decimal<D> &x, int64_t places, char notation, const punctuation &marks) {
    std::string text = rdec::format(x, ",." + std::to_string(places) + notation, marks);
    if (signbit(x)) text.erase(0, 1);
    // As for double, an exponent has at least two digits, and that of a zero is 0.
    if (const size_t mark = text.find('e'); mark != std::string::npos) {
        if (!x) text.resize(mark), text += "e+00";
        if (text.size() == mark + 3) text.insert(mark + 2, 1, '0');
    }
    return text;
}

// printf's %g, but that trailing zeros stay. A new stream's precision is 6, which would hide the cents of 12345.67, so
// that stands for every digit.
template <int D>
std::string in_general_notation(const std::ios_base &stream, const basic_decimal<D> &x, const punctuation &marks) {
    const int64_t asked = std::max<int64_t>(precision_of(stream), 1);
    const bool has_every_digit =
        asked == 6 || (stream.flags() & std::ios_base::floatfield) == std::ios_base::floatfield;
    const int64_t precision = has_every_digit ? std::max(x.digits(), DECDOUBLE_Pmax) : asked;
    const int64_t own = x ? x.digits() : 1 - std::min(x.exponent(), 0);
    const int64_t shown = std::min(precision, stream.flags() & std::ios_base::showpoint ? std::max(own, asked) : own);

    int64_t exponent = x ? int64_t{x.exponent()} + own - 1 : 0;
    if (shown < own) { // Rounding may carry into a new first digit.
        const std::string rounded = with_places(x, shown - 1, 'e', marks);
        exponent = std::strtoll(rounded.c_str() + rounded.find('e') + 1, nullptr, 10);
    }
    if (exponent < -4 || exponent >= precision) return with_places(x, shown - 1, 'e', marks);
    return with_places(x, std::max<int64_t>(shown - 1 - exponent, 0), 'f', marks);
}

// In lower case and without a sign.
template <int D>
std::string magnitude_for(const std::ios_base &stream, const basic_decimal<D> &x, const punctuation &marks) {
    if (!isfinite(x)) return isnan(x) ? "nan" : "inf";
    const auto notation = stream.flags() & std::ios_base::floatfield;
    std::string text = notation == std::ios_base::fixed        ? with_places(x, precision_of(stream), 'f', marks)
                       : notation == std::ios_base::scientific ? with_places(x, precision_of(stream), 'e', marks)
                                                               : in_general_notation(stream, x, marks);
    if ((stream.flags() & std::ios_base::showpoint) && text.find('.') == std::string::npos)
        text.insert(std::min(text.find('e'), text.size()), 1, '.');
    return text;
}

// Takes from a stream the longest text that could start a number.
template <class Char, class Traits> class scanner {
  public:
    scanner(std::basic_streambuf<Char, Traits> &source, const stream_locale<Char> &locale)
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
    const stream_locale<Char> &locale_;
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
    const stream_locale<Char> locale(stream);
    const auto flags = stream.flags();
    const std::string magnitude = magnitude_for(stream, x, locale.marks());
    std::basic_string<Char, Traits> text;
    if (signbit(x) || (flags & std::ios_base::showpos)) text += locale.widen(signbit(x) ? '-' : '+');
    const std::streamsize padding = stream.width() - static_cast<std::streamsize>(text.size() + magnitude.size());
    if (padding > 0 && (flags & std::ios_base::adjustfield) == std::ios_base::internal)
        text.append(static_cast<size_t>(padding), stream.fill());
    for (const char character : magnitude) {
        const bool is_raised = (flags & std::ios_base::uppercase) && character >= 'a';
        text += locale.widen(is_raised ? static_cast<char>(character - 'a' + 'A') : character);
    }
    return text;
}

// As for double, bad syntax gives 0 and an overflow the greatest number, both with failbit.
template <class Char, class Traits, int D>
std::ios_base::iostate extract(std::basic_istream<Char, Traits> &stream, basic_decimal<D> &x) {
    const stream_locale<Char> locale(stream);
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
