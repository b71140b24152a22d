//! An exact sum while it fits one integer of 128 bits, as one of money does.

use core::hint::select_unpredictable;

use crate::arithmetic::summation::Seen;
use crate::encoding::{Format, Operand, Stored};
use crate::number::powers::{LIMB_DIGITS, power};
use crate::number::{Binary, Finite, Sign};

/// No term lies further out, so all are within the range of an accumulator.
const FARTHEST_EXPONENT: i64 = Format::DECIMAL128.bias();

/// The terms come to `total * 10^exponent`, and the least of their exponents is that one. If every byte is zero, there has
/// been none. Each method that adds returns false, and changes nothing, if the result would not fit.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct ShortSum {
    /// Those bits of [`Seen`] that a finite term sets, and [`Seen::LOST`].
    seen: u16,
    exponent: i16,
    total: i128,
}

impl ShortSum {
    pub const EMPTY: Self = Self { seen: 0, exponent: 0, total: 0 };

    #[inline]
    pub fn seen(self) -> Seen {
        Seen::from_bits_retain(self.seen.into())
    }

    #[inline]
    pub fn value(self) -> Finite<u128> {
        Finite::new(Sign::new(self.total < 0), self.exponent.into(), self.total.unsigned_abs())
    }

    /// The sum, unless the general rules have a say in it: terms were lost, or they cancel, or all are negative zeros.
    #[inline]
    pub fn settled(self) -> Option<Finite<u128>> {
        let is_settled = self.total != 0 || !self.seen().contains(Seen::NEGATIVE);
        (is_settled && self.total != i128::MIN && !self.seen().contains(Seen::LOST)).then(|| self.value())
    }

    #[inline]
    pub fn note(&mut self, seen: Seen) {
        self.seen |= seen.bits() as u16;
    }

    /// The fast path, for up to 18 digits whose exponent is not below the sum's, nor far above it.
    #[inline(always)]
    pub fn add_word(&mut self, sign: Sign, exponent: i64, signed: i64) -> bool {
        let least = select_unpredictable(self.seen == 0, exponent, self.exponent.into());
        if (0..=LIMB_DIGITS).contains(&(exponent - least))
            && exponent.abs() <= FARTHEST_EXPONENT
            && let Some(total) =
                self.total.checked_add(i128::from(signed) * i128::from(power(exponent - least) as i64))
        {
            (self.total, self.exponent) = (total, least as i16);
            self.note(Seen::of(sign));
            return true;
        }
        false
    }

    #[inline]
    pub fn add_operand(&mut self, operand: impl Operand) -> bool {
        if !Operand::fit([operand], 2 * LIMB_DIGITS) {
            return false;
        }
        let term = operand.view_finite();
        let magnitude = term.coefficient.double_word(term.digits);
        self.add(Seen::of(term.sign), term.exponent, with_sign(term.sign, magnitude))
    }

    pub fn merge(&mut self, other: Self) -> bool {
        other.seen == 0 || self.add(other.seen(), other.exponent.into(), other.total)
    }

    /// Adds terms of these kinds, that come to `signed * 10^exponent`.
    #[inline]
    pub fn add(&mut self, seen: Seen, exponent: i64, signed: i128) -> bool {
        let own = if self.seen == 0 { exponent } else { self.exponent.into() };
        let total = match exponent - own {
            _ if exponent.abs() > FARTHEST_EXPONENT => None,
            0 => self.total.checked_add(signed),
            gap @ 1.. => padded(signed, gap).and_then(|signed| self.total.checked_add(signed)),
            gap => padded(self.total, -gap).and_then(|total| total.checked_add(signed)),
        };
        let Some(total) = total else { return false };
        (self.total, self.exponent) = (total, own.min(exponent) as i16);
        self.note(seen);
        true
    }
}

/// The magnitude is below 2^127.
#[inline]
pub fn with_sign(sign: Sign, magnitude: u128) -> i128 {
    select_unpredictable(sign.is_negative(), magnitude.wrapping_neg(), magnitude).cast_signed()
}

#[inline(never)]
fn padded(integer: i128, places: i64) -> Option<i128> {
    let power = if integer == 0 { 0 } else { (places <= u128::MOST_PLACES).then(|| u128::power(places))? };
    let magnitude = integer.unsigned_abs().checked_mul(power).filter(|magnitude| magnitude >> 127 == 0)?;
    Some(with_sign(Sign::new(integer < 0), magnitude))
}
