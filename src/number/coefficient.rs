//! What the arithmetic asks of a coefficient.

use core::cmp::Ordering;

use super::discarded::{Discarded, Tail};
use super::powers::{LIMB_DIGITS, limb_count, limbs_and_digits, power, split, trailing_zeros};
use super::value::Finite;
use crate::limbs::NoRoom;

/// The one question that every form of a coefficient answers, even one that is still in a caller's encoding.
pub trait IsZero {
    fn is_zero(&self) -> bool;
}

/// A form in which coefficients can be compared.
pub trait Ordered: IsZero + Sized {
    /// Compares two coefficients with their first digits lined up, whatever their exponents.
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering;
}

/// A natural number that can be added and rounded.
pub trait Coefficient: IsZero + Sized {
    /// The most digits of an operand or a result. A sum may have one digit more until it is rounded.
    const CAPACITY: i64;

    /// True only of the widest width. It has no fallback, so it handles the rare cases, such as special
    /// values, as well as the long ones.
    const IS_GENERAL: bool = Self::CAPACITY == i64::MAX;

    /// True only of the narrowest width, which handles just the commonest cases. It checks a length by
    /// comparing the coefficient with a power of ten and does not read `Finite::digits`, so the optimiser can
    /// drop the counting of a decoded operand's digits.
    const COUNTS_LAZILY: bool = false;

    fn from_limb(limb: u64) -> Self;

    /// Zero has one digit.
    fn digits(&self) -> i64;

    /// `self.digits() > digits`, for a width that can tell without counting.
    #[inline(always)]
    fn is_longer_than(&self, digits: i64) -> bool {
        self.digits() > digits
    }

    /// A word with the same last decimal digit as the number, and so the same parity, which is all that
    /// rounding needs.
    fn low_word(&self) -> u64;

    /// Multiplies by `10^places`. The result must have at most `CAPACITY` digits.
    fn shift_left(self, places: i64) -> Result<Self, NoRoom>;

    /// Divides by `10^places`, and says what was cut off. `places` is from 1 to `CAPACITY`, and in the
    /// general width at most the number of digits.
    fn shift_right(self, places: i64) -> (Self, Discarded);

    /// `self + other` and false; or, if `subtract`, `|self - other|` and whether `other` was the greater.
    fn add_or_subtract(self, other: &Self, subtract: bool) -> Result<(Self, bool), NoRoom>;

    fn increment_if(self, increment: bool) -> Result<Self, NoRoom>;
}

/// The first digits of a quotient.
pub struct Quotient<C> {
    pub value: C,
    /// Whether the dividend is the lesser, with the operands' first digits lined up.
    pub is_below_one: bool,
    pub discarded: Discarded,
}

/// The remainder of an integer division, and the quotient's parity, by which remainder-near breaks a tie.
pub struct Residue<C> {
    pub value: C,
    pub quotient_is_odd: bool,
}

/// A coefficient into which operands are decoded and from which results are encoded. It is made of limbs of
/// 18 digits, and can also be multiplied and divided.
pub trait Width: Coefficient + Ordered {
    /// Holds any product.
    type Wide: Coefficient;

    /// Whether the limbs are so few, and their number so fixed, that the compiler keeps them in registers.
    const IS_IN_REGISTERS: bool = Self::CAPACITY <= 5 * LIMB_DIGITS;

    /// The most digits of an operand.
    const OPERAND_DIGITS: i64 = Self::CAPACITY;

    /// Builds a number of `count` limbs, which must fit `CAPACITY`. It calls `limb` once for each index, from
    /// the least significant.
    fn from_limbs(count: usize, limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom>;

    /// At least one limb; those at the top may be zero.
    fn limbs(&self) -> &[u64];

    fn widen(self) -> Self::Wide;

    /// `wide` must be within `CAPACITY`.
    fn narrow(wide: Self::Wide) -> Self;

    fn widening_mul(&self, other: &Self) -> Result<Self::Wide, NoRoom>;

    /// More than `digits` leading digits of a product whose other digits are not all zero, and how many those
    /// others are. `None` if finding only these is no quicker than finding the whole product, or leaves them
    /// in doubt.
    fn leading_product(&self, _other: &Self, _digits: i64) -> Result<Option<(Self::Wide, i64)>, NoRoom> {
        Ok(None)
    }

    /// The integer part of `a * 10^places / b`, on coefficients alone. `b` is not zero, and the
    /// shifted `a` has at least as many digits.
    fn quotient(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<(Self, Tail), NoRoom>;

    /// The first `digits` digits of `a / b`, where `digits <= CAPACITY` and neither coefficient is zero. Only
    /// the widths in registers implement it.
    fn leading_quotient(
        _a: &Finite<Self>,
        _b: &Finite<Self>,
        _digits: i64,
    ) -> Result<Quotient<Self>, NoRoom> {
        Err(NoRoom)
    }

    /// The remainder of the division that [`Width::quotient`] describes.
    #[inline(always)]
    fn remainder(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<Residue<Self>, NoRoom> {
        let (quotient, _) = Self::quotient(a, places, b)?;
        // The quotient and the divisor fit, so the dividend fits the width of their product.
        let dividend = a.coefficient.try_clone()?.widen().shift_left(places)?;
        let (value, _) = dividend.add_or_subtract(&quotient.widening_mul(&b.coefficient)?, true)?;
        Ok(Residue { value: Self::narrow(value), quotient_is_odd: quotient.low_word() % 2 == 1 })
    }

    /// The integer part of the square root of `radicand * 10^places`, which has `digits` digits, at least
    /// [`ROOT_GUARD_DIGITS`](super::root::inexact::ROOT_GUARD_DIGITS) fewer than `CAPACITY`. It is for narrow widths, and
    /// they may give up on any root.
    fn inexact_root(_radicand: &Finite<Self>, _places: i64, _digits: i64) -> Option<(Self, Discarded)> {
        None
    }

    /// The integer part of the square root of `self * 10^places`, which is not zero. The widths in registers give up
    /// on any root that is not exact.
    fn root(&self, _places: i64) -> Result<(Self, Tail), NoRoom> {
        Err(NoRoom)
    }

    /// The limb at `index`, or zero beyond the last.
    fn limb(&self, index: usize) -> u64 {
        self.limbs().get(index).copied().unwrap_or(0)
    }

    fn try_clone(&self) -> Result<Self, NoRoom> {
        let limbs = self.limbs();
        Self::from_limbs(limbs.len(), |index| limbs[index])
    }

    /// How many zeros end the coefficient, which is not zero.
    #[inline(always)]
    fn trailing_zeros(&self) -> i64 {
        trailing_zeros(self.limbs().iter().copied())
    }

    /// The number whose limbs `limb` supplies, modulo `10^digits`. `digits` is at least 1.
    fn from_last_digits(digits: i64, mut limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom> {
        if digits > Self::CAPACITY {
            return Err(NoRoom);
        }
        let (whole, partial) = limbs_and_digits(digits);
        Self::from_limbs(limb_count(digits), |index| {
            if index < whole { limb(index) } else { split(limb(index), partial).1 }
        })
    }

    /// `10^digits - 1`
    fn nines(digits: i64) -> Result<Self, NoRoom> {
        Self::from_last_digits(digits, |_| power(LIMB_DIGITS) - 1)
    }
}
