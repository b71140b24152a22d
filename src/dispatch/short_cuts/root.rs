//! Applies to the root of a positive number, if that is exact within the width or the width holds a digit more than
//! the precision.

use crate::arithmetic::square_root::{SquareRoot, most_exact_digits, root_with_digits};
use crate::arithmetic::{Answer, finalize};
use crate::context::Context;
use crate::number::{NoRoom, Number, Sign, Tail, Width};

#[inline(always)]
pub fn square_root<C: Width>(_: SquareRoot, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
    let Number::Finite(radicand) = operand else { return Err(NoRoom) };
    if radicand.sign == Sign::Negative || radicand.is_zero() {
        return Err(NoRoom);
    }
    // A width in registers finds only roots that fill it.
    let digits = match C::IS_IN_REGISTERS {
        true => C::CAPACITY,
        false => (context.precision() + 1).clamp(most_exact_digits(&radicand), C::CAPACITY),
    };
    let (root, tail) = root_with_digits(&radicand, digits)?;
    if tail == Tail::NonZero && root.digits <= context.precision() {
        return Err(NoRoom);
    }
    finalize(root, tail, &context.with_rounding(SquareRoot::ROUNDING))
}
