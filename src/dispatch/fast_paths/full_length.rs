//! Applies when one operand fills the precision, and the result is likely to keep its length: in a product with a short
//! factor, and in a sum with a lesser term that has more places.
//!
//! The place of the cut is then known beforehand. So no digits are counted, and only those that stay are computed.

use core::hint::select_unpredictable;

use crate::arithmetic::add::Sum;
use crate::arithmetic::multiply::Multiply;
use crate::arithmetic::{Answer, Operation, Outcome, finalize_cut};
use crate::context::{Conditions, Context};
use crate::dispatch::general::is_ordinary;
use crate::dispatch::{Destination, Output, widths};
use crate::encoding::Operand;
use crate::limbs::word::{halves, mul_wide};
use crate::number::powers::{LIMB_DIGITS, WORD_DIGITS, power, split};
use crate::number::{Coefficient, Discarded, Finite, Fixed, Number, Width};
use crate::settings::FOR_SIZE;

/// Any other product goes on to the widths.
#[inline(always)]
pub fn multiply<D: Destination>(destination: D, a: D::Operand, b: D::Operand) -> D::Return {
    let (precision, is_short) =
        (destination.context().precision(), |factor| Operand::fit([factor], LIMB_DIGITS));
    if !FOR_SIZE && D::Operand::MOST_DIGITS > WORD_DIGITS && (is_short(b) || is_short(a)) {
        let (long, short) = if is_short(b) { (a, b) } else { (b, a) };
        if long.is_finite() && (D::Operand::IS_FIXED || long.digit_count() == precision) {
            match (precision - 1) / LIMB_DIGITS {
                1 => return by_short_factor::<2, D>(destination, long, short),
                2 => return by_short_factor::<3, D>(destination, long, short),
                _ => {}
            }
        }
    }
    widths::choose(Multiply, [a, b], destination)
}

/// The precision reaches the last of `N` limbs.
#[inline(never)]
fn by_short_factor<const N: usize, D: Destination>(
    mut destination: D,
    long: D::Operand,
    short: D::Operand,
) -> D::Return
where
    Fixed<N>: Width,
{
    let context = destination.context();
    if is_ordinary(&context)
        && let Ok(a) = long.read::<Fixed<N>>()
        && let Some((product, conditions)) = product(a, short.read_word(LIMB_DIGITS), &context)
    {
        destination.output().write_finite(&product);
        return destination.finish(conditions);
    }
    widths::fall_back(destination, long, short, Multiply)
}

/// The short factor is padded so that just one limb is cut off the product. The first limbs of the factors tell by how
/// much, except next to a power of ten.
#[inline(always)]
fn product<const N: usize>(
    a: Finite<Fixed<N>>,
    b: Finite<u64>,
    context: &Context,
) -> Option<(Finite<Fixed<N>>, Conditions)> {
    let (limbs, digits) = (a.coefficient.0, context.precision());
    let in_top = digits - (N as i64 - 1) * LIMB_DIGITS;
    let leading =
        limbs[N - 1].wrapping_mul(power(LIMB_DIGITS - in_top)).wrapping_add(split(limbs[N - 2], in_top).0);
    let padded = b.coefficient.wrapping_mul(power(LIMB_DIGITS - b.digits));
    let is_shorter = halves(mul_wide(leading, padded)).0 < const { halves(10u128.pow(35)).0 };
    let (factor, places) =
        (select_unpredictable(is_shorter, padded.wrapping_mul(10), padded), b.digits - i64::from(is_shorter));

    let (coefficient, cut) = a.coefficient.times_word(factor)?;
    let kept =
        Finite { sign: a.sign ^ b.sign, exponent: a.exponent + b.exponent + places, digits, coefficient };
    let (rounded, conditions) = if_full(kept, Discarded::of(cut, LIMB_DIGITS), context)?;
    Some((rounded, conditions.when(places > 0)))
}

/// Stands in for a sum in the narrow widths.
#[inline(always)]
pub fn add<C: Width>(sum: Sum, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
    if C::IS_IN_REGISTERS
        && let [Number::Finite(a), Number::Finite(b)] = &operands
        && let b = (Finite { sign: b.sign ^ sum.sign(), ..b.try_clone()? })
        && let (high, low) = (if a.exponent > b.exponent { (a.try_clone()?, b) } else { (b, a.try_clone()?) })
        && high.digits == context.precision()
        // One digit may be a zero, before the sum or after it, which fills nothing.
        && high.digits > 1
        && low.adjusted() < high.adjusted()
        && low.exponent < high.exponent
    {
        let (subtract, gap) = (high.sign != low.sign, high.exponent - low.exponent);
        let (cut, discarded) = low.truncate(gap);
        // Subtracting a whole unit for the digits cut off leaves their complement.
        let borrows = subtract & discarded.is_something();
        let (coefficient, _) =
            high.coefficient.add_or_subtract(&cut.coefficient.increment_if(borrows)?, subtract)?;
        let discarded = select_unpredictable(borrows, discarded.complement(), discarded);
        if let Some((total, conditions)) = if_full(Finite { coefficient, ..high }, discarded, context) {
            return Ok(Outcome::finite(total, conditions));
        }
    }
    sum.apply(operands, context)
}

/// Rounds, if the coefficient does have the precision's digits. A narrow width gives up on one that has more, as on a carry.
#[inline(always)]
fn if_full<C: Coefficient>(
    kept: Finite<C>,
    discarded: Discarded,
    context: &Context,
) -> Option<(Finite<C>, Conditions)> {
    let is_full = kept.coefficient.is_longer_than(kept.digits - 1);
    finalize_cut(is_full.then_some(kept)?, discarded, context).ok()
}
