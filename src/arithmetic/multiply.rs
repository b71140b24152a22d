//! multiply and fused-multiply-add.

use super::add::{Sum, sum};
use super::finalize::finalize_wide;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome, apply_out_of_line};
use super::restrictions;
use crate::context::{Conditions, Context};
use crate::number::{Finite, NoRoom, Number, Tail, Width};

#[derive(Clone, Copy)]
pub struct Multiply;

#[derive(Clone, Copy)]
pub struct FusedMultiplyAdd;

#[inline(always)]
pub fn product<C: Width>(a: &Finite<C>, b: &Finite<C>) -> Result<Finite<C::Wide>, NoRoom> {
    Ok(Finite::new(a.sign ^ b.sign, a.exponent + b.exponent, a.coefficient.widening_mul(&b.coefficient)?))
}

impl Operation<2> for Multiply {
    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        match &operands {
            [Number::Finite(a), Number::Finite(b)] => {
                // Of a long product, only the digits that survive rounding need be computed.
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

impl FusedMultiplyAdd {
    /// The product is exact in `C::Wide`, so the sum is rounded once.
    #[inline(always)]
    pub fn of_finite<C: Width>(a: Finite<C>, b: Finite<C>, c: Finite<C>, context: &Context) -> Answer<C> {
        let (total, tail) = sum(product(&a, &b)?, c.map(C::widen), context)?;
        finalize_wide(total, tail, context)
    }
}

impl Operation<3> for FusedMultiplyAdd {
    fn apply<C: Width>(self, [a, b, c]: [Number<C>; 3], context: &Context) -> Answer<C> {
        for operand in [&a, &b, &c] {
            if let Number::Finite(finite) = operand
                && let Err(conditions) = restrictions::check_math(finite, context)
            {
                return Ok(Outcome::failed(conditions));
            }
        }
        match (a, b, c) {
            (Number::Finite(a), Number::Finite(b), Number::Finite(c)) => Self::of_finite(a, b, c, context),
            // Whatever the finite product, the special addend decides.
            (a @ Number::Finite(_), Number::Finite(_), c) => apply_out_of_line(Sum::Add, [a, c], context),
            (a, b, c) => {
                let product = apply_out_of_line(Multiply, [a, b], context)?;
                if product.conditions.contains(Conditions::INVALID_OPERATION) {
                    return Ok(product);
                }
                apply_out_of_line(Sum::Add, [product.number, c], context)
            }
        }
    }
}
