//! How a `decNumber` is read.

use core::slice;

use super::layout::{INFINITE, NEGATIVE, QUIET_NAN, SIGNALING_NAN, SPECIAL, View, decNumber, first_unit};
use crate::arch::keep_branch;
use crate::context::LIMIT;
use crate::encoding::Operand;
use crate::encoding::units::{self, Units};
use crate::ffi::pointer::In;
use crate::hint::cold_path;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Finite, Nan, NoRoom, Number, Sign, Width};
use crate::settings::DIGITS_PER_UNIT;

impl In<decNumber> {
    /// It may be below 1 in a number that was never given a value.
    pub fn digits(self) -> i32 {
        // SAFETY: an operand has its header.
        unsafe { (*self.as_ptr()).digits }
    }

    pub fn exponent(self) -> i32 {
        // SAFETY: an operand has its header.
        unsafe { (*self.as_ptr()).exponent }
    }

    pub(super) fn bits(self) -> u8 {
        // SAFETY: an operand has its header.
        unsafe { (*self.as_ptr()).bits }
    }

    pub fn sign(self) -> Sign {
        Sign::new(self.bits() & NEGATIVE != 0)
    }

    /// What `DECCHECK` asks of an operand.
    pub fn is_well_formed(self) -> bool {
        if !(1..=LIMIT).contains(&self.digits().into()) {
            return false;
        }
        let view = self.view_coefficient();
        view.coefficient.is_well_formed(view.digits)
            && match self.bits() & SPECIAL {
                0 => (1 - 2 * LIMIT..=LIMIT).contains(&view.adjusted()),
                INFINITE => view.exponent == 0 && view.is_zero(),
                _ => view.exponent == 0,
            }
    }

    /// Whether `bits` names just one kind of number, and the reserved ones are clear.
    pub fn has_known_bits(self) -> bool {
        matches!(self.bits() & !NEGATIVE, 0 | INFINITE | QUIET_NAN | SIGNALING_NAN)
    }

    /// Zero if all are finite. The read is volatile because a plain one would be widened over the first unit, and
    /// would then have to wait for the stores of both.
    fn special_bits<const N: usize>(operands: [Self; N]) -> u8 {
        // SAFETY: an operand has its header.
        let bits = |number: &Self| unsafe { (&raw const (*number.as_ptr()).bits).read_volatile() };
        operands.iter().fold(0, |all, number| all | bits(number)) & SPECIAL
    }

    /// The coefficient of any kind of number.
    pub fn view_coefficient(self) -> View {
        self.view_finite()
    }
}

/// A branch costs a chain of calls nothing, where a conditional move would delay the loads of the units.
fn at_least_one(digits: i32) -> i32 {
    if digits < 1 {
        cold_path();
        keep_branch();
        return 1;
    }
    digits
}

impl Operand for In<decNumber> {
    type View = Units<'static>;

    const SHORT_DIGITS: i64 = units::SHORT_DIGITS;

    fn is_finite(self) -> bool {
        self.bits() & SPECIAL == 0
    }

    #[inline(always)]
    fn view(self) -> Number<Self::View> {
        let (finite, bits) = (self.view_coefficient(), self.bits());
        if bits & SPECIAL == 0 {
            Number::Finite(finite)
        } else if bits & INFINITE != 0 {
            Number::Infinite(finite.sign)
        } else {
            Number::Nan(Nan {
                signaling: bits & SIGNALING_NAN != 0,
                payload: Finite { exponent: 0, ..finite },
            })
        }
    }

    /// Every view is made here, from a length that is tested here. A number of more than `most` digits may lose its
    /// first units, and a `digits` field below 1 is read as 1.
    fn view_within(self, most: i64) -> View {
        let digits = at_least_one(self.digits()).into();
        // SAFETY: an operand has the units that its header names, and at least one. The count is no more than that.
        let units =
            unsafe { slice::from_raw_parts(first_unit(self.as_ptr()), units::count_within(digits, most)) };
        Finite {
            sign: self.sign(),
            exponent: self.exponent().into(),
            digits,
            coefficient: Units::new(units, digits),
        }
    }

    fn digit_count(self) -> i64 {
        self.digits().into()
    }

    fn exponent_within(self, _: i64) -> i64 {
        self.exponent().into()
    }

    /// A `digits` field below 1 fits nothing.
    #[inline(always)]
    fn fit<const N: usize>(numbers: [Self; N], digits: i64) -> bool {
        let mut beyond_first =
            numbers.iter().map(|number| i64::from((number.digits() as u32).wrapping_sub(1)));
        // A test of each limb's length is the one that its view needs too. Otherwise only the longest counts, so that each
        // width costs one branch.
        let have_room = match digits <= LIMB_DIGITS && DIGITS_PER_UNIT as i64 == LIMB_DIGITS {
            true => beyond_first.all(|length| length < digits),
            false => beyond_first.max().unwrap_or(0) < digits,
        };
        have_room && Self::special_bits(numbers) == 0
    }

    #[inline(always)]
    fn read<C: Width>(self) -> Result<Finite<C>, NoRoom> {
        let view = self.view_within(C::OPERAND_DIGITS);
        let coefficient = view.coefficient.load()?;
        Ok(view.map(|_| coefficient))
    }

    fn read_word(self, digits: i64) -> Finite<u64> {
        self.view_within(digits).map(
            #[inline(always)]
            |units| units.load_word(digits),
        )
    }
}
