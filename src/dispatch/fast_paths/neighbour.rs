//! Applies when a normal number and its neighbour lie between the same two powers of ten. At the full precision they
//! are then one unit apart, so there is nothing to round.

use crate::arithmetic::next::Stepping;
use crate::arithmetic::{Answer, Outcome, is_clear_of_limits};
use crate::context::Context;
use crate::number::{Finite, NoRoom, Number, Sign, Width};

pub fn step<C: Width, const N: usize>(
    operation: impl Stepping<N>,
    operands: [Number<C>; N],
    context: &Context,
) -> Answer<C> {
    operation.apply_with(
        operands,
        context,
        #[inline(always)]
        |operand, direction, context| by_one_unit(operand, direction, context),
    )
}

#[inline(always)]
fn by_one_unit<C: Width>(operand: Number<C>, direction: Sign, context: &Context) -> Answer<C> {
    let Number::Finite(value) = operand else { return Err(NoRoom) };
    let padding = context.precision() - value.digits;
    if padding < 0 || value.is_zero() {
        return Err(NoRoom);
    }
    let Finite { sign, exponent, digits, coefficient } = value.pad(padding)?;
    let next =
        Finite::new(sign, exponent, coefficient.add_or_subtract(&C::from_limb(1), sign != direction)?.0);
    let is_within = next.digits == digits && !next.is_zero() && is_clear_of_limits(&next, context);
    if is_within { Ok(Outcome::exact(next)) } else { Err(NoRoom) }
}
