//! Coefficients of up to 18 digits, in one word.

use core::cmp::Ordering;
use core::hint::select_unpredictable;
use core::slice;

use super::coefficient::{Coefficient, IsZero, Ordered, Quotient, Residue, Width};
use super::discarded::{Discarded, Tail};
use super::powers::{BASE, LIMB_DIGITS, digit_count, divide_half_limb, power, split};
use super::value::Finite;
use crate::limbs::NoRoom;
use crate::limbs::word::{div_wide, halves, mul_wide};

impl IsZero for u64 {
    fn is_zero(&self) -> bool {
        *self == 0
    }
}

/// The coefficient with zeros appended, up to 18 digits.
pub(super) fn filled(finite: &Finite<u64>) -> u64 {
    finite.coefficient.wrapping_mul(power(LIMB_DIGITS - finite.digits))
}

/// Whether a word has exactly 18 digits. A non-zero result of [`filled`] does, unless a C caller's operand
/// had a wrong `digits` field. Division checks it so that such an operand cannot make the processor trap.
#[inline]
pub(super) fn is_full(word: u64) -> bool {
    (BASE / 10..BASE).contains(&word)
}

impl Ordered for u64 {
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        filled(a).cmp(&filled(b))
    }
}

impl Coefficient for u64 {
    const CAPACITY: i64 = LIMB_DIGITS;

    fn from_limb(limb: u64) -> Self {
        limb
    }

    #[inline]
    fn digits(&self) -> i64 {
        digit_count(*self)
    }

    #[inline]
    fn is_longer_than(&self, digits: i64) -> bool {
        digits < 1 || *self >= power(digits.min(LIMB_DIGITS + 1))
    }

    fn low_word(&self) -> u64 {
        *self
    }

    fn shift_left(self, places: i64) -> Result<Self, NoRoom> {
        Ok(self * power(places))
    }

    #[inline(always)]
    fn shift_right(self, places: i64) -> (Self, Discarded) {
        let (kept, _) = split(self, places);
        (kept, Discarded::between(self, kept, places))
    }

    fn add_or_subtract(self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let sum = self.wrapping_add(select_unpredictable(subtract, other.wrapping_neg(), *other)) as i64;
        Ok((sum.unsigned_abs(), sum < 0))
    }

    fn increment_if(self, increment: bool) -> Result<Self, NoRoom> {
        Ok(self + u64::from(increment))
    }
}

/// [`Coefficient::shift_right`] for up to nine digits and nine places.
pub fn cut_half_limb(half: u64, places: i64) -> (u64, Discarded) {
    let kept = divide_half_limb(half, places);
    (kept, Discarded::between(half, kept, places))
}

/// The quotient and remainder of `a * 10^places` by `b`, if the quotient has at most 18 digits.
#[inline(always)]
fn divide(a: &Finite<u64>, places: i64, b: &Finite<u64>) -> Result<(u64, u64), NoRoom> {
    if a.digits + places - b.digits >= LIMB_DIGITS {
        return Err(NoRoom);
    }
    // The power of ten is applied in two parts that each fit a word. `a` is first filled to 18 digits, and by
    // the test above fewer places remain than the divisor has digits.
    let first = places.min(LIMB_DIGITS - a.digits);
    let (high, low) = halves(mul_wide(a.coefficient * power(first), power(places - first)));
    // The quotient fits a word unless a C caller's operand had a wrong `digits` field, and that must not make
    // the processor trap.
    if high < b.coefficient { Ok(div_wide(high, low, b.coefficient)) } else { Err(NoRoom) }
}

impl Width for u64 {
    type Wide = u128;

    fn from_limbs(_: usize, mut limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom> {
        Ok(limb(0))
    }

    fn limbs(&self) -> &[u64] {
        slice::from_ref(self)
    }

    fn widen(self) -> u128 {
        self.into()
    }

    fn narrow(wide: u128) -> Self {
        wide as u64
    }

    fn widening_mul(&self, other: &Self) -> Result<u128, NoRoom> {
        Ok(mul_wide(*self, *other))
    }

    #[inline(always)]
    fn quotient(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<(Self, Tail), NoRoom> {
        let (quotient, remainder) = divide(a, places, b)?;
        Ok((quotient, Tail::new(remainder != 0)))
    }

    #[inline]
    fn leading_quotient(a: &Finite<Self>, b: &Finite<Self>, digits: i64) -> Result<Quotient<Self>, NoRoom> {
        let (a, b) = (filled(a), filled(b));
        let is_below_one = a < b;
        let (high, low) = halves(mul_wide(a, power(digits - 1 + i64::from(is_below_one))));
        if !is_full(a) || !is_full(b) {
            return Err(NoRoom);
        }
        let (value, remainder) = div_wide(high, low, b);
        Ok(Quotient { value, is_below_one, discarded: Discarded::of_remainder(remainder, b) })
    }

    #[inline(always)]
    fn remainder(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<Residue<Self>, NoRoom> {
        let (quotient, value) = divide(a, places, b)?;
        Ok(Residue { value, quotient_is_odd: quotient % 2 == 1 })
    }
}
