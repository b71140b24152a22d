//! Products and quotients of two-word values.

#![forbid(unsafe_code)]

use core::hint::select_unpredictable;

pub use crate::arch::word::div_wide;
use crate::hint::cold_path;

/// The decimal radix.
pub const BASE: u64 = 1_000_000_000_000_000_000;

pub const fn mul_wide(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

pub const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << 64 | low as u128
}

/// The high and the low word.
pub const fn halves(value: u128) -> (u64, u64) {
    ((value >> 64) as u64, value as u64)
}

/// A divisor prepared for division by multiplication (Möller and Granlund, 2011).
#[derive(Clone, Copy, Debug)]
pub struct Reciprocal {
    /// The divisor, shifted left by `shift` until its top bit is set.
    normalised: u64,
    shift: u32,
    /// `(2^128 - 1) / normalised - 2^64`
    inverse: u64,
}

impl Reciprocal {
    /// Meant for constants: at run time this takes a slow division.
    pub const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let normalised = divisor << shift;
        Self { normalised, shift, inverse: (u128::MAX / normalised as u128) as u64 }
    }

    /// The quotient, which must fit a word, and the remainder.
    #[cfg_attr(not(for_size), inline(always))]
    pub fn div_rem(self, value: u128) -> (u64, u64) {
        debug_assert!(halves(value).0 < self.normalised >> self.shift);
        let value = value << (self.shift % 64);
        let (high, low) = halves(value);
        let (estimate, fraction) = halves(mul_wide(high, self.inverse).wrapping_add(value));
        let mut quotient = estimate.wrapping_add(1);
        let mut remainder = low.wrapping_sub(quotient.wrapping_mul(self.normalised));
        let too_large = remainder > fraction;
        quotient = quotient.wrapping_sub(u64::from(too_large));
        remainder = select_unpredictable(too_large, remainder.wrapping_add(self.normalised), remainder);
        if remainder >= self.normalised {
            cold_path();
            quotient += 1;
            remainder -= self.normalised;
        }
        (quotient, remainder >> self.shift)
    }
}

/// The quotient, which must fit a word, and the remainder of `value` by 10^18.
#[cfg_attr(not(for_size), inline(always))]
pub fn split_base(value: u128) -> (u64, u64) {
    const { Reciprocal::new(BASE) }.div_rem(value)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config::with_cases(20_000))]

    #[test]
    fn a_reciprocal_divides(divisor in 1u64.., quotient: u64, rest in 0..3u64) {
        let remainder = rest % divisor;
        let value = mul_wide(quotient, divisor) + u128::from(remainder);
        assert_eq!(Reciprocal::new(divisor).div_rem(value), (quotient, remainder));
    }
}
