// Exact sums, rounded once. A column is a pointer and a count, or a contiguous range such as a vector.
#pragma once

#include <iterator>
#include <optional>
#include <string>

#include "math.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// The decimal type that a range holds. There is none for a derived class, whose elements may lie further apart.
template <class Pointer> struct pointee {};
template <int Digits> struct pointee<basic_decimal<Digits> *> {
    using type = basic_decimal<Digits>;
};
template <int Digits> struct pointee<const basic_decimal<Digits> *> {
    using type = basic_decimal<Digits>;
};
template <class Range> using element_of = typename pointee<decltype(std::data(std::declval<const Range &>()))>::type;

// A column as the C functions take it. Numbers of fixed size already are one.
template <int Digits> class column {
  public:
    column(const basic_decimal<Digits> *values, size_t) noexcept
        : values_(reinterpret_cast<const typename calls<Digits>::type *>(values)) {}

    static constexpr bool is_ready() noexcept { return true; }
    auto get() const noexcept { return values_; }
    static constexpr size_t longest() noexcept { return precision_of(Digits); }

    // The most numbers that need no heap.
    static constexpr size_t local_count = SIZE_MAX;

  private:
    const typename calls<Digits>::type *values_;
};

template <> class column<any_digits> {
  public:
    column(const decimal *values, size_t count) noexcept
        : pointers_(count <= local_count ? local_ : new(std::nothrow) const decNumber *[count]) {
        for (size_t i = 0; pointers_ && i < count; i++) {
            pointers_[i] = values[i].c_ptr();
            if (values[i].digits() > longest_) longest_ = values[i].digits();
        }
    }
    column(const column &) = delete;
    column &operator=(const column &) = delete;
    ~column() {
        if (pointers_ != local_) delete[] pointers_;
    }

    bool is_ready() const noexcept { return pointers_ != nullptr; }
    const decNumber *const *get() const noexcept { return pointers_; }
    size_t longest() const noexcept { return static_cast<size_t>(longest_); }

    static constexpr size_t local_count = 64;

  private:
    const decNumber *local_[local_count] = {};
    const decNumber **pointers_;
    int longest_ = 0;
};

// Calls `take(start, length)` for pieces of a column that need no heap. All but the last have whole bytes of a bitmap.
template <int D, class Take> void in_pieces(size_t count, Take take) noexcept {
    constexpr size_t most = column<D>::local_count;
    for (size_t start = 0, length; start < count; start += length) {
        length = count - start < most ? count - start : most;
        take(start, length);
    }
}

// What a function writes that behaves as rdecAccumulatorToBytes does.
template <class Write> std::string bytes_from(Write write) {
    std::string bytes(write(nullptr, 0), '\0');
    if (!bytes.empty()) bytes.erase(0, bytes.size() - write(reinterpret_cast<uint8_t *>(bytes.data()), bytes.size()));
    return bytes;
}

inline const uint8_t *start_of(std::string_view bytes) noexcept {
    return reinterpret_cast<const uint8_t *>(bytes.data());
}

// The carries of any count of terms.
inline constexpr size_t carry_digits = 20;

} // namespace detail

template <int D> [[nodiscard]] basic_decimal<D> sum(const basic_decimal<D> *values, size_t count) noexcept {
    const detail::column<D> terms(values, count);
    if (!terms.is_ready()) return detail::failure<D>(DEC_Insufficient_storage);
    return detail::access::make<D>(
        detail::room{terms.longest() + detail::carry_digits},
        [&](auto *result, decContext *set) { detail::calls<D>::sum(result, terms.get(), count, set); });
}

template <int D>
[[nodiscard]] basic_decimal<D> dot(const basic_decimal<D> *a, const basic_decimal<D> *b, size_t count) noexcept {
    const detail::column<D> left(a, count), right(b, count);
    if (!left.is_ready() || !right.is_ready()) return detail::failure<D>(DEC_Insufficient_storage);
    const detail::room needed{left.longest() + right.longest() + detail::carry_digits};
    return detail::access::make<D>(needed, [&](auto *result, decContext *set) {
        detail::calls<D>::dot(result, left.get(), right.get(), count, set);
    });
}

