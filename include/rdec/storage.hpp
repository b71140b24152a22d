// Where a number lies, and how a C function's result gets there.
//
// An operation is called as `operation(result, set)`. It may be called more than once, and has no other effect.
#pragma once

#include <cstring>
#include <new>
#include <type_traits>
#include <utility>

#include "constant.hpp"
#include "context.hpp"

namespace rdec {
inline namespace RDECIMAL_ABI {
namespace detail {

// What a result of any precision needs. The formats of fixed precision ignore it.
struct room {
    // No operand is longer than this, and the result probably is not.
    size_t likely_digits;
    // A precision that overrides a lower one in the context, for a result that must not be rounded.
    size_t least_precision = 0;
};

constexpr room exactly(size_t digits) noexcept { return {digits, digits}; }

enum class special { infinity, quiet_nan, signaling_nan };

// Names a C function whose parameters are a result, its operands and a context.
template <auto Function> struct result_of {};

template <auto Function> inline constexpr bool has_twin = !std::is_null_pointer_v<decltype(by_value<Function>)>;

template <int Digits> class storage {
  public:
    using type = typename calls<Digits>::type;
    using value = typename calls<Digits>::value;

    constexpr storage() noexcept : value_(zero) {}
    constexpr explicit storage(const type &number) noexcept : value_(number) {}
    template <class Value, class = std::enable_if_t<std::is_same_v<Value, value>>>
    explicit storage(Value bytes) noexcept {
        std::memcpy(&value_, &bytes, sizeof bytes);
    }

    constexpr explicit storage(special kind) noexcept : value_() {
        invert(kind == special::infinity ? 0x78 : kind == special::quiet_nan ? 0x7c : 0x7e);
    }

    // The magnitude must fit.
    constexpr storage(const constant<Digits> &magnitude, bool is_negative) noexcept : value_(magnitude.encoded()) {
        if (is_negative) negate();
    }

    template <class Operation> storage(room, Operation operation) noexcept { operation(&value_, current()); }

    template <auto Function, class... Operands> storage(result_of<Function>, const Operands &...operands) noexcept {
        if constexpr (has_twin<Function>) *this = storage(by_value<Function>(operands.as_value()..., current()));
        else Function(&value_, operands.get()..., current());
    }

    // The present value is the first operand.
    template <auto Function> void update(const storage &other) noexcept {
        if constexpr (has_twin<Function>) *this = storage(result_of<Function>(), *this, other);
        else Function(&value_, &value_, &other.value_, current());
    }

    value as_value() const noexcept {
        value bytes;
        std::memcpy(&bytes, &value_, sizeof bytes);
        return bytes;
    }

    constexpr const type *get() const noexcept { return &value_; }
    constexpr type *get() noexcept { return &value_; }

    constexpr bool is_finite() const noexcept { return (first_byte() & 0x78) != 0x78; }
    constexpr bool is_nan() const noexcept { return (first_byte() & 0x7c) == 0x7c; }
    constexpr bool is_signaling() const noexcept { return (first_byte() & 0x7e) == 0x7e; }
    constexpr bool is_negative() const noexcept { return (first_byte() & 0x80) != 0; }
    constexpr void negate() noexcept { invert(0x80); }
    bool is_zero() const noexcept { return calls<Digits>::is_zero(&value_) != 0; }
    int digits() const noexcept { return static_cast<int>(calls<Digits>::digits(&value_)); }
    int exponent() const noexcept { return is_finite() ? calls<Digits>::exponent(&value_) : 0; }
    static constexpr size_t most_digits() noexcept { return precision_of(Digits); }

    // -1, 0 or 1, or 2 if either is a NaN.
    constexpr int compare(const storage &other) const noexcept {
        if (is_constant_evaluated() && !is_signaling() && !other.is_signaling()) return compare_constants(other);
        if constexpr (is_binary(Digits)) return calls<Digits>::compare(&value_, &other.value_, current());
        else {
            storage order;
            calls<Digits>::compare(&order.value_, &value_, &other.value_, current());
            return order.is_nan() ? 2 : order.is_negative() ? -1 : order.value_.bytes[constant<Digits>::byte_at(0)];
        }
    }

  private:
    using top = std::conditional_t<is_binary(Digits), uint64_t, uint8_t>;
    static constexpr size_t below_first_byte = 8 * sizeof(top) - 8;
    static constexpr type zero = constant<Digits>(0, 0).encoded();

    // DECUSE64 raises the C type's alignment to this, and may differ between source files.
    alignas(8) type value_;

    constexpr int compare_constants(const storage &other) const noexcept {
        if (is_nan() || other.is_nan()) return 2;
        const constant<Digits> x(value_), y(other.value_);
        const bool are_finite = is_finite() && other.is_finite();
        if (are_finite && x.is_zero() && y.is_zero()) return 0;
        const int order = is_negative() != other.is_negative() ? 1
                          : are_finite                         ? x.compare(y)
                                                               : other.is_finite() - is_finite();
        return is_negative() ? -order : order;
    }

    constexpr top first_byte() const noexcept { return static_cast<top>(top_of(value_) >> below_first_byte); }
    constexpr void invert(top bits) noexcept { top_of(value_) ^= static_cast<top>(bits << below_first_byte); }
};

template <> class storage<any_digits> {
  public:
    using type = decNumber;

    constexpr storage() noexcept : local_{1, 0, 0, {}} {}
    explicit storage(special kind) noexcept : storage() {
        local_.bits = kind == special::infinity ? DECINF : kind == special::quiet_nan ? DECNAN : DECSNAN;
    }
    explicit storage(const decNumber *source) noexcept : storage() {
        int32_t length;
        std::memcpy(&length, source, sizeof length);
        if (reserve(length)) decNumberCopy(writable(), source);
    }
    storage(const storage &other) noexcept : storage(other.get()) {}
    storage(storage &&other) noexcept { take(other); }
    ~storage() { release(); }

    storage &operator=(const storage &other) noexcept { return *this = storage(other); }
    storage &operator=(storage &&other) noexcept {
        if (this != &other) release(), take(other);
        return *this;
    }

    template <class Operation> storage(room needed, Operation operation) noexcept {
        if (is_local(needed)) operation(writable(), current());
        else compute(needed, operation);
    }

    template <auto Function, class... Operands> storage(result_of<Function>, const Operands &...operands) noexcept {
        if (are_local(operands...)) Function(writable(), operands.local()..., current());
        else compute_long<Function>(operands...);
    }

    template <auto Function> void update(const storage &other) noexcept {
        if (are_local(*this, other)) Function(writable(), local(), other.local(), current());
        else update_long<Function>(other);
    }

    const decNumber *get() const noexcept { return reinterpret_cast<const decNumber *>(&fields()); }

    bool is_finite() const noexcept { return (fields().bits & DECSPECIAL) == 0; }
    bool is_nan() const noexcept { return (fields().bits & (DECNAN | DECSNAN)) != 0; }
    bool is_signaling() const noexcept { return (fields().bits & DECSNAN) != 0; }
    bool is_negative() const noexcept { return (fields().bits & DECNEG) != 0; }
    void negate() noexcept { (heap_ ? *heap_ : local_).bits ^= DECNEG; }
    bool is_zero() const noexcept { return decNumberIsZero(&fields()); }
    int digits() const noexcept { return fields().digits; }
    int exponent() const noexcept { return fields().exponent; }
    size_t most_digits() const noexcept { return static_cast<size_t>(digits()); }

    int compare(const storage &other) const noexcept {
        // A NaN's payload might not fit `order`.
        if (is_nan() || other.is_nan()) {
            if (is_signaling() || other.is_signaling()) current()->status |= DEC_Invalid_operation;
            return 2;
        }
        storage order;
        decNumberCompare(order.writable(), get(), other.get(), current());
        return order.is_negative() ? -1 : static_cast<int>(order.local_.lsu[0]);
    }

  private:
    static constexpr int32_t local_digits = 54;

    // A decNumber whose size does not depend on the source file's DECNUMDIGITS.
    struct
#ifdef __GNUC__
        __attribute__((__may_alias__))
#endif
        number {
        int32_t digits, exponent;
        uint8_t bits;
        decNumberUnit lsu[(local_digits + DECDPUN - 1) / DECDPUN];
    };

    number local_;
    // If there is one, it is the value, and more units follow it.
    number *heap_ = nullptr;

    const number &fields() const noexcept { return heap_ ? *heap_ : local_; }
    decNumber *writable() noexcept { return reinterpret_cast<decNumber *>(heap_ ? heap_ : &local_); }

    const decNumber *local() const noexcept { return reinterpret_cast<const decNumber *>(&local_); }

    // Whether neither these numbers nor any result need the heap.
    template <class... Operands> static bool are_local(const Operands &...operands) noexcept {
        return (!operands.heap_ && ...) && is_local({});
    }

    template <auto Function, class... Operands> RDECIMAL_RARE void compute_long(const Operands &...operands) noexcept {
        compute({(operands.most_digits() + ...)},
                [&](decNumber *result, decContext *set) { Function(result, operands.get()..., set); });
    }

    template <auto Function> RDECIMAL_RARE void update_long(const storage &other) noexcept {
        *this = storage(result_of<Function>(), *this, other);
    }

    static int32_t at_most(size_t digits, int32_t limit) noexcept {
        return digits < static_cast<size_t>(limit) ? static_cast<int32_t>(digits) : limit;
    }

    static bool is_local(room needed) noexcept {
        const int32_t precision = current()->digits;
        return precision <= local_digits && needed.least_precision <= static_cast<size_t>(precision);
    }

    void release() noexcept {
        if (heap_) ::operator delete(std::exchange(heap_, nullptr));
    }

    // A load that is wider than the store before it has to wait, so volatile keeps a short number's fields apart.
    void copy_local(const storage &other) noexcept {
        constexpr int short_units = 3;
        const volatile number &from = other.local_;
        const int32_t length = from.digits;
        if (length > short_units * DECDPUN) {
            decNumberCopy(writable(), other.local());
            return;
        }
        local_.digits = length, local_.exponent = from.exponent, local_.bits = from.bits;
        for (int unit = 0; unit < short_units; unit++) local_.lsu[unit] = from.lsu[length > unit * DECDPUN ? unit : 0];
    }

    // There must be nothing on the heap. If the other's value is there, the other becomes zero.
    void take(storage &other) noexcept {
        if (!other.heap_) return copy_local(other);
        heap_ = std::exchange(other.heap_, nullptr);
        other.local_ = {1, 0, 0, {}};
    }

    // Discards the value. If memory has run out, the value becomes a NaN.
    bool reserve(int32_t digits) noexcept {
        release();
        if (digits <= local_digits) return true;
        const size_t more_units = static_cast<size_t>(digits - local_digits) / DECDPUN + 1;
        if (void *block = ::operator new(sizeof(number) + more_units * sizeof(decNumberUnit), std::nothrow)) {
            heap_ = ::new (block) number;
            return true;
        }
        local_ = {1, 0, DECNAN, {}};
        current()->status |= DEC_Insufficient_storage;
        return false;
    }

    // Whether a higher precision than that of `set` would have given the same. Rounding to a precision leaves every
    // digit in use, or the least exponent, unless it overflows; and what does not fit a precision is invalid.
    bool is_settled(const decContext &set) const noexcept {
        if (!is_finite()) return (set.status & (DEC_NaNs | DEC_Overflow)) == 0;
        return digits() < set.digits && exponent() > set.emin - set.digits + 1;
    }

    // The library needs room for the whole precision, so lower ones are tried first: memory then follows the result.
    // They grow eightfold and stop short of the last, which makes their cost a small part of the whole.
    template <class Operation> void compute(room needed, Operation operation) noexcept {
        decContext set = *current();
        const int32_t least = at_most(needed.least_precision, DEC_MAX_DIGITS);
        const int32_t precision = set.digits > least ? set.digits : least;
        set.digits = at_most(needed.likely_digits < local_digits ? local_digits : needed.likely_digits + 1, precision);
        for (;; set.digits = set.digits < precision / 32 ? set.digits * 8 : precision) {
            if (!reserve(set.digits)) return;
            set.status = 0;
            operation(writable(), &set);
            if (set.digits == precision || is_settled(set)) break;
        }
        current()->status |= set.status;
        if (heap_ && (digits() <= local_digits || digits() < set.digits / 2)) *this = storage(get());
    }
};

} // namespace detail
} // namespace RDECIMAL_ABI
} // namespace rdec
