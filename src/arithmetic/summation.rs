//! One exact addition of any number of terms. No rule here depends on their order.

use core::ops::Range;

use super::add::sign_of_zero_sum;
use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Outcome};
use crate::context::{Conditions, Context};
use crate::limbs::carry_save::Cells;
use crate::limbs::{self, DecimalRadix, Radix};
use crate::number::powers::{BASE, LIMB_DIGITS, digit_count};
use crate::number::{Finite, General, IsZero, Nan, NoRoom, Number, Sign, Tail, Width};

/// The kinds of term that a sum has had.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Seen(u64);

bitflags::bitflags! {
    impl Seen: u64 {
        const POSITIVE = 1 << 0;
        const NEGATIVE = 1 << 1;
        const PLUS_INFINITY = 1 << 2;
        const MINUS_INFINITY = 1 << 3;
        const NAN = 1 << 4;
        /// A term without a value, such as zero times infinity.
        const INVALID = 1 << 5;
        /// A term for which there was no memory.
        const LOST = 1 << 6;

        const FINITE = Self::POSITIVE.bits() | Self::NEGATIVE.bits();
        const INFINITE = Self::PLUS_INFINITY.bits() | Self::MINUS_INFINITY.bits();
    }
}

impl Seen {
    /// A finite term with this sign.
    #[inline]
    pub fn of(sign: Sign) -> Self {
        Self::from_bits_retain(Self::POSITIVE.bits() + sign as u64)
    }
}

/// All that counts of a sum's terms, but for their total. If every byte is zero, there has been none.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Tally<C> {
    pub seen: Seen,
    /// How far the least exponent of a finite term lies below `ABOVE_ALL`.
    depth: i64,
    /// With [`Seen::NAN`]: the one that prevails.
    pub nan: Nan<C>,
}

/// Above the exponent of any product.
const ABOVE_ALL: i64 = 1 << 40;

impl<C: Width> Tally<C> {
    pub fn new() -> Self {
        Self {
            seen: Seen::empty(),
            depth: 0,
            nan: Nan { signaling: false, payload: Finite::zero(Sign::Positive, 0) },
        }
    }

    pub fn clear(&mut self) {
        (self.seen, self.depth) = (Seen::empty(), 0);
    }

    /// That of the exact sum: the least of any term's, or 0 if there is none.
    pub fn exponent(&self) -> i64 {
        if self.seen.intersects(Seen::FINITE) { ABOVE_ALL - self.depth } else { 0 }
    }

    pub fn note_finite(&mut self, sign: Sign, exponent: i64) {
        self.note_terms(Seen::of(sign), exponent);
    }

    /// Notes terms of these kinds, of whose exponents this is the least.
    pub fn note_terms(&mut self, seen: Seen, exponent: i64) {
        self.seen |= seen;
        self.depth = self.depth.max(ABOVE_ALL - exponent);
    }

    pub fn note_infinity(&mut self, sign: Sign) {
        self.seen |= if sign.is_negative() { Seen::MINUS_INFINITY } else { Seen::PLUS_INFINITY };
    }

    /// A signaling NaN prevails over a quiet one, then the greater payload, and then a positive sign.
    pub fn note_nan(&mut self, nan: Nan<C>) {
        let (new, old) = (&nan.payload, &self.nan.payload);
        let order = (nan.signaling.cmp(&self.nan.signaling))
            .then_with(|| limbs::compare(new.coefficient.limbs(), old.coefficient.limbs()))
            .then(old.sign.is_negative().cmp(&new.sign.is_negative()));
        if !self.seen.contains(Seen::NAN) || order.is_gt() {
            // Field by field, so that no uninitialised padding is copied into a C caller's accumulator.
            (self.nan.payload, self.nan.signaling) = (nan.payload, nan.signaling);
        }
        self.seen |= Seen::NAN;
    }

    /// Notes the product of these factors, of which at least one is special. A NaN is left to [`Tally::note_nan`].
    pub fn note_special(&mut self, factors: &[Number<impl IsZero>]) {
        if factors.iter().any(Number::is_nan) {
            return;
        }
        if factors.iter().any(Number::is_zero) {
            self.seen |= Seen::INVALID;
        } else {
            self.note_infinity(factors.iter().fold(Sign::Positive, |sign, factor| sign ^ factor.sign()));
        }
    }

