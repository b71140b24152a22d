//! max, min, max-magnitude and min-magnitude.

use core::cmp::Ordering;

use super::compare::{magnitude_order, numerical_order, total_order};
use super::finalize::if_final;
use super::{Answer, Operation, Outcome, Reach, finalize, propagate_nan};
use crate::context::Context;
use crate::number::{Finite, InPlace, Number, Ordered, Tail, Width};

#[derive(Clone, Copy)]
pub enum Extremum {
    Max,
    Min,
    MaxMagnitude,
    MinMagnitude,
}

impl Extremum {
    /// Whether the first of two numbers, neither a NaN, is the one to return.
    #[inline(always)]
    fn prefers_first<C: Ordered>(self, a: &Number<C>, b: &Number<C>, context: &Context) -> bool {
        let by_magnitude = matches!(self, Self::MaxMagnitude | Self::MinMagnitude);
        let order = if context.is_subset() {
            // The subset breaks no ties.
            if by_magnitude {
                magnitude_order(a, b)
            } else {
                numerical_order(a, b).unwrap_or(Ordering::Equal)
            }
        } else if by_magnitude {
            magnitude_order(a, b).then_with(|| total_order(a, b))
        } else {
            total_order(a, b)
        };
        if matches!(self, Self::Max | Self::MaxMagnitude) { order.is_ge() } else { order.is_le() }
    }
}

impl Operation<2> for Extremum {
    const REACH: Reach = Reach::empty();
    const MAY_KEEP_AN_OPERAND: bool = true;

    #[inline(always)]
    fn kept_operand<V: InPlace>(self, [a, b]: [Finite<V>; 2], context: &Context) -> Option<Finite<V>> {
        if_final(
            if self.prefers_first(&Number::Finite(a), &Number::Finite(b), context) { a } else { b },
            context,
        )
    }

    #[inline(always)]
    fn apply<C: Width>(self, [a, b]: [Number<C>; 2], context: &Context) -> Answer<C> {
        // A number is preferred to one quiet NaN.
        let first = match (a.is_nan(), b.is_nan()) {
            (false, false) => self.prefers_first(&a, &b, context),
            (false, true) if !b.is_signaling() => true,
            (true, false) if !a.is_signaling() => false,
            _ => return propagate_nan([a, b], context),
        };
        match if first { a } else { b } {
            Number::Finite(finite) => finalize(finite, Tail::Zero, context),
            infinite => Ok(Outcome::infinite(infinite.sign())),
        }
    }
}
