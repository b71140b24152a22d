//! An integer that orders most pairs of numbers in declets, found from one declet and with no branch on its length.

use core::hint::select_unpredictable;

use crate::encoding::dpd::Dpd;
use crate::encoding::dpd::declet::decode;
use crate::encoding::{Codec, Operand};
use crate::number::IsZero;
use crate::number::powers::LIMB_DIGITS;

/// A rank has room for a digit below the exponent.
const PER_DECADE: i64 = 16;

/// One static, so that one register addresses all the tables.
struct Tables {
    /// By the position of a word's top bit: where its declet starts, and the rank of the digits below that.
    starts: [u8; 64],
    below: [i64; 64],
    /// The rank of a declet's length and first significant digit.
    declets: [u8; 1024],
}

static TABLES: Tables = {
    let mut tables = Tables { starts: [0; _], below: [0; _], declets: [0; _] };
    let mut bit = 0;
    while bit < 64 {
        (tables.starts[bit], tables.below[bit]) = (bit as u8 / 10 * 10, bit as i64 / 10 * 3 * PER_DECADE);
        bit += 1;
    }
    let mut declet = 1;
    while declet < 1024 {
        let triple = decode(declet as u32);
        let places = triple.ilog10();
        tables.declets[declet] = ((places + 1) * PER_DECADE as u32 + triple / 10u32.pow(places)) as u8;
        declet += 1;
    }
    tables
};

/// An integer with the sign of `a - b`, if they are finite and differ in sign, adjusted exponent or first digit.
#[inline]
pub fn difference_of_ranks<const BITS: u32>(a: Dpd<BITS>, b: Dpd<BITS>) -> Option<i64> {
    if !a.is_finite() || !b.is_finite() {
        return None;
    }
    // A call that compares with zero mostly does so every time, so this branch predicts well.
    if b.declets().is_zero() {
        return (!a.declets().is_zero()).then(|| a.sign().orient(1));
    }
    let is_full = a.leading_digit() != 0 && b.leading_digit() != 0;
    let (a_rank, b_rank) =
        if is_full { (full_length_rank(a), full_length_rank(b)) } else { (rank(a), rank(b)) };
    let difference = a_rank - (a.sign() ^ b.sign()).apply(b_rank);
    (difference != 0).then(|| a.sign().orient(difference))
}

/// [`rank`], less a constant, of a number that uses all its digits.
fn full_length_rank<const BITS: u32>(number: Dpd<BITS>) -> i64 {
    (number.exponent() + Dpd::<BITS>::BIAS) * PER_DECADE + number.leading_digit() as i64
}

/// The adjusted exponent, made positive, above the first digit. A zero has rank 0.
#[inline]
fn rank<const BITS: u32>(number: Dpd<BITS>) -> i64 {
    let declets = number.declets().0;
    let upper = if BITS > 64 { (declets >> 60) as u64 } else { 0 };
    let (word, lower_digits) = select_unpredictable(upper != 0, (upper, LIMB_DIGITS), (declets as u64, 0));
    let top_bit = (word | 1).ilog2() as usize;
    let top = word.wrapping_shr(TABLES.starts[top_bit].into()) as usize % 1024;
    let above = (number.exponent() + Dpd::<BITS>::BIAS + lower_digits) * PER_DECADE + TABLES.below[top_bit];
    select_unpredictable(word == 0, 0, above + i64::from(TABLES.declets[top]))
}
