//! How a caller's number is read.

use crate::encoding::triples::Stored;
#[cfg(decdpun = "3")]
use crate::encoding::units::Unit;
#[cfg(any(decdpun = "3", decdpun = "18"))]
use crate::encoding::units::Units;
use crate::hint::cold_path;
use crate::number::powers::{LIMB_DIGITS, limb_count};
use crate::number::{Finite, General, InPlace, NoRoom, Number, Pool, PoolSlice, Pooled, Sign, Small, Width};

/// How the longer of two operands can be read.
pub enum Size {
    /// Both fit [`Operand::SHORT_DIGITS`].
    Short,
    /// Both fit [`Operand::WORD_DIGITS`].
    Word,
    Other,
}

/// A handle to a stored number. It should fit one register.
///
/// A type overrides the provided methods where its layout allows a quicker way.
pub trait Operand: Copy {
    /// The coefficient where it lies.
    type View: Stored + InPlace;

    /// The most digits that the type can hold.
    const MOST_DIGITS: i64;

    /// Whether the number's length is stored, and so need not be counted.
    const STORES_DIGIT_COUNT: bool;

    /// The most digits that the type reads and writes by its shortest code.
    const SHORT_DIGITS: i64 = LIMB_DIGITS;

    /// Whether a short coefficient is stored as a limb, and so needs no decoding.
    const STORES_LIMBS: bool = Self::SHORT_DIGITS == LIMB_DIGITS;

    /// The most digits that the type reads as one word: a limb's, or one more.
    const WORD_DIGITS: i64 = LIMB_DIGITS;

    fn is_finite(self) -> bool;

    fn view(self) -> Number<Self::View>;

    /// [`Operand::view`] of a finite number. Of any other the result is meaningless.
    fn view_finite(self) -> Finite<Self::View>;

    /// The length of a finite number's coefficient. Of any other the result is meaningless.
    #[inline(always)]
    fn digit_count(self) -> i64 {
        self.view_finite().digits
    }

    /// The exponent of a number that fits so many digits.
    #[inline(always)]
    fn exponent_within(self, _digits: i64) -> i64 {
        self.view_finite().exponent
    }

    /// The first exponent less the second, of numbers that fit so many digits.
    #[inline(always)]
    fn gap([a, b]: [Self; 2], digits: i64) -> i64 {
        a.exponent_within(digits) - b.exponent_within(digits)
    }

    #[inline(always)]
    fn are_finite_and_not_zero([a, b]: [Self; 2]) -> bool {
        a.is_finite() && b.is_finite() && !a.view_finite().is_zero() && !b.view_finite().is_zero()
    }

    /// Returns a test of whether these are finite numbers that a width with so many `OPERAND_DIGITS` can take.
    /// Numbers that one width takes, every wider one takes too.
    #[inline(always)]
    fn fit_test<const N: usize>(operands: [Self; N]) -> impl Fn(i64) -> bool {
        move |digits| operands.iter().all(|number| number.is_finite() && number.digit_count() <= digits)
    }

    #[inline(always)]
    fn size(operands: [Self; 2]) -> Size {
        let fit = Self::fit_test(operands);
        if fit(Self::SHORT_DIGITS) {
            Size::Short
        } else if fit(Self::WORD_DIGITS) {
            Size::Word
        } else {
            Size::Other
        }
    }

    /// Whether both fit [`Operand::SHORT_DIGITS`], and have one exponent.
    #[inline(always)]
    fn are_short_and_aligned([a, b]: [Self; 2]) -> bool {
        Self::gap([a, b], Self::SHORT_DIGITS) == 0 && Self::fit_test([a, b])(Self::SHORT_DIGITS)
    }

    #[inline(always)]
    fn fits<C: Width>(self) -> bool {
        Self::fit_test([self])(C::OPERAND_DIGITS)
    }

    /// Whether the number is finite, and uses all of the type's digits.
    #[inline(always)]
    fn is_full_length(self) -> bool {
        false
    }

    /// For a type whose digits must be counted: an integer with the sign of `a - b`, if their first digits decide
    /// that. `signs` gives the sign that each is taken to have.
    #[inline(always)]
    fn rough_difference(_operands: [Self; 2], _signs: impl Fn(Sign) -> Sign) -> Option<i64> {
        None
    }

    /// Calls `question` on the view. It is compiled twice, so that its copy for finite numbers has no other cases.
    #[inline(always)]
    fn inspect<T>(self, question: impl Fn(&Number<Self::View>) -> T) -> T {
        if self.is_finite() {
            return question(&Number::Finite(self.view_finite()));
        }
        cold_path();
        question(&self.view())
    }

    /// Decodes a number that [`Operand::fits`] the width.
    fn read_finite<C: Width>(self) -> Result<Finite<C>, NoRoom>;

    /// Decodes a number that fits [`Operand::SHORT_DIGITS`].
    #[inline(always)]
    fn read_short(self) -> Finite<u64> {
        self.read_word()
    }

    /// An integer with the sign of `a - b`, if they [`are_short_and_aligned`](Operand::are_short_and_aligned), as the
    /// values of a column are. A type may pass over numbers of opposite signs.
    #[inline(always)]
    fn aligned_difference([a, b]: [Self; 2]) -> Option<i64> {
        if !Self::are_short_and_aligned([a, b]) {
            return None;
        }
        let (a, b) = (a.read_short(), b.read_short());
        let total = (a.coefficient as i64).wrapping_sub((a.sign ^ b.sign).apply(b.coefficient as i64));
        if total == 0 {
            cold_path();
            return Some(0);
        }
        Some(a.sign.orient(total))
    }

    /// For a number that fits [`Small`]: returns a reader of the sign and coefficient of any other that fits it too and
    /// has this exponent.
    #[inline(always)]
    fn aligned_reader(self) -> impl Fn(Self) -> Option<(Sign, u64)> {
        let exponent = self.exponent_within(Small::OPERAND_DIGITS);
        #[inline(always)]
        move |other| {
            let is_aligned =
                other.fits::<Small>() && other.exponent_within(Small::OPERAND_DIGITS) == exponent;
            let finite = is_aligned.then(|| other.read_finite::<Small>())?.ok()?;
            Some((finite.sign, finite.coefficient.0))
        }
    }

    /// Decodes a number that fits [`Operand::WORD_DIGITS`].
    #[inline(always)]
    fn read_word(self) -> Finite<u64> {
        self.view_finite().map(|coefficient| coefficient.limb(0))
    }

    /// Decodes a finite number without up to `ignorable` of its last digits, and with its last digit made odd if any
    /// of those is not zero. There is nothing if more than 18 digits remain.
    #[inline(always)]
    fn read_with_sticky_digit(self, _ignorable: i64) -> Option<Finite<Small>> {
        None
    }

    /// Decodes any number.
    #[inline(never)]
    fn read(self) -> Result<Number<General>, NoRoom> {
        self.view().try_map(decode)
    }

    /// If the type stores decNumber's units of three digits: those of a finite number of at most `most` digits.
    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn units_within(&self, _most: i64) -> &[Unit] {
        &[]
    }

    /// The view of a finite number, if the type stores decNumber's units of 3 or 18 digits.
    #[cfg(any(decdpun = "3", decdpun = "18"))]
    #[inline(always)]
    fn finite_units(&self) -> Option<Finite<Units<'_>>> {
        None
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
