//! A view of a finite decimal number that is not zero, and the facts that can be read off its digits.

use core::cmp::Ordering;

use crate::limbs::word::mul_wide;
use crate::limbs::{Buffer, DecimalRadix, NoRoom, div_limb, is_zero, significant, sub_assign};
use crate::number::powers::{LIMB_DIGITS, digit_count, limbs_and_digits, power, split, trailing_zeros};
use crate::number::{Finite, Width};

/// Decimal limbs, inline for every precision that the short tiers serve.
pub type DecimalLimbs = Buffer<12>;

pub const ONE_BIT: u64 = 1 << 20;

/// Just above `log2(10)`, in units of `1 / ONE_BIT`.
pub const BITS_PER_DIGIT: u64 = 3_483_295;

/// An upper bound on `digits * log2(10)`, too large by less than one bit plus a millionth of the value.
pub fn bits_for(digits: u64) -> u64 {
    (digits * BITS_PER_DIGIT).div_ceil(ONE_BIT)
}

#[derive(Clone, Copy, Debug)]
pub struct DecimalView<'a> {
    pub negative: bool,
    /// Decimal limbs; the top one is not zero.
    pub limbs: &'a [u64],
    pub exponent: i64,
    /// The exponent of the leading digit.
    pub adjusted: i64,
}

impl<'a> DecimalView<'a> {
    pub const ONE: Self = Self::whole(&[1]);

    /// A number from 1 to 9.
    pub const fn whole(digit: &'a [u64; 1]) -> Self {
        Self { negative: false, limbs: digit, exponent: 0, adjusted: 0 }
    }

    /// `limbs` may have high zero limbs, but is not zero.
    #[inline]
    pub fn new(negative: bool, limbs: &'a [u64], exponent: i64) -> Self {
        let limbs = significant(limbs);
        let digits = (limbs.len() as i64 - 1) * LIMB_DIGITS + digit_count(limbs[limbs.len() - 1]);
        Self { negative, limbs, exponent, adjusted: exponent + digits - 1 }
    }

    pub fn of<C: Width>(finite: &'a Finite<C>) -> Self {
        Self::new(finite.sign.is_negative(), finite.coefficient.limbs(), finite.exponent)
    }

    pub fn digits(self) -> i64 {
        self.adjusted - self.exponent + 1
    }

    /// The number times `10^places`.
    pub fn scaled(self, places: i64) -> Self {
        Self { exponent: self.exponent + places, adjusted: self.adjusted + places, ..self }
    }

    #[inline]
    pub fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// The top limb, the weight of its leading digit, and the other limbs.
    #[inline]
    fn split_top(self) -> (u64, u64, &'a [u64]) {
        let (rest, top) = self.limbs.split_at(self.limbs.len() - 1);
        (top[0], power(self.digits() - 1 - rest.len() as i64 * LIMB_DIGITS), rest)
    }

    pub fn is_power_of_ten(self) -> bool {
        let (top, weight, rest) = self.split_top();
        top == weight && is_zero(rest)
    }

    #[inline]
    pub fn has_magnitude_one(self) -> bool {
        self.adjusted == 0 && self.is_power_of_ten()
    }

    /// Compares the magnitude.
    #[inline]
    pub fn against_one(self) -> Ordering {
        if self.has_magnitude_one() { Ordering::Equal } else { (2 * self.adjusted + 1).cmp(&0) }
    }

    #[inline]
    pub fn is_integer(self) -> bool {
        self.exponent >= 0 || self.adjusted >= 0 && self.trailing_zeros() >= -self.exponent
    }

    /// False if the top limb alone shows that the magnitude is not within `10^-places` of one.
    #[inline]
    pub fn may_be_near_one(self, places: i64) -> bool {
        let (top, weight, _) = self.split_top();
        match self.adjusted {
            0 => mul_wide(top - weight, power(places)) < u128::from(weight),
            -1 => mul_wide(10 * weight - 1 - top, power(places)) < u128::from(10 * weight),
            _ => false,
        }
    }

    /// The coefficient of `||x| - 1|` at this number's exponent, for a magnitude in [0.1, 2).
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    pub fn distance_from_one(self) -> Result<DecimalLimbs, NoRoom> {
        let (top, weight, rest) = self.split_top();
        let mut distance;
        if self.adjusted == 0 {
            distance = DecimalLimbs::from_slice(self.limbs)?;
            distance[rest.len()] = top - weight;
        } else {
            distance = DecimalLimbs::zeroed(self.limbs.len())?;
            let borrow = sub_assign::<DecimalRadix>(&mut distance[..rest.len()], rest);
            distance[rest.len()] = 10 * weight - top - u64::from(borrow);
        }
        Ok(distance)
    }

    /// Drops the limbs that lie wholly beyond `places` decimal places. Returns the others, and the exponent
    /// of the lowest.
    pub fn limbs_within(self, places: u64) -> (&'a [u64], i64) {
        if self.exponent >= -(places as i64) {
            return (self.limbs, self.exponent);
        }
        let beyond = (-self.exponent - places as i64) as u64 / LIMB_DIGITS as u64;
        let dropped = self.limbs.len().min(beyond as usize);
        (&self.limbs[dropped..], self.exponent + dropped as i64 * LIMB_DIGITS)
    }

    #[inline]
    pub fn trailing_zeros(self) -> i64 {
        trailing_zeros(self.limbs.iter().copied())
    }

    /// The coefficient divided by `10^count`, where `count` is less than its number of digits.
    #[inline(never)]
    pub fn without_digits(self, count: i64) -> Result<DecimalLimbs, NoRoom> {
        let mut limbs = DecimalLimbs::from_slice(&self.limbs[(count / LIMB_DIGITS) as usize..])?;
        if count % LIMB_DIGITS != 0 {
            div_limb::<DecimalRadix>(&mut limbs, power(count % LIMB_DIGITS));
            limbs.trim();
        }
        Ok(limbs)
    }

    /// The number without its fraction, if it is below `10^18`.
    #[inline(never)]
    pub fn whole_part(self) -> Option<i64> {
        (self.adjusted < LIMB_DIGITS).then(|| {
            let magnitude = (self.digits_from((-self.exponent).max(0)) * power(self.exponent.max(0))) as i64;
            if self.negative { -magnitude } else { magnitude }
        })
    }

    /// The magnitude without its fraction, or `10^15` if that is less.
    #[inline]
    pub fn whole_magnitude(self) -> i64 {
        self.whole_part().map_or(i64::MAX, i64::abs).min(10i64.pow(15))
    }

    /// The coefficient divided by `10^low`, modulo 10^18.
    #[inline]
    pub fn digits_from(self, low: i64) -> u64 {
        let limb = |index: usize| self.limbs.get(index).copied().unwrap_or(0);
        let (index, within) = limbs_and_digits(low);
        split(limb(index), within).0 + split(limb(index + 1), within).1 * power(LIMB_DIGITS - within)
    }
}
