//! What the C types that hold a number have in common, and how they appear to `dispatch`.

use core::mem::MaybeUninit;

use super::context::decContext;
use super::pointer::{In, Out};
use crate::arch::opaque;
use crate::context::{Conditions, Context};
use crate::dispatch::{
    Destination, EncodedDestination, LoadDpd, Operand, Output, Plan, StoreDpd, UnknownRounding,
};
use crate::encoding::units::Unit;
use crate::number::Finite;

pub trait NumberType: Sized {
    type Operand: Operand;
    type Output: Output<View = <Self::Operand as Operand>::View>;

    const UNKNOWN_ROUNDING: UnknownRounding;
    const HAS_ARITHMETIC: bool;
    const TAKES_PRECISION_FROM_CONTEXT: bool = false;

    fn operand(number: In<Self>) -> Self::Operand;

    fn output(result: Out<Self>) -> Self::Output;

    /// The inverse of [`NumberType::output`].
    fn result(output: Self::Output) -> Out<Self>;

    /// What this type's functions take from a `decContext`.
    fn context(set: Out<decContext>) -> Context;

    /// Sets the status flags and returns `result`. This may raise SIGFPE, whose handler may never return, so it is a
    /// call's last act.
    fn report<T>(result: *mut T, set: Out<decContext>, conditions: Conditions) -> *mut T;

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn is_at(_output: &Self::Output, _operand: Self::Operand) -> bool {
        false
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn units_at(_output: &mut Self::Output, _operand: Self::Operand) -> &mut [Unit] {
        &mut []
    }

    /// # Safety
    ///
    /// The result has room for the digits of `header`, of which there is at least one.
    #[inline(always)]
    unsafe fn unit_cells(
        _output: &mut Self::Output,
        _header: Finite<()>,
    ) -> Option<&mut [MaybeUninit<Unit>]> {
        None
    }

    /// Whether `DECCHECK` accepts an operand that is not null.
    #[inline(always)]
    fn is_well_formed(_number: In<Self>) -> bool {
        true
    }

    /// The entry to `dispatch` that suits the type.
    fn dispatch<const N: usize>(
        operation: impl Plan<N>,
        operands: [Self::Operand; N],
        destination: CResult<Self>,
    ) -> *mut Self;
}

/// A C call's result and context. `SIGNED_NAN` is a convention of the `FromNumber` functions alone.
pub struct CResult<T: NumberType, const SIGNED_NAN: bool = false> {
    output: T::Output,
    set: Out<decContext>,
}

impl<T: NumberType, const SIGNED_NAN: bool> CResult<T, SIGNED_NAN> {
    #[inline(always)]
    pub fn new(result: Out<T>, set: Out<decContext>) -> Self {
        Self { output: T::output(result), set }
    }
}

impl<T: NumberType, const SIGNED_NAN: bool> Destination for CResult<T, SIGNED_NAN> {
    type Operand = T::Operand;
    type Output = T::Output;
    type Context = Context;
    type Return = *mut T;

    const UNKNOWN_ROUNDING: UnknownRounding =
        if SIGNED_NAN { UnknownRounding::GivesSignedNan } else { T::UNKNOWN_ROUNDING };
    const HAS_ARITHMETIC: bool = T::HAS_ARITHMETIC;

    #[inline(always)]
    fn context(&self) -> Context {
        T::context(self.set)
    }

    #[inline(always)]
    fn output(&mut self) -> &mut T::Output {
        &mut self.output
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn is_at(&self, operand: T::Operand) -> bool {
        T::is_at(&self.output, operand)
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn units_at(&mut self, operand: T::Operand) -> &mut [Unit] {
        T::units_at(&mut self.output, operand)
    }

    #[inline(always)]
    fn unit_cells(&mut self, header: Finite<()>) -> Option<&mut [MaybeUninit<Unit>]> {
        let fits = (1..=self.context().precision()).contains(&header.digits);
        // SAFETY: a result that comes with a context has room for its precision.
        if fits { unsafe { T::unit_cells(&mut self.output, header) } } else { None }
    }

    #[inline(always)]
    fn finish(self, conditions: Conditions) -> *mut T {
        T::report(opaque(T::result(self.output).as_ptr()), self.set, conditions)
    }

    /// The arguments stay in the registers in which C passes those of a function with two operands.
    #[inline(always)]
    fn jump<S, O>(
        self,
        [a, b, c]: [S; 3],
        operation: O,
        stage: impl FnOnce(Self, [S; 3], O) -> *mut T,
    ) -> *mut T {
        #[inline(never)]
        fn in_c_order<T: NumberType, const SIGNED_NAN: bool, S, O>(
            output: T::Output,
            a: S,
            b: S,
            set: Out<decContext>,
            c: S,
            operation: O,
            stage: impl FnOnce(CResult<T, SIGNED_NAN>, [S; 3], O) -> *mut T,
        ) -> *mut T {
            stage(CResult { output, set }, [a, b, c], operation)
        }
        in_c_order(self.output, a, b, self.set, c, operation, stage)
    }
}

impl<T, const SIGNED_NAN: bool, const BITS: u32> EncodedDestination<BITS> for CResult<T, SIGNED_NAN> where
    T: NumberType<Operand: LoadDpd<BITS>, Output: StoreDpd<BITS>>
{
}
