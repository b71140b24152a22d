//! A coefficient that is read where its owner stored it, a part at a time.

use super::triples::{PER_LIMB, ascii_triple, count, of_half_limb, of_limb};
use super::unit::Unit;
use crate::limbs::{DecimalRadix, Radix};
use crate::number::powers::{BASE, LIMB_DIGITS, limb_count, limbs_and_digits, trailing_zeros};
use crate::number::{Finite, IsZero, Number, Small};

/// Only [`Stored::limb`] is needed. A representation overrides the others where it has a quicker way.
pub trait Stored: IsZero + Copy {
    /// A limb of 18 digits. `index` lies within the coefficient.
    fn limb(self, index: usize) -> u64;

    /// The whole of a coefficient that has these digits, 36 at most.
    #[inline(always)]
    fn double_word(self, digits: i64) -> u128 {
        // Only a malformed operand has a limb of 10^18 or more.
        let upper = if digits > LIMB_DIGITS { self.limb(1).min(BASE - 1) } else { 0 };
        DecimalRadix::join(upper, self.limb(0).min(BASE - 1))
    }

    /// That limb's triples, most significant first.
    #[inline(always)]
    fn triples(self, index: usize) -> [usize; PER_LIMB] {
        of_limb(self.limb(index))
    }

    /// The value of the last three digits.
    fn last_triple(self) -> u32 {
        (self.limb(0) % 1000) as u32
    }

    /// The triples in ASCII of a coefficient of at most nine digits, of which any that it lacks may be anything.
    #[inline(always)]
    fn last_nine(self) -> [u32; 3] {
        of_half_limb(self.limb(0)).map(ascii_triple)
    }

    /// The coefficient's triples, if it is stored as such.
    #[inline(always)]
    fn indexed(self) -> Option<impl Indexed> {
        None::<&[u16]>
    }

    /// The number without up to `ignorable` of its last digits, and with its last digit made odd if any of those is not
    /// zero. There is nothing if more than 18 digits remain, or if decoding them all is as quick.
    fn with_sticky_digit(_finite: Finite<Self>, _ignorable: i64) -> Option<Finite<Small>> {
        None
    }

    /// The coefficient's units, if it lies in a decNumber.
    fn as_units(&self) -> Option<&[Unit]> {
        None
    }

    /// Writes the limbs from index `first` up, of which there are enough.
    #[inline]
    fn fill_from(self, first: usize, limbs: &mut [u64]) {
        limbs.iter_mut().enumerate().for_each(|(index, limb)| *limb = self.limb(first + index));
    }

    /// Writes all of the limbs. If the coefficient is malformed, they still make a number, which would fit where it lies.
    #[inline]
    fn fill_well_formed(self, limbs: &mut [u64]) {
        self.fill_from(0, limbs);
    }
}

/// Yields in ASCII the triples that hold the last `digits` digits, most significant first.
pub fn ascii_triples(coefficient: impl Stored, digits: i64) -> impl FnMut() -> u32 {
    let (mut index, in_top) = limbs_and_digits(digits - 1);
    let (mut pending, mut next) = (coefficient.triples(index), PER_LIMB - 1 - in_top as usize / 3);
    move || {
        if next == PER_LIMB {
            index = index.saturating_sub(1);
            (pending, next) = (coefficient.triples(index), 0);
        }
        next += 1;
        ascii_triple(pending[next - 1])
    }
}

/// A coefficient's digits in ASCII, from the first.
#[inline]
pub fn ascii_digits(finite: Finite<impl Stored>) -> impl Iterator<Item = u8> {
    let mut next_triple = ascii_triples(finite.coefficient, finite.digits);
    let mut pending = next_triple() >> (8 * count(finite.digits).1);
    (0..finite.digits).map(move |_| {
        let digits = if pending == 0 { next_triple() } else { pending };
        pending = digits >> 8;
        digits as u8
    })
}

/// How many zeros end a coefficient: none if it is zero. They are fewer than its digits, even if it is malformed.
pub fn zeros_at_end(finite: Finite<impl Stored>) -> i64 {
    let limbs = (0..limb_count(finite.digits)).map(|index| finite.coefficient.limb(index));
    trailing_zeros(limbs).min(finite.digits - 1)
}

/// A coefficient's triples, numbered from the least significant.
pub trait Indexed {
    /// Gives in ASCII the `count` triples from `lowest` up, by their offset from it. They lie within one limb
    /// of the coefficient, or are at most six of its first seven triples.
    fn ascii(&self, lowest: usize, count: usize) -> Option<impl Fn(usize) -> u32>;
}

impl Indexed for &[u16] {
    fn ascii(&self, lowest: usize, count: usize) -> Option<impl Fn(usize) -> u32> {
        let triples = self.get(lowest..lowest.wrapping_add(count))?;
        Some(
            #[inline(always)]
            move |offset: usize| ascii_triple(triples[offset].into()),
        )
    }
}

/// One type for every stored coefficient, so that code which reads few limbs is compiled once.
#[derive(Clone, Copy)]
pub struct AnyStored<'a> {
    limb: &'a dyn Fn(usize) -> u64,
    is_zero: bool,
}

impl IsZero for AnyStored<'_> {
    fn is_zero(&self) -> bool {
        self.is_zero
    }
}

impl Stored for AnyStored<'_> {
    fn limb(self, index: usize) -> u64 {
        (self.limb)(index)
    }
}

impl AnyStored<'_> {
    #[inline]
    pub fn lend<T>(number: Number<impl Stored>, read: impl FnOnce(Number<AnyStored<'_>>) -> T) -> T {
        let mut stored = None;
        let number = number.map(|coefficient| stored.insert(coefficient).is_zero());
        let limb = |index| stored.map_or(0, |coefficient| coefficient.limb(index));
        read(number.map(|is_zero| AnyStored { limb: &limb, is_zero }))
    }
}
