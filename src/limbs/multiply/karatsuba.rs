//! Karatsuba's multiplication, which takes three half-size products in place of four.

use crate::limbs::linear::{add_assign, compare, significant, sub_assign};
use crate::limbs::radix::Radix;

/// `short` is longer than half of `long`, rounded up. This level takes `2 * long.len() + 3` scratch limbs,
/// and gives the rest to `multiply`, which chooses the method for each half-size product.
pub fn product<R: Radix>(
    out: &mut [u64],
    long: &[u64],
    short: &[u64],
    scratch: &mut [u64],
    multiply: impl Fn(&mut [u64], &[u64], &[u64], &mut [u64]),
) {
    let half = long.len().div_ceil(2);
    let ((long_low, long_high), (short_low, short_high)) = (long.split_at(half), short.split_at(half));
    let (cross, scratch) = scratch.split_at_mut(2 * half);
    let (middle, scratch) = scratch.split_at_mut(2 * half + 1);

    let (long_gap, short_gap) = middle[..2 * half].split_at_mut(half);
    let long_rises = distance::<R>(long_gap, long_low, long_high);
    let (short_rises, short_gap) = if core::ptr::eq(long, short) {
        (long_rises, &*long_gap)
    } else {
        (distance::<R>(short_gap, short_low, short_high), &*short_gap)
    };
    multiply(cross, long_gap, short_gap, scratch);
    let (low, high) = out.split_at_mut(2 * half);
    multiply(low, long_low, short_low, scratch);
    multiply(high, long_high, short_high, scratch);

    middle[..2 * half].copy_from_slice(low);
    middle[2 * half] = 0;
    add_assign::<R>(middle, high);
    if long_rises == short_rises {
        sub_assign::<R>(middle, cross);
    } else {
        add_assign::<R>(middle, cross);
    }
    add_assign::<R>(&mut out[half..], significant(middle));
}

/// Writes `|low - high|` and says whether `high` is the greater.
fn distance<R: Radix>(out: &mut [u64], low: &[u64], high: &[u64]) -> bool {
    let rises = compare(low, high).is_lt();
    let (greater, lesser) = if rises { (high, low) } else { (low, high) };
    let (copy, zeros) = out.split_at_mut(greater.len());
    copy.copy_from_slice(greater);
    zeros.fill(0);
    sub_assign::<R>(out, lesser);
    rises
}
