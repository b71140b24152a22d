//! logb, which needs a number's length but none of its digits.

use core::borrow::Borrow;

use super::context::decContext;
use super::stored::Destination;
use super::{check, door};
use crate::arithmetic::exponent::LogB;

/// Carries out logb and returns `result`.
#[inline(always)]
pub unsafe fn log_b<D: Destination>(result: *mut D, operand: *const D, set: *mut decContext) -> *mut D {
    if check::accepts(result, &[operand], set)
        && D::is_finite(operand)
        && let Some(exponent) = LogB::short_result(&D::view_finite(operand), D::context(set).borrow())
    {
        D::write_triple(result, &exponent);
        return result;
    }
    door::operate(LogB, result, [operand], set)
}
