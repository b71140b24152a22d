//! Long division in the binary radix (Knuth's algorithm D).

use crate::hint::cold_path;
use crate::limbs::linear::add_assign;
use crate::limbs::radix::BinaryRadix;
use crate::limbs::word::{div_wide, halves, join, mul_wide};

/// As [`super::div_rem`], for a divisor of at least two limbs. Only the limbs from which a quotient limb is
/// estimated are normalised, so nothing is copied.
pub fn div_rem(quotient: &mut [u64], dividend: &mut [u64], divisor: &[u64]) {
    let len = divisor.len();
    let shift = divisor[len - 1].leading_zeros();
    let shifted = |high, low| halves(join(high, low) << (shift % 64)).0;
    let leading = |limbs: &[u64]| {
        let third = len.checked_sub(3).map_or(0, |index| limbs[index]);
        (shifted(limbs[len - 1], limbs[len - 2]), shifted(limbs[len - 2], third))
    };
    let (first, second) = leading(divisor);
    let mut overflow = 0;
    for (place, limb) in quotient.iter_mut().enumerate().rev() {
        let window = &mut dividend[place..place + len];
        let (middle, low) = leading(window);
        *limb = estimate([shifted(overflow, window[len - 1]), middle, low], first, second);
        let (mut top, mut negative) = overflow.overflowing_sub(sub_multiple(window, divisor, *limb));
        while negative {
            cold_path();
            *limb -= 1;
            let wrapped;
            (top, wrapped) = top.overflowing_add(add_assign::<BinaryRadix>(window, divisor).into());
            negative = !wrapped;
        }
        if place > 0 {
            overflow = core::mem::take(&mut window[len - 1]);
        }
    }
}

/// Estimates a quotient limb from three limbs of the remainder and the top two of the normalised divisor. The
/// estimate is never too small, and seldom too large.
fn estimate([high, middle, low]: [u64; 3], first: u64, second: u64) -> u64 {
    if high >= first {
        return u64::MAX;
    }
    let (limb, rest) = div_wide(high, middle, first);
    let excess = mul_wide(limb, second).saturating_sub(join(rest, low));
    limb - u64::from(excess > 0) - u64::from(excess > join(first, second))
}

/// Subtracts `factor * b` from as many words of `a`, and returns the borrow.
#[inline]
pub fn sub_multiple(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    let mut borrow = 0;
    for (a, &b) in a.iter_mut().zip(b) {
        let (high, low) = halves(mul_wide(b, factor));
        let (partial, first) = a.overflowing_sub(low);
        let second;
        (*a, second) = partial.overflowing_sub(borrow);
        borrow = high + u64::from(first) + u64::from(second);
    }
    borrow
}
