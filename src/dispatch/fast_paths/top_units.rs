//! Applies when a short number is added to a long decNumber within its first six units, and the length stays as it is.
//! The other units are only copied.

use crate::arithmetic::add::Sum;
use crate::arithmetic::is_far_from_limits;
use crate::context::Conditions;
use crate::dispatch::{UnitDestination, general, widths};
use crate::encoding::triples::{self, PER_LIMB};
use crate::encoding::units::{self, Unit, Units};
use crate::encoding::{Operand, Stored};
use crate::number::Sign;
use crate::number::powers::{LIMB_DIGITS, power};
use crate::settings::FOR_SIZE;

/// The digits that six units hold, if the first has just one.
const LEAST_IN_TOP: i64 = LIMB_DIGITS - 2;

/// Any other sum goes on to the widths.
#[inline(always)]
pub fn add<D: UnitDestination>(destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    let lies_within = |long: D::Operand, short: D::Operand| {
        let top = long.exponent_within(D::Operand::MOST_DIGITS) + long.digit_count();
        Operand::fit([short], LIMB_DIGITS) && top - short.exponent_within(LIMB_DIGITS) <= LEAST_IN_TOP
    };
    if !FOR_SIZE && lies_within(a, b) {
        add_short(destination, a, b, sum)
    } else if !FOR_SIZE && sum == Sum::Add && lies_within(b, a) {
        add_short(destination, b, a, sum)
    } else {
        widths::choose(sum, [a, b], destination)
    }
}

#[inline(never)]
fn add_short<D: UnitDestination>(mut destination: D, a: D::Operand, b: D::Operand, sum: Sum) -> D::Return {
    if attempt(&mut destination, a, b, sum.sign()).is_some() {
        return destination.finish(Conditions::NONE);
    }
    widths::fall_back(destination, a, b, sum)
}

#[inline(always)]
fn attempt<D: UnitDestination>(
    destination: &mut D,
    long: D::Operand,
    short: D::Operand,
    sign: Sign,
) -> Option<()> {
    let (context, a, b) = (destination.context(), long.view_finite(), short.view_within(LIMB_DIGITS));
    let (lower, top) = a.coefficient.as_slice().split_last_chunk::<PER_LIMB>()?;
    let cut = 3 * lower.len() as i64;
    let (places, in_top, sign) = (b.exponent - a.exponent - cut, a.digits - cut, a.sign ^ b.sign ^ sign);
    // Opposite signs at one magnitude are likely to cancel.
    let is_within = places >= 0 && places + b.digits + i64::from(sign.is_negative()) <= in_top;
    if !is_within
        || !long.is_finite()
        || general::is_required(&context)
        || !is_far_from_limits(a.exponent, &context)
    {
        return None;
    }
    let addend = short.read_word(LIMB_DIGITS).coefficient.wrapping_mul(power(places));
    let total = Units::new(top, LIMB_DIGITS).limb(0).wrapping_add_signed(sign.apply(addend as i64));
    if !(power(in_top - 1)..power(in_top)).contains(&total) {
        return None;
    }
    let is_in_place = destination.is_at(long);
    let (lower_cells, top_cells) = destination.unit_cells(a.header())?.split_last_chunk_mut::<PER_LIMB>()?;
    if !is_in_place {
        units::copy(lower_cells, lower);
    }
    for (cell, triple) in top_cells.iter_mut().rev().zip(triples::of_limb(total)) {
        cell.write(triple as Unit);
    }
    Some(())
}
