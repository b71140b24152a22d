// Exact sums by group, and columns of scaled integers, as a database engine holds them.
#pragma once

#include "columns.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {

// What an accumulator gives, in 24 bytes. It takes memory from the library only once its total outgrows 38 digits, or
// it meets an infinity or a NaN.
class group_sum {
  public:
    group_sum() noexcept = default;
    group_sum(const group_sum &other) noexcept { *this += other; }
    group_sum(group_sum &&other) noexcept : state_(std::exchange(other.state_, {})) {}
    group_sum &operator=(group_sum other) noexcept { return std::swap(state_, other.state_), *this; }
    ~group_sum() { rdecGroupSumClear(&state_, 1); }

    template <int D> group_sum &operator+=(const basic_decimal<D> &x) noexcept {
        const auto *const number = x.c_ptr();
        if constexpr (D == detail::any_digits)
            detail::calls<D>::sum_by_group(&state_, 1, &number, nullptr, nullptr, 0, 1);
        else detail::calls<D>::sum_by_group(&state_, 1, number, nullptr, nullptr, 0, 1);
        return *this;
    }
    template <int D> group_sum &operator-=(const basic_decimal<D> &x) noexcept { return *this += -x; }

    group_sum &operator+=(const group_sum &other) noexcept {
        rdecGroupSumMerge(&state_, &other.state_);
        return *this;
    }

    // Whether it has had no term, as when SQL's SUM is NULL.
    [[nodiscard]] bool empty() const noexcept { return rdecGroupSumIsEmpty(&state_) != 0; }

    template <class Decimal> [[nodiscard]] Decimal total() const noexcept {
        constexpr int digits = detail::rank_of<Decimal>;
        return detail::access::make<digits>(detail::room{DECQUAD_Pmax}, [&](auto *result, decContext *set) {
            detail::calls<digits>::from_group_sum(result, &state_, set);
        });
    }

    // Those of an accumulator with the same terms.
    [[nodiscard]] std::string to_bytes() const {
        return detail::bytes_from(
            [&](uint8_t *bytes, size_t size) { return rdecGroupSumToBytes(&state_, bytes, size); });
    }

    // Nothing, unless a group's sum or an accumulator could have written them.
    [[nodiscard]] static std::optional<group_sum> from_bytes(std::string_view bytes) noexcept {
        std::optional<group_sum> result(group_sum{});
        if (!rdecGroupSumMergeBytes(result->c_ptr(), detail::start_of(bytes), bytes.size())) result.reset();
        return result;
    }

    [[nodiscard]] const rdecGroupSum *c_ptr() const noexcept { return &state_; }
    [[nodiscard]] rdecGroupSum *c_ptr() noexcept { return &state_; }

  private:
    rdecGroupSum state_ = {};
};

// Which sum each row goes to, and which rows count.
struct row_groups {
    // Without them, every row is in group 0.
    const uint32_t *groups = nullptr;
    // Arrow's bitmap, in which the first row has bit `offset`. Without it, every row is valid.
    const uint8_t *validity = nullptr;
    size_t offset = 0;
};

namespace detail {

template <class Sums> rdecGroupSum *sums_in(Sums &sums) noexcept {
    group_sum *const first = std::data(sums);
    return reinterpret_cast<rdecGroupSum *>(first);
}

// Arrow's own classes for 128 and 256 bits are such types too.
template <class Integer> constexpr size_t scaled_size() noexcept {
    constexpr size_t size = sizeof(Integer);
    constexpr bool is_other_number = std::is_floating_point_v<Integer> || std::is_unsigned_v<Integer> ||
                                     rank_of<Integer> > 0 || rank_of<Integer> < -1;
    static_assert(std::is_trivially_copyable_v<Integer> && !is_other_number &&
                      (size == 4 || size == 8 || size == 16 || size == 32),
                  "a scaled integer is two's complement of 4, 8, 16 or 32 bytes");
    return size;
}

} // namespace detail

// Adds each value to its group's element of `sums`, a contiguous range. Returns `count`, unless it stops at a row whose
// group has no sum: then it returns that row, with invalid_operation.
template <class Sums, int D>
size_t sum_by_group(Sums &&sums, const basic_decimal<D> *values, size_t count, row_groups rows = {}) noexcept {
    size_t taken = 0;
    detail::in_pieces<D>(count, [&](size_t start, size_t length) {
        if (taken < start) return;
        taken += detail::calls<D>::sum_by_group(
            detail::sums_in(sums), std::size(sums), detail::column<D>(values + start, length).get(),
            rows.groups ? rows.groups + start : nullptr, rows.validity, rows.offset + start, length);
    });
    if (taken < count) detail::current()->status |= DEC_Invalid_operation;
    return taken;
}

// The same for the values integer * 10^-scale, which need not be converted first.
template <class Sums, class Integer>
size_t sum_by_group(Sums &&sums, const Integer *integers, size_t count, int scale, row_groups rows = {}) noexcept {
    const size_t taken =
        rdecScaledSumByGroup(detail::sums_in(sums), std::size(sums), integers, detail::scaled_size<Integer>(), scale,
                             rows.groups, rows.validity, rows.offset, count);
    if (taken < count) detail::current()->status |= DEC_Invalid_operation;
    return taken;
}

// Writes a column of SQL's DECIMAL(precision, scale), rounded in the context's mode, and Arrow's bitmap unless that is
// null. A value that does not fit gives 0 in both, with invalid_operation. Returns how many do not.
template <int D, class Integer>
size_t to_column(const basic_decimal<D> *values, size_t count, int precision, int scale, Integer *integers,
                 uint8_t *validity = nullptr) noexcept {
    size_t nulls = 0;
    detail::in_pieces<D>(count, [&](size_t start, size_t length) {
        nulls +=
            detail::calls<D>::to_column(integers + start, detail::scaled_size<Integer>(), precision, scale,
                                        validity ? validity + start / 8 : nullptr,
                                        detail::column<D>(values + start, length).get(), length, detail::current());
    });
    return nulls;
}

// x * 10^scale, rounded in the context's mode. What is out of range gives 0, with invalid_operation.
template <class Integer, int D> [[nodiscard]] Integer to_scaled(const basic_decimal<D> &x, int scale) noexcept {
    if constexpr (detail::is_integer<Integer>) return detail::access::to_scaled<Integer>(x, scale);
    else {
        Integer integer;
        detail::calls<D>::to_scaled(&integer, detail::scaled_size<Integer>(), scale, detail::column<D>(&x, 1).get(), 1,
                                    detail::current());
        return integer;
    }
}

// integer * 10^-scale, which a fixed type rounds.
template <class Decimal, class Integer> [[nodiscard]] Decimal from_scaled(const Integer &integer, int scale) noexcept {
    constexpr int digits = detail::rank_of<Decimal>;
    if constexpr (detail::is_integer<Integer>) return Decimal::from_parts(integer, scale < -INT_MAX ? INT_MAX : -scale);
    else
        return detail::access::make<digits>(detail::exactly(77), [&](auto *result, decContext *set) {
            constexpr size_t size = detail::scaled_size<Integer>();
            if constexpr (digits == detail::any_digits)
                detail::calls<digits>::from_scaled(&result, &integer, size, scale, 1, set);
            else detail::calls<digits>::from_scaled(result, &integer, size, scale, 1, set);
        });
}

} // namespace RDECIMAL_ABI
} // namespace rdec
