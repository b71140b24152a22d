//! The lengths, in limbs, at which each method takes over from the one before. Measured on AMD Zen 5.

#![forbid(unsafe_code)]

use super::radix::Radix;
use super::transform;

pub struct Thresholds {
    /// Of the shorter factor.
    pub karatsuba: usize,
    /// Of the mean of the factors, with and without vector instructions.
    pub transform: usize,
    pub portable_transform: usize,
    /// Of a product's wanted half, from which it is quicker to find the whole product.
    pub short_product: usize,
    /// Of the shorter of quotient and divisor.
    pub newton_division: usize,
    /// Of the root.
    pub newton_root: usize,
}

impl Thresholds {
    pub const fn of<R: Radix>() -> Self {
        if R::IS_DECIMAL {
            Self {
                karatsuba: 64,
                transform: 90,
                portable_transform: 1500,
                short_product: 200,
                newton_division: 500,
                newton_root: 1000,
            }
        } else {
            Self {
                karatsuba: 48,
                transform: 90,
                portable_transform: 1500,
                short_product: 150,
                newton_division: 140,
                newton_root: 8,
            }
        }
    }

    pub fn favour_transform(&self, long: usize, short: usize) -> bool {
        let threshold = if transform::is_vectorised() { self.transform } else { self.portable_transform };
        long + short >= 2 * threshold && 2 * short >= threshold
    }
}
