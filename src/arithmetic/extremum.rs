//! max, min, max-magnitude and min-magnitude.

use super::compare::{magnitude_order, total_order};
use super::finalize::finalize;
use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use crate::context::Context;
use crate::number::{Number, Ordered, Tail, Width};

#[derive(Clone, Copy)]
pub enum Extremum {
    Max,
    Min,
    MaxMagnitude,
    MinMagnitude,
}

impl Extremum {
    pub(super) fn is_by_magnitude(self) -> bool {
        matches!(self, Self::MaxMagnitude | Self::MinMagnitude)
    }

    /// Whether the first of two numbers, neither a NaN, is the one to return. The total order breaks ties.
    #[inline(always)]
    pub fn prefers_first<C: Ordered>(self, a: &Number<C>, b: &Number<C>) -> bool {
        let order = if self.is_by_magnitude() {
            magnitude_order(a, b).then_with(|| total_order(a, b))
        } else {
            total_order(a, b)
        };
        if matches!(self, Self::Max | Self::MaxMagnitude) { order.is_ge() } else { order.is_le() }
    }
}

impl Operation<2> for Extremum {
    fn apply<C: Width>(self, [a, b]: [Number<C>; 2], context: &Context) -> Answer<C> {
        // A number is preferred to one quiet NaN.
        let first = match (a.is_nan(), b.is_nan()) {
            (false, false) => self.prefers_first(&a, &b),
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
