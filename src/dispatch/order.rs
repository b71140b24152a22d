//! A comparison whose result is an `Ordering`, and not a number.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::destination::{Destination, Output};
use super::operand::Operand;
use super::operate::operate;
use super::table::operations::Compare;
use crate::context::{Conditions, Context, Rounding};
use crate::number::{Finite, Number, Width};

/// `None` if a NaN leaves the operands unordered.
#[inline(always)]
pub fn order<S: Operand>(kind: Compare, a: S, b: S) -> Option<Ordering> {
    operate(kind, [a, b], Order::<S>(None, PhantomData))
}

/// Keeps only the sign of a result.
struct Order<S>(Option<Ordering>, PhantomData<S>);

impl<S: Operand> Output for Order<S> {
    type View = S::View;

    #[inline(always)]
    fn write<C: Width>(&mut self, number: &Number<C>) {
        if let Number::Finite(finite) = number {
            self.write_signum(finite.signum());
        }
    }

    #[inline(always)]
    fn write_finite<C: Width>(&mut self, finite: &Finite<C>) {
        self.write_signum(finite.signum());
    }

    #[inline(always)]
    fn write_view(&mut self, finite: Finite<S::View>) {
        self.write_signum(finite.signum());
    }

    #[inline(always)]
    fn write_signum(&mut self, value: i64) {
        self.0 = Some(value.cmp(&0));
    }
}

impl<S: Operand> Destination for Order<S> {
    type Operand = S;
    type Output = Self;
    type Context = Context;
    type Return = Option<Ordering>;

    /// Any valid context holds -1, 0 and 1.
    #[inline(always)]
    fn context(&self) -> Context {
        Context::new(1, 1, 0, Rounding::HalfEven, false)
    }

    #[inline(always)]
    fn output(&mut self) -> &mut Self {
        self
    }

    #[inline(always)]
    fn finish(self, _: Conditions) -> Option<Ordering> {
        self.0
    }
}
