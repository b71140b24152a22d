//! Operations on the bits of a number in declets. A finite number of the format needs no rounding, so its declets can stay.

use super::kept_operand::is_reduced;
use crate::arithmetic::add::FloatPrefix;
use crate::arithmetic::logical::OnBits;
use crate::arithmetic::restrictions::count_operand;
use crate::arithmetic::shift::Move;
use crate::context::Conditions;
use crate::dispatch::{DecletDestination, Dispatch};
use crate::encoding::dpd::{Declets, Dpd};
use crate::encoding::{Codec, Operand, Store};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Small, Width};
use crate::settings::FOR_SIZE;

/// Ends the call with the result of one of the functions below. If there is none, the operation goes on as for any type.
#[inline(always)]
pub fn finish_or<D: DecletDestination<BITS>, const BITS: u32, const N: usize>(
    result: Option<Dpd<BITS>>,
    operation: impl Dispatch<N>,
    operands: [D::Operand; N],
    mut destination: D,
) -> D::Return {
    let Some(result) = result.filter(|_| !FOR_SIZE) else { return operation.on_any(operands, destination) };
    destination.output().store(result);
    destination.finish(Conditions::NONE)
}

/// Applies to any finite operand.
#[inline(always)]
pub fn prefix<const BITS: u32>(operation: FloatPrefix, value: Dpd<BITS>) -> Option<Dpd<BITS>> {
    let sign = || operation.0.sign(&value.view_finite(), FloatPrefix::ROUNDING);
    value.is_finite().then(|| value.canonical_finite().with_sign(sign()))
}

/// Applies to a finite operand whose last digit is not zero.
#[inline(always)]
pub fn reduce<const BITS: u32>(value: Dpd<BITS>) -> Option<Dpd<BITS>> {
    (value.is_finite() && is_reduced(value.declets())).then(|| value.canonical_finite())
}

/// Applies to all valid operands, since the digits 0 and 1 are single bits of a declet.
#[inline(always)]
pub fn logical<const BITS: u32, const N: usize>(
    operation: impl OnBits<N>,
    values: [Dpd<BITS>; N],
) -> Option<Dpd<BITS>> {
    values.into_iter().all(Dpd::is_logical).then(|| Dpd::logical(operation.on_bits(values.map(Dpd::bits))))
}

/// Applies to a finite operand and a valid count, in a format of more than one limb: a single limb is as quick to
/// decode. The digits are laid out a byte each between what would move in from either side, which is zeros or the
/// same digits again, and are read back from another place.
#[inline(always)]
pub fn shift<const BITS: u32>(operation: Move, [value, count]: [Dpd<BITS>; 2]) -> Option<Dpd<BITS>> {
    let precision = Dpd::<BITS>::PRECISION;
    if precision <= LIMB_DIGITS || !value.is_finite() || !Dpd::fit([count], Small::OPERAND_DIGITS) {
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
