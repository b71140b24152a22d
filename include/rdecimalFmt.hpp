// rdecimal.hpp, and formatters of its types for the {fmt} library, version 9 or later.

#ifndef RDECIMAL_FMT_HPP
#define RDECIMAL_FMT_HPP

#include <fmt/format.h>

#include "rdecimal.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

struct fmt_format {
    using index = int;

    static void fail(const char *message) { FMT_THROW(fmt::format_error(message)); }

    template <class Visitor, class Argument> static int64_t visit(Visitor visitor, Argument argument) {
#if FMT_VERSION >= 110000
        return argument.visit(visitor);
#else
        return fmt::visit_format_arg(visitor, argument);
#endif
    }

    template <class Context> static std::locale locale(Context &output) {
        return output.locale().template get<std::locale>();
    }
};

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec

template <int Digits, class Char>
struct fmt::formatter<rdec::basic_decimal<Digits>, Char> : rdec::detail::formatter<Char, rdec::detail::fmt_format> {};

#endif
