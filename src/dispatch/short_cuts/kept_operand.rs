//! Applies when the result has an operand's coefficient and raises nothing: the coefficient is copied, not decoded.

use core::borrow::Borrow;

use crate::arithmetic::add::Prefix;
use crate::arithmetic::convert::SetExponent;
use crate::arithmetic::exponent::ScaleB;
use crate::arithmetic::extremum::Extremum;
use crate::arithmetic::if_final;
use crate::arithmetic::quantize::ToIntegral;
use crate::arithmetic::reduce::Reduce;
use crate::context::Context;
use crate::dispatch::call::Call;
use crate::dispatch::destination::{Destination, Output};
use crate::dispatch::general::is_ordinary;
use crate::dispatch::operand::Operand;
use crate::number::{Finite, InPlace, Number};

pub trait MayKeepOperand<const N: usize>: Copy {
    /// The operation's result, if this short cut applies.
    fn kept<V: InPlace>(self, operands: [Finite<V>; N], context: &Context) -> Option<Finite<V>>;
}

#[inline(always)]
pub fn copy<O: MayKeepOperand<N>, D: Destination, const N: usize>(
    call: Call<O, D, N>,
    fallback: impl FnOnce(Call<O, D, N>) -> D::Return,
) -> D::Return {
    let context = call.destination.context();
    if is_ordinary(context.borrow()) && call.operands.iter().all(|operand| operand.is_finite()) {
        // `array::map` would not be inlined.
        const { assert!(N <= 2) };
        let mut views = [call.operands[0].view_finite(); N];
        views[N - 1] = call.operands[N - 1].view_finite();
        if let Some(kept) = call.operation.kept(views, context.borrow()) {
            return call.finish_exact(
                #[inline(always)]
                |output| output.write_view(kept),
            );
        }
    }
    fallback(call)
}

/// Whether a coefficient has no zero to lose.
#[inline(always)]
pub fn is_reduced(coefficient: impl InPlace) -> bool {
    !coefficient.last_triple().is_multiple_of(10)
}

impl MayKeepOperand<1> for Prefix {
    #[inline(always)]
    fn kept<V: InPlace>(self, [operand]: [Finite<V>; 1], context: &Context) -> Option<Finite<V>> {
        if_final(Finite { sign: self.sign(&operand, context.rounding()), ..operand }, context)
    }
}

impl MayKeepOperand<1> for Reduce {
    #[inline(always)]
    fn kept<V: InPlace>(self, [operand]: [Finite<V>; 1], context: &Context) -> Option<Finite<V>> {
        if_final(operand, context).filter(|operand| is_reduced(operand.coefficient))
    }
}

impl MayKeepOperand<1> for ToIntegral {
    #[inline(always)]
    fn kept<V: InPlace>(self, [operand]: [Finite<V>; 1], _: &Context) -> Option<Finite<V>> {
        (operand.exponent >= 0).then_some(operand)
    }
}

impl MayKeepOperand<1> for SetExponent {
    #[inline(always)]
    fn kept<V: InPlace>(self, [operand]: [Finite<V>; 1], context: &Context) -> Option<Finite<V>> {
        if_final(Finite { exponent: self.0, ..operand }, context)
    }
}

impl MayKeepOperand<2> for Extremum {
    #[inline(always)]
    fn kept<V: InPlace>(self, [a, b]: [Finite<V>; 2], context: &Context) -> Option<Finite<V>> {
        if_final(if self.prefers_first(&Number::Finite(a), &Number::Finite(b)) { a } else { b }, context)
    }
}

impl MayKeepOperand<2> for ScaleB {
    #[inline(always)]
    fn kept<V: InPlace>(self, [value, scale]: [Finite<V>; 2], context: &Context) -> Option<Finite<V>> {
        let scale = (scale.digits <= 3).then(|| scale.map(|digits| u64::from(digits.last_triple())))?;
        if_final(Finite { exponent: value.exponent + Self::scale_of(scale, context)?, ..value }, context)
    }
}
