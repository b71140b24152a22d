//! The logical operations on encoded numbers, whose digits 0 and 1 are single bits.

use super::Encoded;
use crate::arithmetic::Operation;
use crate::arithmetic::logical::OnBits;
use crate::encoding::dpd::Dpd;
use crate::ffi::context::decContext;
use crate::ffi::stored::Destination;
use crate::ffi::{check, general};

/// Carries out a logical operation and returns `result`.
#[inline(always)]
pub unsafe fn operate<D: Destination + Encoded<BITS>, const BITS: u32, const N: usize>(
    operation: impl Operation<N> + OnBits<N>,
    result: *mut D,
    operands: [*const D; N],
    set: *mut decContext,
) -> *mut D {
    if check::rejects(result, &operands, set) {
        return result;
    }
    let values = operands.map(|operand| D::load(operand));
    if !values.into_iter().all(Dpd::is_logical) {
        return general::operate(operation, result, operands, set);
    }
    D::store(result, Dpd::logical(operation.on_bits(values.map(|value| value.0))))
}
