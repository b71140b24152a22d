//! What rounding needs to know of the digits that were cut off, or never computed.

use super::powers::{WORD_DIGITS, as_fraction};

/// The sticky bit: whether the digits of a true result beyond those that were computed are all zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Tail {
    Zero,
    NonZero,
}

impl Tail {
    pub const fn new(non_zero: bool) -> Self {
        if non_zero { Self::NonZero } else { Self::Zero }
    }
}

/// What was cut off a coefficient, as a fraction of a unit in its last place, scaled by 10^19. Only its order
/// relative to the constants below has meaning: zero, below a half, a half, or above.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Discarded(u64);

impl Discarded {
    pub const NOTHING: Self = Self(0);
    pub const BELOW_HALF: Self = Self(Self::HALF.0 - 1);
    pub const HALF: Self = Self(10u64.pow(WORD_DIGITS as u32) / 2);
    pub const ABOVE_HALF: Self = Self(u64::MAX);

    /// A fraction that is neither zero nor a half.
    pub const fn beside_half(is_above: bool) -> Self {
        Self((is_above as u64).wrapping_neg() | 1)
    }

    /// The fraction `digits / 10^places`, for `places` from 1 to 19.
    pub fn of(digits: u64, places: i64) -> Self {
        Self(as_fraction(digits, places))
    }

    /// What was cut off `word` to leave `kept`. The remainder need not be found first, since the product is taken
    /// modulo 2^64.
    pub fn between(word: u64, kept: u64, places: i64) -> Self {
        Self(as_fraction(word, places).wrapping_sub(kept.wrapping_mul(2 * Self::HALF.0)))
    }

    /// `self`, or the next below it if `step` is 1.
    pub const fn less(self, step: u64) -> Self {
        Self(self.0.wrapping_sub(step))
    }

    /// How far `self` lies above `other`.
    pub const fn above(self, other: Self) -> u64 {
        self.0 - other.0
    }

    /// A value on the same side of a half as `remainder / divisor`, and zero only if that is. The divisor is
    /// below 2^62, so the sum cannot wrap past zero or 2^64.
    pub const fn of_remainder(remainder: u64, divisor: u64) -> Self {
        let excess = (2 * remainder).wrapping_sub(divisor);
        if remainder == 0 { Self::NOTHING } else { Self(Self::HALF.0.wrapping_add(excess)) }
    }

    /// Allows for further digits below those. Zero and a half are even, so setting the last bit moves a
    /// fraction off them and never across them.
    pub const fn followed_by(self, tail: Tail) -> Self {
        Self(self.0 | tail as u64)
    }

    /// What a fraction that is not zero lacks of one.
    pub const fn complement(self) -> Self {
        Self((2 * Self::HALF.0).wrapping_sub(self.0))
    }

    /// Whether it is below one, as it is unless [`Discarded::between`] was given a wrong quotient.
    pub const fn is_fraction(self) -> bool {
        self.0 < 2 * Self::HALF.0
    }

    pub const fn is_something(self) -> bool {
        self.0 != 0
    }

    pub const fn as_tail(self) -> Tail {
        Tail::new(self.is_something())
    }
}
