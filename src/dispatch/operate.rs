//! The entry for an operation whose operands have the result's type.

use super::call::Call;
use super::destination::Destination;
use super::encoded::EncodedDestination;
use super::plan::Plan;
use super::widths;
use crate::settings::FOR_SIZE;

#[inline(always)]
pub fn operate<O: Plan<N>, D: Destination, const N: usize>(
    operation: O,
    operands: [D::Operand; N],
    destination: D,
) -> D::Return {
    if FOR_SIZE {
        return widths::choose(Call { operation, operands, destination });
    }
    O::short_cuts(
        Call { operation, operands, destination },
        #[inline(always)]
        |call| widths::choose(call),
    )
}

/// [`operate`] for an IEEE 754 format, which has short cuts of its own.
#[inline(always)]
pub fn operate_encoded<O: Plan<N>, D: EncodedDestination<BITS>, const BITS: u32, const N: usize>(
    operation: O,
    operands: [D::Operand; N],
    destination: D,
) -> D::Return {
    if FOR_SIZE {
        return operate(operation, operands, destination);
    }
    O::encoded_short_cuts(
        Call { operation, operands, destination },
        #[inline(always)]
        |call| operate(call.operation, call.operands, call.destination),
    )
}
