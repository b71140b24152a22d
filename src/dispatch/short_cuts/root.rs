//! Applies to the root of a positive number: one that is clearly inexact, if the width holds two digits more than the
//! precision, or one that is exact within the width.

use core::hint::cold_path;

use crate::arithmetic::square_root::{SquareRoot, most_exact_digits, padding, root_with_digits};
use crate::arithmetic::{Answer, finalize, finalize_cut};
use crate::context::Context;
use crate::limbs::sqrt_wide;
use crate::limbs::word::mul_wide;
use crate::number::powers::BASE;
use crate::number::{Coefficient, Finite, Fixed, NoRoom, Number, ROOT_GUARD_DIGITS, Sign, Tail, Width};

#[inline(always)]
pub fn square_root<C: Width>(_: SquareRoot, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
    let Number::Finite(radicand) = operand else { return Err(NoRoom) };
    if radicand.sign == Sign::Negative || radicand.is_zero() {
        return Err(NoRoom);
    }
    let context = &context.with_rounding(SquareRoot::ROUNDING);
    let digits = context.precision();
    let places = padding(&radicand, digits);
    if digits + ROOT_GUARD_DIGITS <= C::CAPACITY
        && let Some((coefficient, discarded)) = C::inexact_root(&radicand, places, digits)
    {
        let exponent = (radicand.exponent - places) >> 1;
        return finalize_cut(
            Finite { sign: Sign::Positive, exponent, digits, coefficient },
            discarded,
            context,
        );
    }
    finalize(exact_root(&radicand)?, Tail::Zero, context)
}

#[inline(always)]
fn exact_root<C: Width>(radicand: &Finite<C>) -> Result<Finite<C>, NoRoom> {
    cold_path();
    if !C::IS_IN_REGISTERS {
        let (root, tail) = root_with_digits(radicand, most_exact_digits(radicand))?;
        return if tail == Tail::Zero { Ok(root) } else { Err(NoRoom) };
    }
    if radicand.digits > Fixed::<2>::CAPACITY {
        return Err(NoRoom);
    }
    let (low, high) = (radicand.coefficient.limb(0), radicand.coefficient.limb(1));
    let root = exact_limb(low, high, radicand.exponent).ok_or(NoRoom)?;
    Ok(Finite::new(Sign::Positive, radicand.exponent >> 1, C::from_limb(root)))
}

/// The coefficient at the ideal exponent of the root of two limbs, if that is exact and fits a limb.
#[inline(never)]
fn exact_limb(low: u64, high: u64, exponent: i64) -> Option<u64> {
    let square =
        (mul_wide(high, BASE) + u128::from(low)).wrapping_mul(if exponent & 1 == 1 { 10 } else { 1 });
    let (root, remainder) = sqrt_wide(square);
    (remainder == 0 && root < BASE).then_some(root)
}
