//! A quotient to within a few units in its last place.
//!
//! A long one is found a block of limbs at a time, by multiplying with the divisor's reciprocal. That reciprocal is
//! itself a quotient of half the length, and with 1 as the dividend two blocks are one step of Newton's iteration.

use super::binary;
use crate::limbs::guard::lower;
use crate::limbs::linear::{add_assign, copy_top, significant, sub_assign, top};
use crate::limbs::multiply::{self, multiply};
use crate::limbs::radix::Radix;
use crate::limbs::recurrence;
use crate::limbs::thresholds::Thresholds;

/// Whether these lengths are too short for Newton's method, so that a quadratic one is used.
pub fn is_basecase<R: Radix>(quotient: usize, divisor: usize) -> bool {
    quotient.min(divisor) < Thresholds::of::<R>().newton_division
}

/// How many leading limbs of the divisor matter to a quotient of this length. Those below them change it by
/// less than `1 / base` of a unit in its last place.
const fn relevant(quotient: usize) -> usize {
    quotient + 2
}

#[inline]
pub fn estimate_scratch_len<R: Radix>(quotient: usize, divisor: usize) -> usize {
    let divisor = divisor.min(relevant(quotient));
    match is_basecase::<R>(quotient, divisor) {
        true if R::IS_DECIMAL => divisor,
        true => quotient + divisor,
        false => newton_scratch_len::<R>(quotient, divisor),
    }
}

/// Writes the leading limbs of a quotient, within 3.01 units in the last place. The top limb of `quotient`
/// has the weight of the dividend's top limb divided by the divisor's. The divisor has at least two limbs,
/// and its top one is not zero.
#[inline]
pub fn estimate<R: Radix>(quotient: &mut [u64], dividend: &[u64], divisor: &[u64], scratch: &mut [u64]) {
    let divisor = top(divisor, relevant(quotient.len()));
    if !is_basecase::<R>(quotient.len(), divisor.len()) {
        newton::<R>(quotient, dividend, divisor, scratch);
    } else if R::IS_DECIMAL {
        recurrence::quotient(quotient, dividend, divisor, scratch);
    } else {
        let remainder = &mut scratch[..quotient.len() + divisor.len() - 1];
        copy_top(remainder, dividend);
        binary::div_rem(quotient, remainder, divisor);
    }
}

/// How many quotient limbs each block adds, and how long the reciprocal must be for that. It is four limbs
/// longer: consecutive blocks overlap by one, two leading limbs may be nearly zero, and one absorbs the
/// reciprocal's own error.
fn lengths(quotient: usize, divisor: usize) -> (usize, usize) {
    let gain = quotient.div_ceil(quotient.div_ceil(divisor).max(2));
    (gain, gain + 4)
}

fn newton_scratch_len<R: Radix>(quotient: usize, divisor: usize) -> usize {
    let (_, inverse) = lengths(quotient, divisor);
    let factor = inverse.max(divisor);
    let blocks =
        (quotient + divisor) + 2 * inverse + (inverse + factor) + multiply::scratch_len::<R>(inverse, factor);
    inverse + blocks.max(estimate_scratch_len::<R>(inverse, divisor))
}

/// Estimates a quotient as [`estimate`] does. Every block is rounded down, by less than 2, so the remainder
/// is never negative; cutting the dividend loses less than 1 more.
fn newton<R: Radix>(quotient: &mut [u64], dividend: &[u64], divisor: &[u64], scratch: &mut [u64]) {
    let (gain, inverse_len) = lengths(quotient.len(), divisor.len());
    let (inverse, scratch) = scratch.split_at_mut(inverse_len);
    estimate::<R>(inverse, &[1], divisor, scratch);
    lower::<R>(inverse);

    let (remainder, scratch) = scratch.split_at_mut(quotient.len() + divisor.len());
    let (product, scratch) = scratch.split_at_mut(2 * inverse_len);
    let (taken, scratch) = scratch.split_at_mut(inverse_len + inverse_len.max(divisor.len()));
    if let [limbs @ .., top] = remainder {
        copy_top(limbs, dividend);
        *top = 0;
    }
    quotient.fill(0);
    // The remainder is less than the divisor shifted up by this many limbs.
    let mut pending = quotient.len();
    loop {
        let place = pending.saturating_sub(gain + 1);
        let window = &mut remainder[place..pending + divisor.len()];
        let leading = &window[divisor.len() - 2..];
        let product = &mut product[..leading.len() + inverse_len];
        multiply::<R>(product, leading, inverse, scratch);
        let block = significant(&product[inverse_len..]);
        add_assign::<R>(&mut quotient[place..], block);
        if place == 0 {
            return;
        }
        let taken = &mut taken[..block.len() + divisor.len()];
        multiply::<R>(taken, block, divisor, scratch);
        sub_assign::<R>(window, taken);
        pending = place + 1;
    }
}
