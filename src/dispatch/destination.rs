//! How a result is written, and its conditions reported.

use core::mem::MaybeUninit;

use crate::context::{Conditions, Context};
use crate::encoding::dpd::Dpd;
use crate::encoding::units::{Unit, Units};
use crate::encoding::{Codec, Load, Operand, Store};
use crate::number::{Finite, Number, Sign, Width};

/// The place for one result. A view of an operand must not be used once this has been written.
pub trait Output {
    /// The form in which an operand of the same type holds its coefficient.
    type View;

    fn write<C: Width>(&mut self, number: &Number<C>);

    fn write_finite<C: Width>(&mut self, finite: &Finite<C>);

    /// Writes a number whose coefficient lies in an operand, which may be this very place.
    fn write_view(&mut self, finite: Finite<Self::View>);

    /// [`Output::write_finite`] for a number of up to [`Operand::SHORT_DIGITS`].
    fn write_short(&mut self, short: &Finite<u64>) {
        self.write_finite(short);
    }

    /// Writes -1, 0 or 1, with the sign of `value`.
    fn write_signum(&mut self, value: i64) {
        let (sign, coefficient) = (Sign::new(value < 0), (value != 0).into());
        self.write_short(&Finite { sign, exponent: 0, digits: 1, coefficient });
    }
}

impl<P: Store> Output for P {
    type View = <P::Codec as Operand>::View;

    #[inline(always)]
    fn write<C: Width>(&mut self, number: &Number<C>) {
        self.store(Codec::pack(number));
    }

    #[inline(always)]
    fn write_finite<C: Width>(&mut self, finite: &Finite<C>) {
        self.store(Codec::pack_finite(finite));
    }

    #[inline]
    fn write_view(&mut self, finite: Finite<Self::View>) {
        self.store(Codec::pack_view(finite));
    }

    fn write_short(&mut self, short: &Finite<u64>) {
        self.store(Codec::pack_short(short));
    }

    fn write_signum(&mut self, value: i64) {
        self.store(Codec::pack_signum(value));
    }
}

/// Where one call's result and conditions go, and the context that it works in. It should fit two registers.
pub trait Destination: Sized {
    /// A number of the result's type.
    type Operand: Operand;

    type Output: Output<View = <Self::Operand as Operand>::View>;

    /// What the caller gets back. Every stage returns it from [`Destination::finish`], so that calling the next stage can
    /// be a jump.
    type Return;

    /// Whether an inexact result is a NaN if the context names no rounding mode. Otherwise it is truncated.
    const REFUSES_UNKNOWN_MODE: bool = false;

    /// A copy, of which the compiler loads only the fields that are used. A fast path asks for it where it needs one.
    fn context(&self) -> Context;

    fn output(&mut self) -> &mut Self::Output;

    /// Reports the conditions, once the result has been written. A C caller's trap may never return, so nothing may
    /// be left to drop.
    fn finish(self, conditions: Conditions) -> Self::Return;
}

/// A destination whose operands and result are decNumbers, for the fast paths that work on units.
#[allow(dead_code, reason = "which fast paths there are depends on the size of a unit")]
pub trait UnitDestination: Destination<Operand: Operand<View = Units<'static>>> {
    /// Whether the result lies where this operand does.
    fn is_at(&self, operand: Self::Operand) -> bool;

    /// The units of an operand of which [`UnitDestination::is_at`] holds, to be changed where they lie. Otherwise none.
    fn units_at(&mut self, operand: Self::Operand) -> &mut [Unit];

    /// If the precision holds the digits of `header`: writes that, and returns the cells that the caller must then fill.
    fn unit_cells(&mut self, header: Finite<()>) -> Option<&mut [MaybeUninit<Unit>]>;
}

/// A destination whose operands and result are in densely packed decimal, for the fast paths that work on declets.
pub trait DecletDestination<const BITS: u32>:
    Destination<Operand: Load<Codec = Dpd<BITS>>, Output: Store<Codec = Dpd<BITS>>>
{
}

impl<D, const BITS: u32> DecletDestination<BITS> for D where
    D: Destination<Operand: Load<Codec = Dpd<BITS>>, Output: Store<Codec = Dpd<BITS>>>
{
}
