//! Division. The quotient is estimated with a guard limb (see `guard`), and is multiplied back only if the
//! guard limb leaves its floor in doubt or the remainder is wanted.

#![forbid(unsafe_code)]

pub mod binary;
pub mod estimate;

use estimate::{estimate, estimate_scratch_len, is_basecase};

use super::guard::drop_guard;
use super::linear::{add_assign, compare, copy_top, div_limb, is_zero, sub_assign};
use super::memory::with_scratch;
use super::multiply::{self, multiply_low};
use super::no_room::NoRoom;
use super::radix::Radix;

/// Divides by a number whose top limb is not zero, and leaves the remainder in `dividend`.
/// `quotient` has `dividend.len() - divisor.len() + 1` limbs, which is at least one.
pub fn div_rem<R: Radix>(quotient: &mut [u64], dividend: &mut [u64], divisor: &[u64]) -> Result<(), NoRoom> {
    debug_assert_eq!(quotient.len() + divisor.len(), dividend.len() + 1);
    if let &[divisor] = divisor {
        quotient.copy_from_slice(dividend);
        dividend.fill(0);
        dividend[0] = div_limb::<R>(quotient, divisor);
        return Ok(());
    }
    if !R::IS_DECIMAL && is_basecase::<R>(quotient.len(), divisor.len()) {
        binary::div_rem(quotient, dividend, divisor);
        return Ok(());
    }
    with_scratch(scratch_len::<R>(quotient.len(), divisor.len()), |scratch| {
        nearly_floor::<R>(quotient, dividend, divisor, scratch);
        let (low, high) = dividend.split_at_mut(dividend.len().min(divisor.len() + 1));
        correct::<R>(quotient, low, divisor, scratch);
        high.fill(0);
    })
}

/// Finds only the quotient, in about half the time, and says whether it is exact. The divisor's top limb
/// is not zero. The dividend is first extended with low zero limbs, if need be, to
/// `quotient.len() + divisor.len() - 1`; it may not be longer than that.
pub fn div<R: Radix>(quotient: &mut [u64], dividend: &[u64], divisor: &[u64]) -> Result<bool, NoRoom> {
    let len = quotient.len() + divisor.len() - 1;
    let zeros = len - dividend.len();
    if let &[divisor] = divisor {
        copy_top(quotient, dividend);
        return Ok(div_limb::<R>(quotient, divisor) == 0);
    }
    let low_len = len.min(divisor.len() + 1);
    with_scratch(low_len + scratch_len::<R>(quotient.len(), divisor.len()), |scratch| {
        if nearly_floor::<R>(quotient, dividend, divisor, scratch) {
            return false;
        }
        let (low, scratch) = scratch.split_at_mut(low_len);
        copy_top(low, &dividend[..low_len.saturating_sub(zeros)]);
        correct::<R>(quotient, low, divisor, scratch);
        is_zero(low)
    })
}

fn scratch_len<R: Radix>(quotient: usize, divisor: usize) -> usize {
    let low = quotient.min(divisor + 1);
    let to_correct = low + divisor + 1 + multiply::scratch_len::<R>(low, divisor);
    to_correct.max(quotient + 1 + estimate_scratch_len::<R>(quotient + 1, divisor))
}

/// Writes the floor of the quotient, or one less. Returns true if it is certainly the floor and the division
/// is inexact.
fn nearly_floor<R: Radix>(
    quotient: &mut [u64],
    dividend: &[u64],
    divisor: &[u64],
    scratch: &mut [u64],
) -> bool {
    let (guarded, scratch) = scratch.split_at_mut(quotient.len() + 1);
    estimate::<R>(guarded, dividend, divisor, scratch);
    drop_guard::<R>(quotient, guarded)
}

/// Replaces `low`, the low limbs of the dividend, by the remainder, and increments the quotient if it was one
/// too small. Before that increment the remainder is less than twice the divisor, so `low` needs only one
/// limb more than the divisor has.
fn correct<R: Radix>(quotient: &mut [u64], low: &mut [u64], divisor: &[u64], scratch: &mut [u64]) {
    let factor = &quotient[..quotient.len().min(low.len())];
    sub_assign::<R>(low, multiply_low::<R>(low.len(), factor, divisor, scratch));
    if compare(low, divisor).is_ge() {
        sub_assign::<R>(low, divisor);
        add_assign::<R>(quotient, &[1]);
    }
}
