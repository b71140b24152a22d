//! Square roots of two limbs.

use core::hint::select_unpredictable;

use super::discarded::Tail;
use super::fixed::Fixed;
use super::powers::BASE;
use crate::limbs::{DecimalRadix, Radix, two_limb_root};

/// The floor of the root. The radicand has 71 or 72 digits, so its root is at least `BASE^2 / 10`.
#[inline(always)]
pub fn of_four_limbs(Fixed([fourth, third, second, first]): Fixed<4>) -> ([u64; 2], Tail) {
    let (high, mut low, mut remainder) = two_limb_root([first, second, third, fourth]);
    // `low` may be too large, which shows as a negative remainder. That is above `-BASE^2`, and each
    // decrement of `low` adds about twice the root to it, so a few steps are enough.
    let mut twice = 2 * DecimalRadix::join(high, low).cast_signed();
    loop {
        for _ in 0..2 {
            let too_large = remainder < 0;
            remainder += select_unpredictable(too_large, twice - 1, 0);
            twice -= 2 * i128::from(too_large);
            low -= u64::from(too_large);
        }
        if remainder >= 0 {
            debug_assert!(low < BASE);
            return ([low, high], Tail::new(remainder != 0));
        }
    }
}
