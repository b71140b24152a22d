//! trim, for a result that does not lie where its operand does.

use super::destination::Destination;
use super::general;
use super::operand::Operand;
use crate::arithmetic::{Outcome, finalize, reduce};
use crate::context::Conditions;
use crate::number::{Number, Tail};

/// The context holds the operand. If it clamps, the zeros that its exponent range needs are kept.
#[inline(never)]
pub fn trim<D: Destination>(number: impl Operand, destination: D) -> D::Return {
    general::finish(destination, |context| match reduce::trim(number.read()?) {
        Number::Finite(finite) => finalize(finite, Tail::Zero, context),
        number => Ok(Outcome { number, conditions: Conditions::NONE }),
    })
}
