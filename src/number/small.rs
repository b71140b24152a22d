//! Operands of up to nine digits, as sums of money are: even their products fit one word.

use core::cmp::Ordering;
use core::slice;

use super::coefficient::{Coefficient, IsZero, Ordered, Quotient, Residue, Width};
use super::discarded::{Discarded, Tail};
use super::powers::LIMB_DIGITS;
use super::value::Finite;
use crate::limbs::NoRoom;

/// The narrowest width. Its arithmetic is that of `u64`, but factors have at most nine digits, so a product
/// needs no second word. An operand that is not multiplied may have 18.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Small(pub u64);

fn as_word(finite: &Finite<Small>) -> Finite<u64> {
    finite.map(|small| small.0)
}

impl IsZero for Small {
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

impl Ordered for Small {
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering {
        u64::compare_leading(&as_word(a), &as_word(b))
    }
}

impl Coefficient for Small {
    const CAPACITY: i64 = LIMB_DIGITS;
    const COUNTS_LAZILY: bool = true;

    fn from_limb(limb: u64) -> Self {
        Self(limb)
    }

    #[inline]
    fn digits(&self) -> i64 {
        self.0.digits()
    }

    #[inline]
    fn is_longer_than(&self, digits: i64) -> bool {
        self.0.is_longer_than(digits)
    }

    fn low_word(&self) -> u64 {
        self.0
    }

    fn shift_left(self, places: i64) -> Result<Self, NoRoom> {
        self.0.shift_left(places).map(Self)
    }

    fn shift_right(self, places: i64) -> (Self, Discarded) {
        let (kept, discarded) = self.0.shift_right(places);
        (Self(kept), discarded)
    }

    fn add_or_subtract(self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom> {
        let (sum, flipped) = self.0.add_or_subtract(&other.0, subtract)?;
        Ok((Self(sum), flipped))
    }

    fn increment_if(self, increment: bool) -> Result<Self, NoRoom> {
        self.0.increment_if(increment).map(Self)
    }
}

impl Width for Small {
    type Wide = Self;

    const OPERAND_DIGITS: i64 = LIMB_DIGITS / 2;

    fn from_limbs(_: usize, mut limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom> {
        Ok(Self(limb(0)))
    }

    fn limbs(&self) -> &[u64] {
        slice::from_ref(&self.0)
    }

    fn widen(self) -> Self {
        self
    }

    fn narrow(wide: Self) -> Self {
        wide
    }

    /// Each factor has at most `OPERAND_DIGITS` digits, so the product is below 10^18.
    fn widening_mul(&self, other: &Self) -> Result<Self, NoRoom> {
        Ok(Self(self.0 * other.0))
    }

    fn quotient(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<(Self, Tail), NoRoom> {
        let (quotient, tail) = u64::quotient(&as_word(a), places, &as_word(b))?;
        Ok((Self(quotient), tail))
    }

    #[inline]
    fn leading_quotient(a: &Finite<Self>, b: &Finite<Self>, digits: i64) -> Result<Quotient<Self>, NoRoom> {
        let Quotient { value, is_below_one, discarded } =
            u64::leading_quotient(&as_word(a), &as_word(b), digits)?;
        Ok(Quotient { value: Self(value), is_below_one, discarded })
    }

    fn remainder(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<Residue<Self>, NoRoom> {
        let Residue { value, quotient_is_odd } = u64::remainder(&as_word(a), places, &as_word(b))?;
        Ok(Residue { value: Self(value), quotient_is_odd })
    }
}
