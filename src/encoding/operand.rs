//! How a caller's number is read.

use super::stored::Stored;
use crate::context::LIMIT;
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count};
use crate::number::{Finite, General, NoRoom, Number, Ordered, Pool, PoolSlice, Pooled, Small, Width};

/// A handle to a stored number, which fits one register or two.
///
/// A method that takes `digits` is for a number that [`Operand::fit`] has found to have no more. That is a constant, so a
/// type can override the method to do less work on a short number.
pub trait Operand: Copy {
    /// The coefficient where it lies.
    type View: Stored + Ordered;

    /// The most digits that the type holds.
    const MOST_DIGITS: i64 = LIMIT;

    /// True of an IEEE 754 format. Its numbers are all well formed, and none is longer than its context's precision.
    const IS_FIXED: bool = Self::MOST_DIGITS < LIMIT;

    /// The most digits that the type reads and writes by its shortest code.
    const SHORT_DIGITS: i64 = LIMB_DIGITS;

    fn is_finite(self) -> bool;

    fn view(self) -> Number<Self::View>;

    fn view_within(self, digits: i64) -> Finite<Self::View>;

    /// Meaningless unless the number is finite.
    fn view_finite(self) -> Finite<Self::View> {
        self.view_within(Self::MOST_DIGITS)
    }

    /// Whether all are finite, and sure to have at most so many digits. What passes for one bound passes for any greater.
    fn fit<const N: usize>(numbers: [Self; N], digits: i64) -> bool {
        numbers.iter().all(|number| number.is_finite() && number.digit_count() <= digits)
    }

    /// Whether the number has up to nine digits, as `short` has, and the same exponent.
    fn is_short_like(self, short: Self) -> bool {
        let digits = Small::OPERAND_DIGITS;
        Self::fit([self], digits) && self.exponent_within(digits) == short.exponent_within(digits)
    }

    /// Whether it is finite, with an exponent that is not above zero. It may err toward `false`.
    #[inline(always)]
    fn has_places(self) -> bool {
        self.is_finite() && self.view_finite().exponent <= 0
    }

    fn digit_count(self) -> i64 {
        self.view_finite().digits
    }

    fn exponent_within(self, digits: i64) -> i64 {
        self.view_within(digits).exponent
    }

    /// Decodes a number that fits the `OPERAND_DIGITS` of a width in registers.
    fn read<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let view = self.view_within(C::OPERAND_DIGITS);
        let coefficient = C::from_limbs(limb_count(view.digits), |index| view.coefficient.limb(index))?;
        Ok(view.map(|_| coefficient))
    }

    /// Decodes a number into one word. `digits` is at most 19.
    fn read_word(self, digits: i64) -> Finite<u64> {
        let view = self.view_within(digits);
        let upper = if digits.min(view.digits) > LIMB_DIGITS { view.coefficient.limb(1) } else { 0 };
        view.map(|coefficient| upper * BASE + coefficient.limb(0))
    }
}

/// The result is well formed, and no longer than the stored coefficient, whatever a C caller's units hold. So the
/// general width needs no other defence against them.
#[inline(always)]
pub fn decode(view: Finite<impl Stored>) -> Result<Finite<General>, NoRoom> {
    let coefficient = General::build(limb_count(view.digits), |limbs| {
        view.coefficient.fill_well_formed(limbs);
        Ok(())
    })?;
    Ok(Finite::new(view.sign, view.exponent, coefficient))
}

/// As [`decode`]. It takes one more limb from the pool than the digits need.
#[inline(always)]
pub fn decode_in<'pool, 'a>(
    pool: &'pool Pool<'a, u64>,
    view: Finite<impl Stored>,
) -> Result<Finite<Pooled<'pool, 'a>>, NoRoom> {
    let (coefficient, ()) = Pooled::filled(PoolSlice::new(pool, limb_count(view.digits))?, |limbs| {
        view.coefficient.fill_well_formed(limbs);
        Ok(())
    })?;
    Ok(Finite::new(view.sign, view.exponent, coefficient))
}
