//! What the arithmetic asks of a coefficient.

use core::cmp::Ordering;

use super::discarded::{Discarded, Tail};
use super::powers::{LIMB_DIGITS, limb_count, limbs_and_digits, power, split, trailing_zeros};
use super::value::Finite;
use crate::limbs::NoRoom;

/// Any form of a coefficient, a caller's stored one included.
pub trait IsZero {
    fn is_zero(&self) -> bool;
}

/// A form in which coefficients can be compared.
pub trait Ordered: IsZero + Sized {
    /// Compares two coefficients with their first digits lined up, whatever their exponents.
    fn compare_leading(a: &Finite<Self>, b: &Finite<Self>) -> Ordering;
}

/// A coefficient that lies in a caller's operand.
pub trait InPlace: Ordered + Copy {
    /// The value of the last three digits.
    fn last_triple(self) -> u32;
}

/// A natural number that can be added and rounded.
pub trait Coefficient: IsZero + Sized {
    /// The most digits of an operand or a result. A sum may carry into one digit more, on its way
    /// to being rounded.
    const CAPACITY: i64;

    /// True of the one width that has no next: it takes on the rare cases as well as the long ones.
    const IS_GENERAL: bool = Self::CAPACITY == i64::MAX;

    /// True of the first width, which takes on only the commonest cases. It never asks for a
    /// coefficient's length where a comparison will do, so that an encoded number's need not be counted.
    const COUNTS_LAZILY: bool = false;

    fn from_limb(limb: u64) -> Self;

    /// Zero has one digit.
    fn digits(&self) -> i64;

    /// `self.digits() > digits`, for a width that can tell without counting.
    #[inline(always)]
    fn is_longer_than(&self, digits: i64) -> bool {
        self.digits() > digits
    }

    /// A word that ends in the same digit.
    fn low_word(&self) -> u64;

    /// Appends zeros. The result must be within `CAPACITY`.
    fn shift_left(self, places: i64) -> Result<Self, NoRoom>;

    /// Cuts off from one digit to `CAPACITY`; in the general width, no more than there are.
    fn shift_right(self, places: i64) -> (Self, Discarded);

    /// `self + other`, or `|self - other|` and whether `other` was the greater.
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

/// What is left of an integer division.
pub struct Residue<C> {
    pub value: C,
    pub quotient_is_odd: bool,
}

/// A coefficient in which operands arrive and results leave: limbs of 18 digits, which can also be
/// multiplied and divided.
pub trait Width: Coefficient + Ordered {
    /// Holds any product.
    type Wide: Coefficient;

    /// Whether the limbs are a fixed few.
    const IS_IN_REGISTERS: bool = Self::CAPACITY <= 5 * LIMB_DIGITS;

    /// The most digits of an operand.
    const OPERAND_DIGITS: i64 = Self::CAPACITY;

    /// Takes `count` limbs, within `CAPACITY`, from `limb`, in order from the least significant.
    fn from_limbs(count: usize, limb: impl FnMut(usize) -> u64) -> Result<Self, NoRoom>;

    /// At least one limb; those at the top may be zero.
    fn limbs(&self) -> &[u64];

    fn widen(self) -> Self::Wide;

    /// `wide` must be within `CAPACITY`.
    fn narrow(wide: Self::Wide) -> Self;

    fn widening_mul(&self, other: &Self) -> Result<Self::Wide, NoRoom>;

    /// The leading digits of an inexact product, more than `digits` of them, and how many places lie below.
    /// `None` if that is no quicker than the whole product, or cannot be sure.
    #[inline(always)]
    fn leading_product(&self, _other: &Self, _digits: i64) -> Result<Option<(Self::Wide, i64)>, NoRoom> {
        Ok(None)
    }

    /// The integer part of `a * 10^places / b`, on coefficients alone. `b` is not zero, and the
    /// shifted `a` has at least as many digits.
    fn quotient(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<(Self, Tail), NoRoom>;

    /// The first `digits` digits of `a / b`, at most `CAPACITY`, for coefficients other than zero. Only the
    /// widths in registers have this.
    #[inline(always)]
    fn leading_quotient(
        _a: &Finite<Self>,
        _b: &Finite<Self>,
        _digits: i64,
    ) -> Result<Quotient<Self>, NoRoom> {
        Err(NoRoom)
    }

    /// What [`Width::quotient`] leaves.
    #[inline(always)]
    fn remainder(a: &Finite<Self>, places: i64, b: &Finite<Self>) -> Result<Residue<Self>, NoRoom> {
        let (quotient, _) = Self::quotient(a, places, b)?;
        // The quotient and the divisor fit, so the dividend fits the width of their product.
        let dividend = a.coefficient.try_clone()?.widen().shift_left(places)?;
        let (value, _) = dividend.add_or_subtract(&quotient.widening_mul(&b.coefficient)?, true)?;
        Ok(Residue { value: Self::narrow(value), quotient_is_odd: quotient.low_word() % 2 == 1 })
    }

    /// The integer part of the root of `self * 10^places`, which is not zero. A width of one or two limbs
    /// finds only roots that fill it.
    #[inline(always)]
    fn root(&self, _places: i64) -> Result<(Self, Tail), NoRoom> {
        Err(NoRoom)
    }

    /// Zero beyond the last limb.
    #[inline(always)]
    fn limb(&self, index: usize) -> u64 {
        self.limbs().get(index).copied().unwrap_or(0)
    }

    #[inline(always)]
    fn try_clone(&self) -> Result<Self, NoRoom> {
        let limbs = self.limbs();
        Self::from_limbs(limbs.len(), |index| limbs[index])
    }

    /// The zeros that end a coefficient other than zero.
    #[inline(always)]
    fn trailing_zeros(&self) -> i64 {
        trailing_zeros(self.limbs().iter().copied())
    }

    /// A number of `digits` digits, at least 1: the last digits of those that `limb` supplies.
    #[inline(always)]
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
    #[inline(always)]
    fn nines(digits: i64) -> Result<Self, NoRoom> {
        Self::from_last_digits(digits, |_| power(LIMB_DIGITS) - 1)
    }
}
