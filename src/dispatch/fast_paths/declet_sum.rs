//! Applies to a sum of two numbers in declets with one exponent, if they have at most 15 digits and do not cancel. It is
//! exact, and is found with no change of radix.
//!
//! Each declet's triple goes into a field of 11 bits, and one binary operation adds or subtracts all the fields. In a
//! sum each field is first raised by `2^11 - 1000`, so that it carries just when its triple reaches 1,000. A field that
//! does not carry keeps that excess, and so does one that borrows in a difference. No triple is so large, so the table
//! that encodes a field can accept both forms.

use core::hint::select_unpredictable;

use super::one_word;
use crate::arch::opaque_word;
use crate::arithmetic::add::Sum;
use crate::context::Conditions;
use crate::dispatch::{DecletDestination, Destination, Dispatch};
use crate::encoding::dpd::Dpd;
use crate::encoding::dpd::declet::{FIELD_BITS, FIELD_EXCESS, TABLES};
use crate::encoding::{Codec, Load, Store};
use crate::hint::cold_path;
use crate::number::Sign;
use crate::settings::FOR_SIZE;

#[inline(always)]
pub fn add<D: DecletDestination<BITS>, const BITS: u32>(
    sum: Sum,
    [a, b]: [D::Operand; 2],
    destination: D,
) -> D::Return {
    let (first, second) = (a.load(), b.load());
    if !FOR_SIZE && Dpd::have_one_short_head(first, second) {
        if Dpd::beyond_declets([first, second], 3) == 0 {
            return add_in_fields::<3, 3, D, BITS>(destination, a, b, sum);
        }
        if Dpd::beyond_declets([first, second], 5) == 0 {
            return match Dpd::beyond_declets([second], 3) {
                0 => add_in_fields::<5, 3, D, BITS>(destination, a, b, sum),
                _ => add_in_fields::<5, 5, D, BITS>(destination, a, b, sum),
            };
        }
    }
    on_any(destination, a, b, sum)
}

#[inline(never)]
fn on_any<D: Destination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    sum.on_any([a, b], destination)
}

#[inline(never)]
fn add_in_fields<const FIRST: u32, const SECOND: u32, D: DecletDestination<BITS>, const BITS: u32>(
    mut destination: D,
    a: D::Operand,
    b: D::Operand,
    sum: Sum,
) -> D::Return {
    let Some(total) = aligned_sum::<FIRST, SECOND, BITS>(a.load(), b.load(), sum.sign()) else {
        return one_word::add_words(destination, a, b, sum);
    };
    destination.output().store(total);
    destination.finish(Conditions::NONE)
}

/// `first + sign * other`, for numbers that [have one short head](Dpd::have_one_short_head) and end within `COUNT` and
/// `OTHER` declets, at most five. There is nothing if they cancel, or the sum needs the leading digit.
#[inline(always)]
pub fn aligned_sum<const COUNT: u32, const OTHER: u32, const BITS: u32>(
    first: Dpd<BITS>,
    other: Dpd<BITS>,
    sign: Sign,
) -> Option<Dpd<BITS>> {
    let excess = const { ((1 << (FIELD_BITS * COUNT)) - 1) / ((1 << FIELD_BITS) - 1) * FIELD_EXCESS as u64 };
    let subtracts = (first.upper_word() ^ other.upper_word() ^ (sign as u64) << 63) >> 63 != 0;
    let (declets, addend) = (first.0 as u64, spread::<OTHER>(other.0 as u64, 0));
    let head = first.0 & !Dpd::<BITS>::DECLET_MASK;
    if COUNT == 3 {
        // Short amounts mostly meet with the same signs each time round a loop.
        if !subtracts {
            return of_fields::<COUNT, BITS>(head, spread::<COUNT>(declets, opaque_word(addend + excess)));
        }
        let total = spread::<COUNT>(declets, opaque_word(addend.wrapping_neg())) as i64;
        let head = head ^ u128::from(total as u64 >> 63) << (BITS - 1);
        return if total == 0 { None } else { of_fields::<COUNT, BITS>(head, total.unsigned_abs()) };
    }
    // A long operand is likely to be a running total: it meets either sign, and seldom changes its own.
    let addend = select_unpredictable(subtracts, addend.wrapping_neg(), addend + excess);
    match spread::<COUNT>(declets, opaque_word(addend)) as i64 {
        total @ 1.. => of_fields::<COUNT, BITS>(head, total as u64),
        0 => None,
        total => {
            cold_path();
            of_fields::<COUNT, BITS>(head ^ Dpd::<BITS>::SIGN_BIT, opaque_word(total.unsigned_abs()))
        }
    }
}

/// A carry out of the last field is the digit 1, which is its own declet.
#[inline(always)]
fn of_fields<const COUNT: u32, const BITS: u32>(head: u128, fields: u64) -> Option<Dpd<BITS>> {
    let declet = |index: u32| {
        let field = (fields >> (FIELD_BITS * index)) as usize % TABLES.by_field.len();
        u64::from(TABLES.by_field[field]) << (10 * index)
    };
    let carry = fields >> (FIELD_BITS * COUNT);
    if COUNT as usize == Dpd::<BITS>::DECLETS && carry != 0 {
        return None;
    }
    let mut low =
        opaque_word(head as u64 | carry << (10 * COUNT) | declet(0)) | opaque_word(declet(1) | declet(2));
    if COUNT > 3 {
        low |= opaque_word(declet(3) | declet(4));
    }
    Some(Dpd(head >> 64 << 64 | u128::from(low)))
}

/// `base` plus the fields of three declets or five.
fn spread<const COUNT: u32>(declets: u64, base: u64) -> u64 {
    let tables = [&TABLES.values[0], &TABLES.upper_fields[0], &TABLES.upper_fields[1]];
    let field = |index: usize| tables[index % 3][(declets >> (10 * index)) as usize % 1024];
    let three = u64::from(field(0) | field(1) | field(2));
    if COUNT == 3 {
        return base.wrapping_add(three);
    }
    opaque_word(base.wrapping_add(three)).wrapping_add(u64::from(field(3) | field(4)) << (3 * FIELD_BITS))
}
