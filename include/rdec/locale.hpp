// The characters and the punctuation of a std::locale.
#pragma once

#include <locale>

#include "text.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// The library sees only "." and ",", for which the locale's own characters are exchanged here.
template <class Char> class text_locale {
  public:
    explicit text_locale(const std::locale &locale)
        : locale_(locale), characters_(std::use_facet<std::ctype<Char>>(locale_)),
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

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec
