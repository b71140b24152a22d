//! Applies to the root of a positive number: one that is clearly inexact, if the width holds two digits more than the
//! precision, or one that is exact within the width.

use crate::arithmetic::square_root::{SquareRoot, most_exact_digits, padding, root_with_digits};
use crate::arithmetic::{Answer, finalize, finalize_cut};
use crate::context::Context;
use crate::hint::cold_path;
use crate::number::powers::power;
use crate::number::{Finite, NoRoom, Number, ROOT_GUARD_DIGITS, Sign, Tail, Width, is_likely_square};

#[inline(always)]
pub fn square_root<C: Width>(_: SquareRoot, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
    let Number::Finite(radicand) = operand else { return Err(NoRoom) };
    if radicand.sign == Sign::Negative || radicand.is_zero() {
        return Err(NoRoom);
    }
    let context = &context.with_rounding(SquareRoot::ROUNDING);
    let digits = context.precision();
    let places = padding(&radicand, digits);
    // The square of a result is longer than the precision, and estimating its root would be wasted.
    let looks_exact = radicand.digits > digits
        && is_likely_square(radicand.coefficient.limbs(), power(radicand.exponent & 1));
    if digits + ROOT_GUARD_DIGITS <= C::CAPACITY
        && !looks_exact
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
    let (root, tail) = root_with_digits(radicand, most_exact_digits(radicand))?;
    if tail == Tail::Zero { Ok(root) } else { Err(NoRoom) }
}
