//! How decNumber's functions use a context, and what `DECCHECK` asks of their operands.

use super::layout::{INFINITE, SPECIAL, decNumber};
use crate::context::{Conditions, Context, LIMIT};
use crate::dispatch::{self, Plan, UnknownRounding};
use crate::ffi::context::{decContext, flags};
use crate::ffi::number_type::{CResult, NumberType};
use crate::ffi::pointer::{In, Out};

impl NumberType for decNumber {
    type Operand = In<Self>;
    type Output = Out<Self>;
    type Context = &'static Context;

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
    fn context(set: Out<decContext>) -> Self::Context {
        set.view()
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

    fn is_well_formed(number: In<Self>) -> bool {
        if !(1..=LIMIT).contains(&number.digits().into()) {
            return false;
        }
        let view = number.view_coefficient();
        view.coefficient.is_well_formed(view.digits)
            && match number.bits() & SPECIAL {
                0 => (1 - 2 * LIMIT..=LIMIT).contains(&view.adjusted()),
                INFINITE => view.exponent == 0 && view.is_zero(),
                _ => view.exponent == 0,
            }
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
