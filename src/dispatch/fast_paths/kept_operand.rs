//! Applies when the result has an operand's coefficient and raises nothing: the coefficient is copied, not decoded.

use crate::arithmetic::add::Prefix;
use crate::arithmetic::convert::SetExponent;
use crate::arithmetic::exponent::ScaleB;
use crate::arithmetic::extremum::Extremum;
use crate::arithmetic::if_final;
use crate::arithmetic::reduce::Reduce;
use crate::context::{Conditions, Context};
use crate::dispatch::general::is_ordinary;
use crate::dispatch::{Destination, Dispatch, Output, widths};
use crate::encoding::{Operand, Stored};
use crate::number::{Finite, Number, Ordered};

pub trait MayKeepOperand<const N: usize>: Dispatch<N> {
    /// The operation's result, if this fast path applies.
    fn kept<V: Stored + Ordered>(self, operands: [Finite<V>; N], context: &Context) -> Option<Finite<V>>;
}

#[inline(always)]
pub fn copy<D: Destination, const N: usize>(
    operation: impl MayKeepOperand<N>,
    operands: [D::Operand; N],
    mut destination: D,
) -> D::Return {
    let context = destination.context();
    if is_ordinary(&context) && Operand::fit(operands, D::Operand::MOST_DIGITS) {
        // `array::map` would not be inlined.
        const { assert!(N <= 2) };
        let mut views = [operands[0].view_finite(); N];
        views[N - 1] = operands[N - 1].view_finite();
        if let Some(kept) = operation.kept(views, &context) {
            destination.output().write_view(kept);
            return destination.finish(Conditions::NONE);
        }
    }
    widths::choose(operation, operands, destination)
}

/// The four kinds share one copy.
#[inline(never)]
pub fn extremum<D: Destination>(destination: D, a: D::Operand, b: D::Operand, kind: Extremum) -> D::Return {
    copy(kind, [a, b], destination)
}

/// Whether a coefficient has no zero to lose.
pub fn is_reduced(coefficient: impl Stored) -> bool {
    !coefficient.last_triple().is_multiple_of(10)
}

impl MayKeepOperand<1> for Prefix {
    #[inline]
    fn kept<V: Stored + Ordered>(self, [operand]: [Finite<V>; 1], context: &Context) -> Option<Finite<V>> {
        if_final(Finite { sign: self.sign(&operand, context.rounding()), ..operand }, context)
    }
}

impl MayKeepOperand<1> for Reduce {
    fn kept<V: Stored + Ordered>(self, [operand]: [Finite<V>; 1], context: &Context) -> Option<Finite<V>> {
        if_final(operand, context).filter(|operand| is_reduced(operand.coefficient))
    }
}

impl MayKeepOperand<1> for SetExponent {
    fn kept<V: Stored + Ordered>(self, [operand]: [Finite<V>; 1], context: &Context) -> Option<Finite<V>> {
        if_final(Finite { exponent: self.0, ..operand }, context)
    }
}

impl MayKeepOperand<2> for Extremum {
    #[inline(always)]
    fn kept<V: Stored + Ordered>(self, [a, b]: [Finite<V>; 2], context: &Context) -> Option<Finite<V>> {
        if_final(if self.prefers_first(&Number::Finite(a), &Number::Finite(b)) { a } else { b }, context)
    }
}

impl MayKeepOperand<2> for ScaleB {
    fn kept<V: Stored + Ordered>(
        self,
        [value, scale]: [Finite<V>; 2],
        context: &Context,
    ) -> Option<Finite<V>> {
        let scale = (scale.digits <= 3).then(|| scale.map(|digits| u64::from(digits.last_triple())))?;
        if_final(Finite { exponent: value.exponent + Self::scale_of(scale, context)?, ..value }, context)
    }
}
