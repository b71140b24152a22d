//! Operations on the bits of a number in declets. A finite number of the format needs no rounding, so its declets can stay.

use super::kept_operand::is_reduced;
use crate::arithmetic::add::FloatPrefix;
use crate::arithmetic::logical::OnBits;
use crate::arithmetic::reduce::Reduce;
use crate::arithmetic::restrictions::count_operand;
use crate::arithmetic::shift::Move;
use crate::context::Conditions;
use crate::dispatch::{DecletDestination, Dispatch, general, widths};
use crate::encoding::dpd::{Declets, Dpd};
use crate::encoding::{Codec, Load, Operand, Store};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Small, Width};
use crate::settings::FOR_SIZE;

/// Applies to any finite operand.
pub fn prefix<D: DecletDestination<BITS>, const BITS: u32>(
    operation: FloatPrefix,
    a: D::Operand,
    to: D,
) -> D::Return {
    let value = a.load();
    if FOR_SIZE || !value.is_finite() {
        return general::operate(to, a, a, a, operation);
    }
    finish(
        to,
        value.canonical_finite().with_sign(operation.0.sign(&value.view_finite(), FloatPrefix::ROUNDING)),
    )
}

/// Applies to a finite operand whose last digit is not zero.
#[inline]
pub fn reduce<D: DecletDestination<BITS>, const BITS: u32>(a: D::Operand, to: D) -> D::Return {
    let value = a.load();
    if FOR_SIZE || !value.is_finite() || !is_reduced(value.declets()) {
        return widths::choose(Reduce, [a], to);
    }
    finish(to, value.canonical_finite())
}

/// Applies to all valid operands, since the digits 0 and 1 are single bits of a declet.
pub fn logical<D: DecletDestination<BITS>, const BITS: u32, const N: usize>(
    operation: impl OnBits<N> + Dispatch<N>,
    operands: [D::Operand; N],
    to: D,
) -> D::Return {
    let values = operands.map(Load::load);
    if FOR_SIZE || !values.into_iter().all(Dpd::is_logical) {
        return general::operate(to, operands[0], operands[N - 1], operands[N - 1], operation);
    }
    finish(to, Dpd::logical(operation.on_bits(values.map(Dpd::bits))))
}

/// Applies to a finite operand and a valid count, in a format of more than one limb: a single limb is as quick to decode.
#[inline(always)]
pub fn shift<D: DecletDestination<BITS>, const BITS: u32>(
    operation: Move,
    [a, b]: [D::Operand; 2],
    to: D,
) -> D::Return {
    if const { FOR_SIZE || Dpd::<BITS>::PRECISION <= LIMB_DIGITS } {
        widths::choose(operation, [a, b], to)
    } else if let Some(result) = moved(operation, a.load(), b.load()) {
        finish(to, result)
    } else {
        general::operate(to, a, b, b, operation)
    }
}

/// The digits are laid out a byte each between what would move in from either side, which is zeros or the same digits
/// again, and are read back from another place.
#[inline(always)]
fn moved<const BITS: u32>(operation: Move, value: Dpd<BITS>, count: Dpd<BITS>) -> Option<Dpd<BITS>> {
    let precision = Dpd::<BITS>::PRECISION;
    if !value.is_finite() || !Dpd::fit([count], Small::OPERAND_DIGITS) {
        return None;
    }
    let places = count_operand(count.read::<Small>().ok()?, precision)?;
    let (mut digits, field) = ([0u8; 3 * Dpd::<128>::PRECISION as usize], precision as usize);
    value.declets().write_bcd(&mut digits[field..2 * field]);
    if let Move::Rotate = operation {
        let side = if places < 0 { 0 } else { 2 * field };
        value.declets().write_bcd(&mut digits[side..side + field]);
    }
    let start = (precision + places) as usize;
    Some(value.with_declets(Declets::from_bcd(digits.get(start..start + field)?)))
}

fn finish<D: DecletDestination<BITS>, const BITS: u32>(mut destination: D, result: Dpd<BITS>) -> D::Return {
    destination.output().store(result);
    destination.finish(Conditions::NONE)
}
