// Stream output and input, with the flags and the locale that apply to a double.
#pragma once

#include <istream>
#include <locale>
#include <ostream>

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

  private:
    std::locale locale_;
    const std::ctype<Char> &characters_;
    const std::numpunct<Char> &marks_;
    std::string grouping_;
};

// A new stream's precision is 6, which would hide the cents of 12345.67. So without std::fixed or std::scientific,
// that precision stands for every digit.
inline std::string spec_of(const std::ios_base &stream) {
    const auto notation = stream.flags() & std::ios_base::floatfield;
    const std::streamsize precision = stream.precision() < 0 ? 6 : stream.precision();
    const std::string start = ",." + std::to_string(precision);
    if (notation == std::ios_base::fixed) return start + 'f';
    if (notation == std::ios_base::scientific) return start + 'e';
    return precision == 6 || notation == std::ios_base::floatfield ? ",g" : start + 'g';
}

// In lower case and without a sign.
template <int D>
std::string magnitude_for(const std::ios_base &stream, const basic_decimal<D> &x, const punctuation &marks) {
    if (!isfinite(x)) return isnan(x) ? "nan" : "inf";
    const std::string spec = spec_of(stream);
    std::string text = rdec::format(x, spec, marks);
    if (signbit(x)) text.erase(0, 1);
    // As for double, an exponent has at least two digits, and that of a zero in scientific notation is 0.
    if (const size_t mark = text.find('e'); mark != std::string::npos) {
        if (!x && spec.back() == 'e') text.resize(mark), text += "e+00";
        if (text.size() == mark + 3) text.insert(mark + 2, 1, '0');
    }
    return text;
}

// Takes from a stream the longest text that could start a number.
template <class Char, class Traits> class scanner {
  public:
    scanner(std::basic_streambuf<Char, Traits> &source, const stream_locale<Char> &locale)
        : source_(source), locale_(locale) {
        take("+-");
        if (take_word("infinity") || take_word("nan")) return;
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

    bool take(std::string_view one_of) {
        // A terminal would wait for more input if it were asked again.
        if (has_ended) return false;
        const auto next = source_.sgetc();
        has_ended = Traits::eq_int_type(next, Traits::eof());
        const char character = has_ended ? '\0' : locale_.narrow(Traits::to_char_type(next));
        if (one_of.find(character) == std::string_view::npos) return false;
        text += character;
        source_.sbumpc();
        return true;
    }

    void take_digits() {
        while (take("0123456789")) continue;
    }

    // Whether any of it was there.
    bool take_word(std::string_view word) {
        size_t length = 0;
        while (length < word.size() && take(word.substr(length, 1))) length++;
        return length != 0;
    }
};

} // namespace detail

template <class Char, class Traits, int D>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &stream, const basic_decimal<D> &x) {
    const detail::stream_locale<Char> locale(stream);
    const auto flags = stream.flags();
    const std::string magnitude = detail::magnitude_for(stream, x, locale.marks());
    std::basic_string<Char, Traits> text;
    if (signbit(x) || (flags & std::ios_base::showpos)) text += locale.widen(signbit(x) ? '-' : '+');
    const std::streamsize padding = stream.width() - static_cast<std::streamsize>(text.size() + magnitude.size());
    if (padding > 0 && (flags & std::ios_base::adjustfield) == std::ios_base::internal)
        text.append(static_cast<size_t>(padding), stream.fill());
    for (const char character : magnitude) {
        const bool is_raised = (flags & std::ios_base::uppercase) && character >= 'a';
        text += locale.widen(is_raised ? static_cast<char>(character - 'a' + 'A') : character);
    }
    return stream << text;
}

// As for double, bad syntax gives 0 and sets failbit. An overflow sets it too.
template <class Char, class Traits, int D>
std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &stream, basic_decimal<D> &x) {
    if (const typename std::basic_istream<Char, Traits>::sentry is_ready(stream); !is_ready) return stream;
    const detail::stream_locale<Char> locale(stream);
    const detail::scanner<Char, Traits> scanned(*stream.rdbuf(), locale);
    const context reading;
    x = parse_lenient<basic_decimal<D>>(scanned.text, locale.marks());
    if (context::raised(condition::invalid_operation)) x = basic_decimal<D>();
    auto state = scanned.has_ended ? std::ios_base::eofbit : std::ios_base::goodbit;
    if (context::raised(condition::invalid_operation | condition::overflow)) state |= std::ios_base::failbit;
    stream.setstate(state);
    return stream;
}

} // namespace RDECIMAL_ABI
} // namespace rdec
