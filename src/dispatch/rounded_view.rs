//! Rounding a number where it lies, so that no length needs the heap.

use core::cmp::Ordering;

use crate::arithmetic::decide;
use crate::context::{Conditions, Context, Rounding};
use crate::encoding::Stored;
use crate::number::powers::{BASE, LIMB_DIGITS, digit_count, limb_count, limbs_and_digits, power, split};
use crate::number::{Discarded, Finite, IsZero, Tail};

/// A coefficient with zeros in place of the digits that were rounded off. Only one of its limbs is new: those above are
/// the source's, and those below are zero.
#[derive(Clone, Copy)]
pub struct Rounded<V> {
    source: V,
    index: usize,
    limb: u64,
    is_zero: bool,
}

/// Rounds away the digits below `10^exponent`. Also returns what that raises.
#[inline(never)]
pub fn round<V: Stored>(value: Finite<V>, exponent: i64, mode: Rounding) -> (Finite<Rounded<V>>, Conditions) {
    let (source, count, cut) = (value.coefficient, limb_count(value.digits), exponent - value.exponent);
    if cut <= 0 || value.is_zero() {
        let same = Rounded { source, index: 0, limb: limb_or_zero(&value, 0), is_zero: value.is_zero() };
        return (value.map(|_| same), Conditions::NONE);
    }
    let limb_at = |index| limb_or_zero(&value, index);
    // From 1 to 18 digits come off one limb, the rounding digit among them. Further zeros before that change nothing.
    let (mut index, after_first) = limbs_and_digits((cut - 1).min(value.digits));
    let (kept, last) = split(limb_at(index), after_first + 1);
    let tail = Tail::new((0..index).any(|lower| limb_at(lower) != 0));
    let discarded = Discarded::of(last, after_first + 1).followed_by(tail);
    let last_kept = if after_first + 1 < LIMB_DIGITS { kept } else { limb_at(index + 1) };
    let (goes_up, conditions) = decide(last_kept, value.sign, discarded, &Context::rounding_by(mode as u32));
    if cut >= value.digits {
        let coefficient = Rounded { source, index: 0, limb: goes_up.into(), is_zero: !goes_up };
        return (Finite { sign: value.sign, exponent, digits: 1, coefficient }, conditions);
    }
    let mut limb = (kept + u64::from(goes_up)) * power(after_first + 1);
    while limb == BASE {
        index += 1;
        limb = limb_at(index) + 1;
    }
    let digits =
        if index + 1 < count { value.digits } else { index as i64 * LIMB_DIGITS + digit_count(limb) };
    (Finite { digits, ..value.map(|_| Rounded { source, index, limb, is_zero: false }) }, conditions)
}

#[inline(never)]
fn limb_or_zero(value: &Finite<impl Stored>, index: usize) -> u64 {
    // Only a malformed operand has a limb of 10^18 or more.
    if index < limb_count(value.digits) { value.coefficient.limb(index).min(BASE - 1) } else { 0 }
}

impl<V> IsZero for Rounded<V> {
    fn is_zero(&self) -> bool {
        self.is_zero
    }
}

impl<V: Stored> Stored for Rounded<V> {
    fn limb(self, index: usize) -> u64 {
        match index.cmp(&self.index) {
            Ordering::Less => 0,
            Ordering::Equal => self.limb,
            Ordering::Greater => self.source.limb(index),
        }
    }
}
