//! How a result is written, and its conditions reported.

use core::borrow::Borrow;
use core::mem::MaybeUninit;

use super::operand::Operand;
use crate::context::{Conditions, Context};
use crate::encoding::units::Unit;
use crate::number::powers::BASE;
use crate::number::{Finite, Fixed, Number, Sign, Small, Width};

/// The place for one result. A view of an operand must not be used once this has been written.
pub trait Output {
    /// The form in which an operand of the same type holds its coefficient.
    type View;

    fn write<C: Width>(&mut self, number: &Number<C>);

    fn write_finite<C: Width>(&mut self, finite: &Finite<C>);

    /// Writes a number whose coefficient lies in an operand, which may be this very place.
    fn write_view(&mut self, finite: Finite<Self::View>);

    /// [`Output::write_finite`] for a number of up to three digits.
    #[inline(always)]
    fn write_triple(&mut self, finite: &Finite<Small>) {
        self.write_finite(finite);
    }

    /// [`Output::write_finite`] for a number of up to [`Operand::SHORT_DIGITS`].
    #[inline(always)]
    fn write_short(&mut self, short: &Finite<u64>) {
        self.write_finite(short);
    }

    /// [`Output::write_finite`] for a coefficient that may be any word.
    #[inline(always)]
    fn write_word(&mut self, word: &Finite<u64>) {
        if word.coefficient < BASE {
            return self.write_finite(&word.map(Small));
        }
        self.write_finite(&word.map(|word| Fixed([word % BASE, word / BASE])));
    }

    /// Writes -1, 0 or 1, with the sign of `value`.
    #[inline(always)]
    fn write_signum(&mut self, value: i64) {
        let (sign, coefficient) = (Sign::new(value < 0), Small((value != 0).into()));
        self.write_triple(&Finite { sign, exponent: 0, digits: 1, coefficient });
    }
}

/// What becomes of an inexact result whose context names no rounding mode. It raises Invalid_context in any case.
#[derive(Clone, Copy)]
pub enum UnknownRounding {
    Truncates,
    GivesNan,
    /// The NaN has the result's sign.
    GivesSignedNan,
}

/// Where one call's result and conditions go, and the context that it works in. It should fit two registers.
pub trait Destination: Sized {
    /// A number of the result's type.
    type Operand: Operand;

    type Output: Output<View = <Self::Operand as Operand>::View>;

    /// A context or a reference to one.
    type Context: Borrow<Context> + Copy;

    /// What the caller gets back. Every stage returns it from [`Destination::finish`], so that falling back to
    /// another stage can be a jump.
    type Return;

    const UNKNOWN_ROUNDING: UnknownRounding = UnknownRounding::Truncates;

    /// False of the types that only store numbers, which get fewer short cuts.
    const HAS_ARITHMETIC: bool = true;

    /// A C caller's is copied, so a fast path asks for it where it needs a field, and keeps none in a register until then.
    fn context(&self) -> Self::Context;

    fn output(&mut self) -> &mut Self::Output;

    /// Whether the result is known to lie where this operand does.
    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn is_at(&self, _operand: Self::Operand) -> bool {
        false
    }

    /// The units of an operand of which [`Destination::is_at`] holds, to be changed where they lie. Otherwise none.
    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn units_at(&mut self, _operand: Self::Operand) -> &mut [Unit] {
        &mut []
    }

    /// If the type stores decNumber's units, and the precision holds the digits of `header`: writes that, and returns
    /// the cells that the caller must then fill.
    #[inline(always)]
    fn unit_cells(&mut self, _header: Finite<()>) -> Option<&mut [MaybeUninit<Unit>]> {
        None
    }

    /// Reports the conditions, once the result has been written. A C caller's trap may never return, so nothing may
    /// be left to drop.
    fn finish(self, conditions: Conditions) -> Self::Return;

    /// Calls `stage` from a function that is not inlined, and that takes each value in a register of its own, since a
    /// struct or an array would be passed in memory. The compiler drops the arguments that `stage` does not use.
    #[inline(always)]
    fn jump<S, O>(
        self,
        [a, b, c]: [S; 3],
        operation: O,
        stage: impl FnOnce(Self, [S; 3], O) -> Self::Return,
    ) -> Self::Return {
        #[inline(never)]
        fn separately<D, S, O, R>(
            destination: D,
            a: S,
            b: S,
            c: S,
            operation: O,
            stage: impl FnOnce(D, [S; 3], O) -> R,
        ) -> R {
            stage(destination, [a, b, c], operation)
        }
        separately(self, a, b, c, operation, stage)
    }
}
