//! multiply and fused-multiply-add.

use super::add::{Sum, sum};
use super::operation::apply_apart;
use super::{
    Answer, Operation, Outcome, Reach, finalize_wide, only_in_general, propagate_nan, restrictions, subset,
};
use crate::context::{Conditions, Context};
use crate::number::{Finite, General, NoRoom, Number, Tail, Width};

#[derive(Clone, Copy)]
pub struct Multiply;

#[derive(Clone, Copy)]
pub struct FusedMultiplyAdd;

#[inline(always)]
fn product<C: Width>(a: &Finite<C>, b: &Finite<C>) -> Result<Finite<C::Wide>, NoRoom> {
    Ok(Finite::new(a.sign ^ b.sign, a.exponent + b.exponent, a.coefficient.widening_mul(&b.coefficient)?))
}

impl Operation<2> for Multiply {
    const REACH: Reach = Reach::all();
    const JOINS_LENGTHS: bool = true;

    /// Beside a special operand, the other is not rounded.
    fn prepare_for_subset(
        self,
        operands: &mut [Number<General>; 2],
        context: &Context,
    ) -> Result<Conditions, NoRoom> {
        match operands {
            [Number::Finite(_), Number::Finite(_)] => subset::round_operands(operands, context),
            _ => Ok(Conditions::NONE),
        }
    }

    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        match &operands {
            [Number::Finite(a), Number::Finite(b)] => {
                if let Some((leading, places)) =
                    a.coefficient.leading_product(&b.coefficient, context.precision())?
                {
                    let leading = Finite::new(a.sign ^ b.sign, a.exponent + b.exponent + places, leading);
                    return finalize_wide(leading, Tail::NonZero, context);
                }
                finalize_wide(product(a, b)?, Tail::Zero, context)
            }
            [a, b] if a.is_nan() || b.is_nan() => propagate_nan(operands, context),
            [a, b] if a.is_zero() || b.is_zero() => Ok(Outcome::invalid()),
            [a, b] => Ok(Outcome::infinite(a.sign() ^ b.sign())),
        }
    }
}

impl Operation<3> for FusedMultiplyAdd {
    const REACH: Reach = Reach::all();
    const SUBSET_ROUNDS_OPERANDS: bool = false;

    #[inline(always)]
    fn apply<C: Width>(self, [a, b, c]: [Number<C>; 3], context: &Context) -> Answer<C> {
        if context.is_subset() {
            return Ok(Outcome::invalid());
        }
        if let Err(conditions) = restrictions::check_fused([&a, &b, &c], context) {
            only_in_general::<C>()?;
            return Ok(Outcome::failed(conditions));
        }
        match (a, b, c) {
            (Number::Finite(a), Number::Finite(b), Number::Finite(c)) => {
                let (total, tail) = sum(product(&a, &b)?, c.map(C::widen), context)?;
                finalize_wide(total, tail, context)
            }
            // Whatever the finite product, the special addend decides.
            (a @ Number::Finite(_), Number::Finite(_), c) => apply_apart(Sum::Add, [a, c], context),
            (a, b, c) => {
                let product = apply_apart(Multiply, [a, b], context)?;
                if product.conditions.contains(Conditions::INVALID_OPERATION) {
                    return Ok(product);
                }
                apply_apart(Sum::Add, [product.number, c], context)
            }
        }
    }
}
