//! From an estimate with one limb too many to the floor of the true value.

#![forbid(unsafe_code)]

use super::linear::sub_assign;
use super::radix::Radix;

/// Every estimate of a quotient or a root is nearer than this to the true value, in its last place.
const ERROR: u64 = 4;

/// Makes an estimate one that is not too large.
#[inline]
pub fn lower<R: Radix>(estimate: &mut [u64]) {
    if sub_assign::<R>(estimate, &[ERROR]) {
        estimate.fill(0);
    }
}

/// Drops the guard limb. If that surely gives the floor of a value that is not whole, says so; otherwise
/// `out` is the floor or one less.
#[inline]
pub fn drop_guard<R: Radix>(out: &mut [u64], estimate: &mut [u64]) -> bool {
    let is_sure = (ERROR..=R::MAX - ERROR).contains(&estimate[0]);
    if !is_sure {
        lower::<R>(estimate);
    }
    out.copy_from_slice(&estimate[1..]);
    is_sure
}
