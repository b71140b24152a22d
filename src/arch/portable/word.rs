//! Arithmetic on one and two words.

/// The quotient and remainder of `high * 2^64 + low` by `divisor`. The quotient must fit a word, which means
/// `high < divisor`.
pub fn div_wide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    debug_assert!(high < divisor);
    let quotient = ((u128::from(high) << 64 | u128::from(low)) / u128::from(divisor)) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(divisor)))
}

/// `sum + a * b`, which must not overflow.
pub fn mul_add(sum: u128, a: u64, b: u64) -> u128 {
    sum + u128::from(a) * u128::from(b)
}

/// [`mul_add`] for factors in two's complement.
pub fn signed_mul_add(sum: i128, a: u64, b: u64) -> i128 {
    sum + i128::from(a.cast_signed()) * i128::from(b.cast_signed())
}

/// `sum + a * b` modulo 2^128, and `overflows` plus the carry out of that sum.
pub fn mul_add_counting(sum: u128, overflows: u64, a: u64, b: u64) -> (u128, u64) {
    let (sum, overflowed) = sum.overflowing_add(u128::from(a) * u128::from(b));
    (sum, overflows + u64::from(overflowed))
}
