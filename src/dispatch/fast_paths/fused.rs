//! Applies to a fused-multiply-add whose exponents are modest. One test of all three then stands in for decNumber's
//! restrictions on each operand.

use crate::arithmetic::Answer;
use crate::arithmetic::multiply::FusedMultiplyAdd;
use crate::arithmetic::restrictions::{MAX_MATH, check_math_context};
use crate::context::Context;
use crate::number::{NoRoom, Number, Width};

/// A power of two, so that the exponents can be tested together.
const MODEST: i64 = 1 << 19;

#[inline(always)]
pub fn multiply_add<C: Width>(operands: [Number<C>; 3], context: &Context) -> Answer<C> {
    const { assert!(C::CAPACITY <= MAX_MATH - MODEST) };
    let [Number::Finite(a), Number::Finite(b), Number::Finite(c)] = operands else { return Err(NoRoom) };
    let biased = (a.exponent + MODEST) | (b.exponent + MODEST) | (c.exponent + MODEST);
    if check_math_context(context).is_err() || !(0..2 * MODEST).contains(&biased) {
        return Err(NoRoom);
    }
    FusedMultiplyAdd::of_finite(a, b, c, context)
}
