//! From one type of number to another.

use core::borrow::Borrow;

use super::call::{Call, write_if_finite};
use super::destination::{Destination, Output};
use super::encoded::{EncodedDestination, StoreDpd};
use super::general::is_ordinary;
use super::operand::Operand;
use super::table::operations::{Export, Narrow};
use super::widths;
use crate::arithmetic::{finalize, if_final};
use crate::context::Conditions;
use crate::encoding::dpd::Dpd;
use crate::encoding::triples::Stored;
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Coefficient, Finite, Fixed, Number, Small, Tail, Width};
use crate::settings::FOR_SIZE;

/// Rounds to the destination's context. A NaN keeps its kind, and the last digits of its payload.
#[inline(always)]
pub fn narrow<D: Destination>(number: impl Operand, destination: D) -> D::Return {
    widths::choose(Call { operation: Narrow, operands: [number], destination })
}

/// From a decNumber to an interchange format. Units that need no rounding become declets directly, unless they are
/// so few that the narrowest width reads them with no branch on their count.
#[inline(always)]
pub fn export<D: EncodedDestination<BITS>, const BITS: u32>(
    number: impl Operand,
    destination: D,
) -> D::Return {
    let call = Call { operation: Export, operands: [number], destination };
    if !FOR_SIZE
        && !number.fits::<Small>()
        && number.is_finite()
        && let Some(finite) = if_final(number.view_finite(), call.destination.context().borrow())
    {
        let value = Dpd::encode_stored(finite);
        return call.finish_exact(|output| output.store(value));
    }
    widths::choose(call)
}

/// Writes an encoded number exactly.
#[inline(always)]
pub fn import<S: Operand>(number: S, output: &mut impl Output) {
    const { assert!(S::MOST_DIGITS <= Fixed::<2>::CAPACITY) };
    let upper_limb = |view: S::View| if S::MOST_DIGITS > LIMB_DIGITS { view.limb(1) } else { 0 };
    match number.view() {
        Number::Finite(finite) if finite.digits <= LIMB_DIGITS => {
            output.write_finite(&finite.map(|view| view.limb(0)))
        }
        other => output.write(&other.map(|view| Fixed([view.limb(0), upper_limb(view)]))),
    }
}

/// Fits a value that was converted and not computed, if there is one and its narrow width can.
#[inline(always)]
pub(super) fn write_narrow<C: Width>(
    value: Option<Finite<C>>,
    destination: &mut impl Destination,
) -> Option<Conditions> {
    let context = destination.context();
    if FOR_SIZE || !is_ordinary(context.borrow()) {
        return None;
    }
    write_if_finite(destination.output(), finalize(value?, Tail::Zero, context.borrow()))
}
