// Sort keys and hashes. Equal values have equal ones, in all the types and on every platform.
#pragma once

#include <string>

#include "decimal.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {

// Bytes that compare as the numbers do, with NaNs last.
template <int D> [[nodiscard]] std::string sort_key(const basic_decimal<D> &x) {
    std::string key(RDECIMAL_SORT_KEY_BYTES(static_cast<size_t>(x.digits())), '\0');
    key.resize(detail::calls<D>::sort_key(x.c_ptr(), reinterpret_cast<uint8_t *>(key.data())));
    return key;
}

template <int D> [[nodiscard]] uint64_t stable_hash(const basic_decimal<D> &x, uint64_t seed = 0) noexcept {
    return detail::calls<D>::hash(x.c_ptr(), seed);
}

} // namespace RDECIMAL_ABI
} // namespace rdec

template <int Digits> struct std::hash<rdec::basic_decimal<Digits>> {
    [[nodiscard]] size_t operator()(const rdec::basic_decimal<Digits> &x) const noexcept {
        return static_cast<size_t>(rdec::stable_hash(x));
    }
};
