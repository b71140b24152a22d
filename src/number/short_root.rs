//! Square roots of one and two limbs.

use core::hint::select_unpredictable;

use super::powers::BASE;
use super::{Coefficient, Fixed, NoRoom, Tail, Width};
use crate::limbs::word::sqrt_wide;
use crate::limbs::{Decimal, Radix, two_limb_root};

/// [`Width::root`]
#[inline(always)]
pub fn of_shifted<C: Width>(coefficient: &C, places: i64) -> Result<(C, Tail), NoRoom> {
    if C::CAPACITY == u64::CAPACITY {
        let (root, remainder) = sqrt_wide(u128::from(coefficient.limb(0)).shift_left(places)?);
        Ok((C::from_limb(root), Tail::new(remainder != 0)))
    } else if C::CAPACITY == Fixed::<2>::CAPACITY {
        let radicand = Fixed([coefficient.limb(0), coefficient.limb(1), 0, 0]).times_power(places);
        let (root, tail) = of_four_limbs(radicand);
        Ok((C::from_limbs(2, |index| root[index])?, tail))
    } else {
        Err(NoRoom)
    }
}

/// The radicand has 71 or 72 digits, so its root is at least `BASE^2 / 10`.
#[inline(always)]
fn of_four_limbs(Fixed([fourth, third, second, first]): Fixed<4>) -> ([u64; 2], Tail) {
    let (high, mut low, mut remainder) = two_limb_root([first, second, third, fourth]);
    // The remainder is above -BASE^2, and each step adds twice the root.
    let mut twice = 2 * Decimal::join(high, low).cast_signed();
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
