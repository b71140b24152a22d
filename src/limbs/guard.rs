//! Quotients and roots are estimated with one extra low limb, the guard limb. Unless that limb is very near
//! zero or the base, the estimate's error cannot reach the limbs above it, and they are the floor of the true
//! value.

#![forbid(unsafe_code)]

use super::linear::sub_assign;
use super::radix::Radix;

/// Every estimate of a quotient or a root is nearer than this to the true value, in its last place.
pub const ERROR: u64 = 4;

/// Subtracts the greatest possible error, stopping at zero, so that the estimate is at most the true value.
#[inline]
pub fn lower<R: Radix>(estimate: &mut [u64]) {
    if sub_assign::<R>(estimate, &[ERROR]) {
        estimate.fill(0);
    }
}

/// Copies the estimate to `out` without its guard limb. Returns true if `out` is certainly the floor of the
/// true value, and that value is not an integer. Otherwise `out` is the floor or one less.
#[inline]
pub fn drop_guard<R: Radix>(out: &mut [u64], estimate: &mut [u64]) -> bool {
    let is_sure = (ERROR..=R::MAX - ERROR).contains(&estimate[0]);
    if !is_sure {
        lower::<R>(estimate);
    }
    out.copy_from_slice(&estimate[1..]);
    is_sure
}
