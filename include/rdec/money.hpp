// Rounding to an increment, and splitting an amount.
#pragma once

#include <initializer_list>
#include <vector>

#include "columns.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {

// To a multiple of the increment, with its exponent. It is a NaN if the precision cannot hold that, or unless the
// increment is finite and above zero.
template <class X, class Y>
[[nodiscard]] detail::common<X, Y> round_to_increment(const X &x, const Y &increment,
                                                      rounding_mode mode = context::rounding()) noexcept {
    const detail::common<X, Y> &value = x, &step = increment;
    const detail::room needed{detail::access::of(value).most_digits() + detail::access::of(step).most_digits()};
    return detail::access::make<detail::widest<X, Y>()>(needed, [&](auto *result, decContext *set) {
        detail::common_calls<X, Y>::to_increment(result, value.c_ptr(), step.c_ptr(), detail::in_c(mode), set);
    });
}

namespace detail {

// Each part takes the place of its weight.
template <int D> void split_in_place(const basic_decimal<D> &amount, int places, std::vector<basic_decimal<D>> &parts) {
    if constexpr (D != any_digits) {
        auto *const column = reinterpret_cast<typename calls<D>::type *>(parts.data());
        calls<D>::split(column, amount.c_ptr(), places, column, parts.size(), current());
    } else {
        // No part is longer than the amount. An exponent may be as low as the precision allows, so that stays as it is.
        const int64_t asked = isfinite(amount) && amount ? int64_t{amount.exponent()} + amount.digits() + places : 1;
        const auto digits = static_cast<size_t>(asked >= 1 && asked <= context::precision() ? asked : 1);
        const size_t words =
            (offsetof(decNumber, lsu) + (digits / DECDPUN + 1) * sizeof(decNumberUnit)) / sizeof(uint64_t) + 1;
        std::vector<std::vector<uint64_t>> rooms(parts.size(), std::vector<uint64_t>(words));
        std::vector<decNumber *> results;
        std::vector<const decNumber *> weights;
        for (size_t i = 0; i < parts.size(); i++)
            results.push_back(reinterpret_cast<decNumber *>(rooms[i].data())), weights.push_back(parts[i].c_ptr());
        calls<D>::split(results.data(), amount.c_ptr(), places, weights.data(), parts.size(), current());
        for (size_t i = 0; i < parts.size(); i++) parts[i] = basic_decimal<D>(results[i]);
    }
}

} // namespace detail

// Parts of that many places that follow the weights, and sum to the amount exactly: the method of the largest
// remainder. The weights are integers, or decimals no wider than the amount. All parts are NaNs, with
// invalid_operation, if the amount has more places, or a weight is negative or not finite, or all are zero.
template <int D, class Weights = std::initializer_list<basic_decimal<D>>>
[[nodiscard]] std::vector<basic_decimal<D>> split(const basic_decimal<D> &amount, int places, const Weights &weights) {
    std::vector<basic_decimal<D>> parts;
    for (const auto &weight : weights) parts.push_back(weight);
    detail::split_in_place(amount, places, parts);
    return parts;
}

} // namespace RDECIMAL_ABI
} // namespace rdec
