//! A row of limbs in which two coefficients are aligned and added, and from which the sum is read.

use core::mem::{self, MaybeUninit};

use crate::limbs::{is_zero, significant};
use crate::number::powers::{BASE, LIMB_DIGITS, digit_count, limbs_and_digits, power, split};
use crate::number::{Discarded, Tail};

/// A coefficient that stands `places` digits above the start of a row.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub limbs: &'a [u64],
    pub places: i64,
}

/// The top limb is not zero.
pub struct LimbRow<'a>(&'a [u64]);

impl<'a> LimbRow<'a> {
    /// `aligned + other` and false; or, if `subtract`, `|aligned - other|` and whether `other` was the greater. There is
    /// nothing if that is zero. `aligned` starts on a limb, and `row` is zeros, with a limb to spare above either term.
    pub fn of_sum(row: &'a mut [u64], aligned: Term, other: Term, subtract: bool) -> Option<(Self, bool)> {
        row[limbs_and_digits(aligned.places).0..][..aligned.limbs.len()].copy_from_slice(aligned.limbs);
        let (whole, partial) = limbs_and_digits(other.places);
        let flipped = add_shifted(&mut row[whole..], other.limbs, partial, subtract);
        if flipped {
            negate(row);
        }
        let limbs = significant(row);
        (!limbs.is_empty()).then_some((Self(limbs), flipped))
    }

    pub fn digits(&self) -> i64 {
        let Some((&top, below)) = self.0.split_last() else { return 1 };
        // A malformed operand can leave more digits than that in a limb.
        below.len() as i64 * LIMB_DIGITS + digit_count(top).min(LIMB_DIGITS)
    }

    /// The limb that starts `places` digits up, fewer than there are, and the digits below it.
    #[inline(always)]
    pub fn cut(&self, places: i64) -> (u64, Discarded) {
        if places == 0 {
            return (self.0[0], Discarded::NOTHING);
        }
        // From 1 to 18 digits come off one limb, the first of those discarded among them.
        let (whole, partial) = limbs_and_digits(places - 1);
        let (kept, cut) = split(self.0[whole], partial + 1);
        let next = self.0.get(whole + 1).map_or(0, |&limb| split(limb, partial + 1).1);
        let discarded = Discarded::of(cut, partial + 1).followed_by(Tail::new(!is_zero(&self.0[..whole])));
        (kept + next * power(LIMB_DIGITS - 1 - partial), discarded)
    }

    /// Fills `cells` with the digits from `places` up.
    #[inline(always)]
    pub fn store_from(&self, places: i64, cells: &mut [MaybeUninit<u64>]) {
        let (whole, partial) = limbs_and_digits(places);
        let limbs = &self.0[whole..];
        if partial == 0 {
            return crate::encoding::units::copy(cells, limbs);
        }
        let mut kept = split(limbs[0], partial).0;
        for (cell, &above) in cells.iter_mut().zip(&limbs[1..]) {
            let (high, low) = split(above, partial);
            cell.write(mem::replace(&mut kept, high) + low * power(LIMB_DIGITS - partial));
        }
        if let Some(top) = cells.get_mut(limbs.len() - 1) {
            top.write(kept);
        }
    }
}

/// Adds or subtracts `limbs * 10^places`, for fewer places than a limb has. Returns whether the result is negative,
/// and so is left as its tens' complement.
fn add_shifted(row: &mut [u64], limbs: &[u64], places: i64, subtract: bool) -> bool {
    // One loop serves both: `a - b` is `a + !b + 1`. A column's total is taken relative to the base when adding, so
    // that either way it is negative just if it passes on one less than the most that it could.
    let inversion = -i64::from(subtract) as u64;
    let bias = 1u64.wrapping_sub(BASE & !inversion);
    let mut shortfall = !inversion;
    let mut add = |slot: &mut u64, limb: u64| {
        let total = slot.wrapping_add(bias).wrapping_add(limb ^ inversion).wrapping_add(shortfall);
        shortfall = (total.cast_signed() >> 63) as u64;
        *slot = total.wrapping_add(BASE & shortfall);
        shortfall == inversion
    };
    let (below, above) = row.split_at_mut(limbs.len());
    let mut shifted_out = 0;
    for (slot, &limb) in below.iter_mut().zip(limbs) {
        let (high, low) = split(limb, LIMB_DIGITS - places);
        add(slot, low * power(places) + mem::replace(&mut shifted_out, high));
    }
    above.iter_mut().all(|slot| add(slot, mem::take(&mut shifted_out)))
}

/// Takes the tens' complement of a number that is not zero.
fn negate(row: &mut [u64]) {
    let zeros = row.iter().take_while(|&&limb| limb == 0).count();
    if let [lowest, rest @ ..] = &mut row[zeros..] {
        *lowest = BASE - *lowest;
        rest.iter_mut().for_each(|limb| *limb = BASE - 1 - *limb);
    }
}
