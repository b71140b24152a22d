//! Products of two double words.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use crate::limbs::word::{halves, join, mul_wide};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct QuadWord {
    pub high: u128,
    pub low: u128,
}

impl From<u128> for QuadWord {
    #[inline]
    fn from(low: u128) -> Self {
        Self { high: 0, low }
    }
}

/// For values below 2^255. A subtraction has no branch to mispredict.
impl Ord for QuadWord {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let high = self.high.wrapping_sub(other.high).wrapping_sub((self.low < other.low).into());
        select_unpredictable((high as i128) < 0, Ordering::Less, (self != other).cmp(&false))
    }
}

impl PartialOrd for QuadWord {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl QuadWord {
    pub const fn power_of_two(exponent: u32) -> Self {
        Self { high: 1u128.unbounded_shl(exponent.wrapping_sub(128)), low: 1u128.unbounded_shl(exponent) }
    }

    /// The floor of a quotient by `10^places`. It is slow, and meant for constants.
    pub const fn without_digits(self, places: u32) -> Self {
        if places == 0 {
            return self;
        }
        let (second, first) = halves(self.low);
        let upper = join((self.high % 10) as u64, second);
        let lower = join((upper % 10) as u64, first);
        Self { high: self.high / 10, low: join((upper / 10) as u64, (lower / 10) as u64) }
            .without_digits(places - 1)
    }

    #[inline]
    pub const fn product(a: u128, b: u128) -> Self {
        let ((a1, a0), (b1, b0)) = (halves(a), halves(b));
        let (carry, first) = halves(mul_wide(a0, b0));
        let (from_one, middle) = halves(mul_wide(a1, b0) + carry as u128);
        let (from_other, second) = halves(mul_wide(a0, b1) + middle as u128);
        Self { high: mul_wide(a1, b1) + from_one as u128 + from_other as u128, low: join(second, first) }
    }

    /// As [`Coefficient::add_or_subtract`](super::Coefficient::add_or_subtract), for values below 2^254.
    #[inline]
    pub fn add_or_subtract(self, other: Self, subtract: bool) -> (Self, bool) {
        let sum = self.wrapping_add(other.negated_if(subtract));
        let flipped = (sum.high as i128) < 0;
        (sum.negated_if(flipped), flipped)
    }

    #[inline]
    fn wrapping_add(self, other: Self) -> Self {
        let (low, carries) = self.low.overflowing_add(other.low);
        Self { high: self.high.wrapping_add(other.high).wrapping_add(carries.into()), low }
    }

    #[inline]
    fn negated_if(self, negate: bool) -> Self {
        let (low, borrows) = 0u128.overflowing_sub(self.low);
        let high = 0u128.wrapping_sub(self.high).wrapping_sub(borrows.into());
        Self {
            high: select_unpredictable(negate, high, self.high),
            low: select_unpredictable(negate, low, self.low),
        }
    }
}