template <class Range> [[nodiscard]] detail::element_of<Range> sum(const Range &values) noexcept {
    return rdec::sum(std::data(values), std::size(values));
}

// Ranges of different lengths give a NaN, with invalid_operation.
template <class A, class B, class = detail::element_of<B>>
[[nodiscard]] detail::element_of<A> dot(const A &a, const B &b) noexcept {
    if (std::size(a) == std::size(b)) return rdec::dot(std::data(a), std::data(b), std::size(a));
    return detail::failure<detail::rank_of<detail::element_of<A>>>(DEC_Invalid_operation);
}

// An exact running total of any of the types. It is 11 KB, uses no heap, and may be copied.
class accumulator {
  public:
    template <int D> accumulator &add(const basic_decimal<D> *values, size_t count) noexcept {
        detail::in_pieces<D>(count, [&](size_t start, size_t length) {
            detail::calls<D>::accumulate(&state_, detail::column<D>(values + start, length).get(), length);
        });
        return *this;
    }

    template <int D>
    accumulator &add_products(const basic_decimal<D> *a, const basic_decimal<D> *b, size_t count) noexcept {
        detail::in_pieces<D>(count, [&](size_t start, size_t length) {
            const detail::column<D> left(a + start, length), right(b + start, length);
            detail::calls<D>::accumulate_dot(&state_, left.get(), right.get(), length);
        });
        return *this;
    }

    template <class Range, class = detail::element_of<Range>> accumulator &add(const Range &values) noexcept {
        return add(std::data(values), std::size(values));
    }

    // Ranges of different lengths count as zero times infinity.
    template <class A, class B, class = detail::element_of<A>, class = detail::element_of<B>>
    accumulator &add_products(const A &a, const B &b) noexcept {
        if (std::size(a) == std::size(b)) return add_products(std::data(a), std::data(b), std::size(a));
        const decimal64 zero, infinity = detail::access::make<DECDOUBLE_Pmax>(detail::special::infinity);
        return add_products(&zero, &infinity, 1);
    }

    template <int D> accumulator &operator+=(const basic_decimal<D> &x) noexcept { return add(&x, 1); }
    template <int D> accumulator &operator-=(const basic_decimal<D> &x) noexcept { return *this += -x; }

    accumulator &operator+=(const accumulator &other) noexcept {
        rdecAccumulatorMerge(&state_, &other.state_);
        return *this;
    }

    template <class Decimal> [[nodiscard]] Decimal total() const noexcept {
        constexpr int digits = detail::rank_of<Decimal>;
        return detail::access::make<digits>(detail::room{DECQUAD_Pmax}, [&](auto *result, decContext *set) {
            detail::calls<digits>::from_accumulator(result, &state_, set);
        });
    }

    // The same terms give the same bytes, in any order and on every platform.
    [[nodiscard]] std::string to_bytes() const {
        return detail::bytes_from(
            [&](uint8_t *bytes, size_t size) { return rdecAccumulatorToBytes(&state_, bytes, size); });
    }

    // Nothing, unless to_bytes could have written them.
    [[nodiscard]] static std::optional<accumulator> from_bytes(std::string_view bytes) noexcept {
        std::optional<accumulator> result(accumulator{});
        if (!rdecAccumulatorFromBytes(result->c_ptr(), detail::start_of(bytes), bytes.size())) result.reset();
        return result;
    }

    [[nodiscard]] const rdecAccumulator *c_ptr() const noexcept { return &state_; }
    [[nodiscard]] rdecAccumulator *c_ptr() noexcept { return &state_; }

  private:
    rdecAccumulator state_ = {};
};

} // namespace RDECIMAL_ABI
} // namespace rdec
