// rdec::bid64, bid128, decimal64, decimal128 and decimal: C++ value types that behave as double does. docs/cpp.md is
// their manual. Include this file, and not the parts in rdec/.

#ifndef RDECIMAL_HPP
#define RDECIMAL_HPP

#if __cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "rdecimal.hpp needs C++17"
#else
#include "rdec/bytes.hpp"
#include "rdec/charconv.hpp"
#include "rdec/columns.hpp"
#include "rdec/context.hpp"
#include "rdec/decimal.hpp"
#include "rdec/formatter.hpp"
#include "rdec/functions.hpp"
#include "rdec/groups.hpp"
#include "rdec/keys.hpp"
#include "rdec/limits.hpp"
#include "rdec/literals.hpp"
#include "rdec/long_double.hpp"
#include "rdec/math.hpp"
#include "rdec/money.hpp"
#include "rdec/streams.hpp"
#include "rdec/text.hpp"
#undef RDECIMAL_RARE
#endif

#endif
