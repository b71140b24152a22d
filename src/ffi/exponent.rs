//! logb, which needs a number's length but none of its digits.

use super::context::decContext;
use super::stored::Destination;
use super::{check, door};
use crate::arithmetic::exponent::LogB;
use crate::number::{Finite, Small};

/// Carries out logb and returns `result`.
#[inline(always)]
pub unsafe fn log_b<D: Destination>(result: *mut D, operand: *const D, set: *mut decContext) -> *mut D {
    if check::accepts(result, &[operand], set) && D::is_finite(operand) {
        let exponent = LogB::of(&D::view_finite(operand)).map(Finite::<Small>::integer);
        if let Some(conditions) = door::write_narrow(result, exponent, set) {
            return D::conclude(result, set, conditions);
        }
    }
    door::operate(LogB, result, [operand], set)
}
