//! NaN operands.

use super::operation::{Answer, Outcome};
use crate::context::{Conditions, Context};
use crate::number::{Nan, Number, Width};

/// The result is the first signaling NaN, made quiet, or else the first NaN; it keeps as many of the
/// last digits of its payload as the precision allows. With no NaN, the operation is invalid.
#[cold]
#[inline(never)]
pub fn propagate_nan<C: Width, const N: usize>(operands: [Number<C>; N], context: &Context) -> Answer<C> {
    let signaling = operands.iter().any(Number::is_signaling);
    for operand in operands {
        if let Number::Nan(nan) = operand
            && nan.signaling == signaling
        {
            let payload = nan.payload.keep_last(context.precision())?;
            let number = Number::Nan(Nan { signaling: false, payload });
            return Ok(Outcome { number, conditions: Conditions::INVALID_OPERATION.when(signaling) });
        }
    }
    Ok(Outcome::invalid())
}