    pub fn merge(&mut self, other: Self) {
        if other.seen.contains(Seen::NAN) {
            self.note_nan(other.nan);
        }
        self.seen |= other.seen;
        self.depth = self.depth.max(other.depth);
    }

    /// Whether terms that the total lacks, and that come to less than `10^rest`, leave [`Tally::sum`] as it is.
    ///
    /// They do if they are below a tenth of the unit of a limb that rounding leaves out. The limbs below that one come to
    /// little more than half a unit, so all that is left out keeps its sign.
    #[inline(never)]
    pub fn is_settled(&self, total: Cells<'_>, rest: i64, context: &Context) -> bool {
        deciding_limbs(total, self.exponent(), context).is_some_and(|(_, deciding)| {
            total.balanced().any(|(index, _)| index < deciding.start && index * LIMB_DIGITS > rest)
        })
    }

    /// The sum, rounded once, given the total of its finite terms.
    #[inline(never)]
    pub fn sum(&self, total: Cells<'_>, context: &Context) -> Answer<General> {
        if self.seen.contains(Seen::LOST) {
            return Err(NoRoom);
        }
        let invalid = Conditions::INVALID_OPERATION.when(self.seen.contains(Seen::INVALID));
        if self.seen.contains(Seen::NAN) {
            return Ok(quieted(&self.nan, context)?.raising(invalid));
        }
        if self.seen.contains(Seen::INVALID) || self.seen.contains(Seen::INFINITE) {
            return Ok(Outcome::invalid());
        }
        if self.seen.intersects(Seen::INFINITE) {
            return Ok(Outcome::infinite(Sign::new(self.seen.contains(Seen::MINUS_INFINITY))));
        }
        finite_sum(total, self.seen, self.exponent(), context)
    }
}

#[cold]
#[inline(never)]
fn quieted(Nan { payload, signaling }: &Nan<impl Width>, context: &Context) -> Answer<General> {
    let limbs = payload.coefficient.limbs();
    let payload = Finite::new(payload.sign, 0, General::from_limbs(limbs.len(), |index| limbs[index])?);
    propagate_nan([Number::Nan(Nan { signaling: *signaling, payload })], context)
}

/// The sign of a total that is not zero, and the indices of the limbs that rounding needs in full.
#[inline(never)]
fn deciding_limbs(total: Cells<'_>, exponent: i64, context: &Context) -> Option<(Sign, Range<i64>)> {
    let (top, leading) = total.balanced().last()?;
    // The lower limbs can take one digit from the leading one, and add none.
    let adjusted = top * LIMB_DIGITS + digit_count(leading.unsigned_abs()) - 1;
    let lowest = (adjusted - context.surviving_digits(adjusted) - 2).max(exponent).div_euclid(LIMB_DIGITS);
    Some((Sign::new(leading < 0), lowest..top + 1))
}

/// Only the digits that can survive rounding are worked out, so the cost does not grow with the gaps between the terms.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn finite_sum(total: Cells<'_>, seen: Seen, exponent: i64, context: &Context) -> Answer<General> {
    let Some((sign, Range { start: lowest, end })) = deciding_limbs(total, exponent, context) else {
        let (any, all) = (seen.contains(Seen::NEGATIVE), seen & Seen::FINITE == Seen::NEGATIVE);
        let sign = sign_of_zero_sum(Sign::new(any), Sign::new(all), context.rounding());
        return finalize(Finite::zero(sign, exponent), Tail::Zero, context);
    };
    // The highest limb that is left out has the sign of all those together.
    let mut left_out = 0;
    let coefficient = General::build((end - lowest) as usize, |limbs| {
        for (index, limb) in total.balanced() {
            match usize::try_from(index - lowest) {
                Ok(position) => limbs[position] = sign.apply(limb).cast_unsigned(),
                Err(_) => left_out = sign.apply(limb),
            }
        }
        // Subtracting a whole unit for a negative rest leaves a positive tail.
        let mut borrow = left_out < 0;
        for limb in limbs {
            (*limb, borrow) = DecimalRadix::sub(limb.wrapping_add(BASE / 2), BASE / 2, borrow);
        }
        Ok(())
    })?;
    let mut value = Finite::new(sign, lowest * LIMB_DIGITS, coefficient);
    if let zeros @ 1.. = exponent - value.exponent {
        (value, _) = value.truncate(zeros);
    }
    finalize(value, Tail::new(left_out != 0), context)
}
