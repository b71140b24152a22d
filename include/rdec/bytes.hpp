// The bytes of other systems, held in a std::string. docs/formats.md has their layouts.
//
// Writing rounds in the context's mode. A number that has no such bytes gives an empty string, with invalid_operation.
// Reading is exact for rdec::decimal. Bytes that are not just one number give a NaN, with conversion_syntax.
#pragma once

#include <algorithm>

#include "columns.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

template <class Decimal, class Read> Decimal read_bytes(size_t most_digits, Read read) noexcept {
    return access::make<rank_of<Decimal>>(room{0, most_digits}, read);
}

inline std::string refusal() {
    current()->status |= DEC_Invalid_operation;
    return {};
}

} // namespace detail

// PostgreSQL's binary NUMERIC.
template <int D> [[nodiscard]] std::string to_postgres(const basic_decimal<D> &x) {
    return detail::bytes_from([&](uint8_t *bytes, size_t size) {
        return detail::calls<D>::to_postgres(x.c_ptr(), bytes, size, detail::current());
    });
}

template <class Decimal> [[nodiscard]] Decimal from_postgres(std::string_view bytes) noexcept {
    return detail::read_bytes<Decimal>(131072 + 16383, [&](auto *result, decContext *set) {
        detail::calls<detail::rank_of<Decimal>>::from_postgres(result, detail::start_of(bytes), bytes.size(), set);
    });
}

// x * 10^scale in big-endian two's complement: the fewest bytes, as for Avro and Java, or so many, as for Parquet.
template <int D> [[nodiscard]] std::string to_twos_complement(const basic_decimal<D> &x, int scale, size_t length = 0) {
    const auto write = [&](uint8_t *bytes, size_t size) {
        return detail::calls<D>::to_twos_complement(x.c_ptr(), scale, bytes, size, detail::current());
    };
    if (length == 0) return detail::bytes_from(write);
    std::string bytes(length, '\0');
    const size_t needed = write(reinterpret_cast<uint8_t *>(bytes.data()), length);
    return needed == 0 || needed > length ? std::string() : bytes;
}

template <class Decimal> [[nodiscard]] Decimal from_twos_complement(std::string_view bytes, int scale) noexcept {
    return detail::read_bytes<Decimal>(3 * bytes.size(), [&](auto *result, decContext *set) {
        detail::calls<detail::rank_of<Decimal>>::from_twos_complement(result, detail::start_of(bytes), bytes.size(),
                                                                      scale, set);
    });
}

// OLE's DECIMAL and .NET's System.Decimal.
template <int D> [[nodiscard]] std::string to_ole(const basic_decimal<D> &x) {
    return detail::bytes_from([&](uint8_t *bytes, size_t size) {
        return detail::calls<D>::to_ole(x.c_ptr(), bytes, size, detail::current());
    });
}

template <class Decimal> [[nodiscard]] Decimal from_ole(std::string_view bytes) noexcept {
    return detail::read_bytes<Decimal>(29, [&](auto *result, decContext *set) {
        detail::calls<detail::rank_of<Decimal>>::from_ole(result, detail::start_of(bytes), bytes.size(), set);
    });
}

// x * 10^scale in `length` bytes of packed decimal, as in COBOL's COMP-3.
template <int D> [[nodiscard]] std::string to_packed(const basic_decimal<D> &x, int scale, size_t length) {
    if (length == 0 || length > DEC_MAX_MATH / 2 || scale < -DEC_MAX_MATH) return detail::refusal();
    const context fitting(2 * static_cast<int>(length) - 1);
    const decimal rounded = round(decimal(x), scale);
    if (!isfinite(rounded) || rounded.exponent() != -scale) return context::clear(), detail::refusal();
    std::string bytes(length, '\0');
    decPackedFromNumber(reinterpret_cast<uint8_t *>(bytes.data()), static_cast<int32_t>(length), &scale,
                        rounded.c_ptr());
    return bytes;
}

template <class Decimal> [[nodiscard]] Decimal from_packed(std::string_view bytes, int scale) noexcept {
    bool is_good = !bytes.empty() && bytes.size() <= DEC_MAX_MATH / 2;
    const decimal exact = detail::access::make<detail::any_digits>(
        detail::exactly(is_good ? 2 * bytes.size() : 1), [&](decNumber *result, decContext *) {
            is_good = is_good &&
                      decPackedToNumber(detail::start_of(bytes), static_cast<int32_t>(bytes.size()), &scale, result);
            if (!is_good) decNumberZero(result);
        });
    return is_good ? Decimal(exact) : detail::failure<detail::rank_of<Decimal>>(DEC_Conversion_syntax);
}

// IEEE 754's binary integer decimal of 4, 8 or 16 bytes, little-endian. The longest is BSON's.
template <int D>
[[nodiscard]] std::string to_bid(const basic_decimal<D> &x,
                                 size_t length = detail::precision_of(D) > DECDOUBLE_Pmax ? 16 : 8) {
    using calls = detail::calls<detail::any_digits>;
    if (length != 4 && length != 8 && length != 16) return detail::refusal();
    std::string bytes(length, '\0');
    (length == 4   ? calls::to_bid32
     : length == 8 ? calls::to_bid64
                   : calls::to_bid128)(decimal(x).c_ptr(), bytes.data(), detail::current());
    if (detail::is_big_endian) std::reverse(bytes.begin(), bytes.end());
    return bytes;
}

template <class Decimal> [[nodiscard]] Decimal from_bid(std::string_view bytes) noexcept {
    using calls = detail::calls<detail::any_digits>;
    const size_t length = bytes.size();
    if (length != 4 && length != 8 && length != 16)
        return detail::failure<detail::rank_of<Decimal>>(DEC_Conversion_syntax);
    char own[16];
    for (size_t i = 0; i < length; i++) own[detail::is_big_endian ? length - 1 - i : i] = bytes[i];
    return Decimal(
        detail::access::make<detail::any_digits>(detail::exactly(DECQUAD_Pmax), [&](decNumber *result, decContext *) {
            (length == 4 ? calls::from_bid32 : length == 8 ? calls::from_bid64 : calls::from_bid128)(result, own);
        }));
}

} // namespace RDECIMAL_ABI
} // namespace rdec
