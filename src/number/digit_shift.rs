//! Multiplication and division of many limbs by a power of ten.

use core::mem;

use super::discarded::{Discarded, Tail};
use super::powers::{LIMB_DIGITS, limbs_and_digits, power, split};
use crate::limbs;

/// Writes `limbs * 10^places`, for fewer places than a limb has, to `out`, which is one limb longer.
#[inline(never)]
pub fn left(out: &mut [u64], limbs: &[u64], places: i64) {
    let mut carry = 0;
    for (slot, &limb) in out.iter_mut().zip(limbs) {
        let (high, low) = split(limb, LIMB_DIGITS - places);
        *slot = low * power(places) + mem::replace(&mut carry, high);
    }
    out[limbs.len()] = carry;
}

/// Divides in place by `10^places`, for `places >= 1`. Returns how many limbs are left, and what was cut off.
#[inline(never)]
pub fn right(limbs: &mut [u64], places: i64) -> (usize, Discarded) {
    // The shift is split into whole limbs and from 1 to 18 further digits, never 0, so that the first digit
    // cut off always comes from the lowest limb that is kept.
    let (whole, partial) = limbs_and_digits(places - 1);
    let partial = partial + 1;
    if whole >= limbs.len() {
        let tail = Tail::new(!limbs::is_zero(limbs));
        limbs[0] = 0;
        return (1, Discarded::NOTHING.followed_by(tail));
    }
    let tail = Tail::new(!limbs::is_zero(&limbs[..whole]));
    let (mut kept, cut) = split(limbs[whole], partial);
    let last = limbs.len() - whole - 1;
    for index in 0..last {
        let (high, low) = split(limbs[whole + index + 1], partial);
        limbs[index] = mem::replace(&mut kept, high) + low * power(LIMB_DIGITS - partial);
    }
    limbs[last] = kept;
    (last + 1, Discarded::of(cut, partial).followed_by(tail))
}
