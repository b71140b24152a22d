//! How decNumber's functions use a context.

use core::mem::MaybeUninit;

use super::layout::decNumber;
use crate::context::{Conditions, Context};
use crate::dispatch::{self, Plan, UnknownRounding};
use crate::encoding::units::Unit;
use crate::ffi::context::{decContext, flags};
use crate::ffi::number_type::{CResult, NumberType};
use crate::ffi::pointer::{In, Out};
use crate::number::Finite;

impl NumberType for decNumber {
    type Operand = In<Self>;
    type Output = Out<Self>;

    const UNKNOWN_ROUNDING: UnknownRounding = UnknownRounding::GivesNan;
    const HAS_ARITHMETIC: bool = true;
    const TAKES_PRECISION_FROM_CONTEXT: bool = true;

    #[inline(always)]
    fn operand(number: In<Self>) -> In<Self> {
        number
    }

    #[inline(always)]
    fn output(result: Out<Self>) -> Out<Self> {
        result
    }

    #[inline(always)]
    fn result(output: Out<Self>) -> Out<Self> {
        output
    }

    #[inline(always)]
    fn context(set: Out<decContext>) -> Context {
        set.read()
    }

    #[inline(always)]
    fn report<T>(result: *mut T, set: Out<decContext>, conditions: Conditions) -> *mut T {
        set.raise(result, flags(conditions))
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn is_at(output: &Out<Self>, operand: In<Self>) -> bool {
        output.as_operand().as_ptr() == operand.as_ptr()
    }

    #[cfg(decdpun = "3")]
    #[inline(always)]
    fn units_at(output: &mut Out<Self>, operand: In<Self>) -> &mut [Unit] {
        // SAFETY: the result is that operand. `dispatch` uses no view once it has begun to write.
        if Self::is_at(output, operand) { unsafe { output.own_units() } } else { &mut [] }
    }

    #[inline(always)]
    unsafe fn unit_cells(output: &mut Out<Self>, header: Finite<()>) -> Option<&mut [MaybeUninit<Unit>]> {
        // SAFETY: the caller promises the same.
        Some(unsafe { output.start(header) })
    }

    fn is_well_formed(number: In<Self>) -> bool {
        number.is_well_formed()
    }

    #[inline(always)]
    fn dispatch<const N: usize>(
        operation: impl Plan<N>,
        operands: [In<Self>; N],
        destination: CResult<Self>,
    ) -> *mut Self {
        dispatch::operate(operation, operands, destination)
    }
}
