//! The lengths, in limbs, at which each method takes over from the one before. Measured on AMD Zen 5.

#![forbid(unsafe_code)]

use super::radix::Radix;
use super::transform;

pub struct Thresholds {
    /// Karatsuba's method replaces the schoolbook's when the shorter factor is this long.
    pub karatsuba: usize,
    /// The vector transform replaces Karatsuba's method when the factors' mean length is this.
    pub transform: usize,
    /// The same, on a processor without vector kernels.
    pub portable_transform: usize,
    /// When this many limbs of a product are wanted, it is quicker to find the whole product than only those.
    pub short_product: usize,
    /// Newton's division takes over when the quotient and the divisor are both this long.
    pub newton_division: usize,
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
            }
        } else {
            Self {
                karatsuba: 48,
                transform: 90,
                portable_transform: 1500,
                short_product: 150,
                newton_division: 140,
            }
        }
    }

    /// Whether a transform is the quickest way to multiply factors of these lengths.
    pub fn favour_transform(&self, long: usize, short: usize) -> bool {
        let threshold = if transform::is_vectorised() { self.transform } else { self.portable_transform };
        long + short >= 2 * threshold && 2 * short >= threshold
    }
}
