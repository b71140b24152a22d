//! Comparison of coefficients of any two lengths, without moving either.

use core::cmp::Ordering;

use super::powers::{LIMB_DIGITS, limb_count, limbs_and_digits, power, split};

/// A coefficient's digits, 18 at a time from the first, with zeros after the last.
fn windows(digits: i64, limb: impl Fn(usize) -> u64) -> impl FnMut() -> u64 {
    let (mut below, in_top) = limbs_and_digits(digits - 1);
    let in_top = in_top + 1;
    let mut pending = limb(below);
    move || {
        let next = below.checked_sub(1).map_or(0, &limb);
        below = below.saturating_sub(1);
        let (high, low) = split(next, in_top);
        core::mem::replace(&mut pending, low).wrapping_mul(power(LIMB_DIGITS - in_top)).wrapping_add(high)
    }
}

/// Compares two coefficients, each given by its length and its limbs, with their first digits lined up.
pub fn compare_leading_limbs(
    (a_digits, a_limb): (i64, impl Fn(usize) -> u64),
    (b_digits, b_limb): (i64, impl Fn(usize) -> u64),
) -> Ordering {
    let (mut a, mut b) = (windows(a_digits, a_limb), windows(b_digits, b_limb));
    let mut orders = (0..limb_count(a_digits.max(b_digits))).map(|_| a().cmp(&b()));
    orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
}
