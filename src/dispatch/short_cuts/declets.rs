//! Operations on an encoded number's bits. A finite number of the format needs no rounding, so its declets can stay.

use super::kept_operand::is_reduced;
use crate::arithmetic::add::FloatPrefix;
use crate::arithmetic::logical::OnBits;
use crate::arithmetic::reduce::Reduce;
use crate::arithmetic::restrictions::count_operand;
use crate::arithmetic::shift::Move;
use crate::dispatch::call::Call;
use crate::dispatch::encoded::{EncodedDestination, LoadDpd, StoreDpd};
use crate::encoding::dpd::{Declets, Dpd};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Small, Width};

/// Applies to any finite operand.
#[inline(always)]
pub fn prefix<D: EncodedDestination<BITS>, const BITS: u32>(
    call: Call<FloatPrefix, D, 1>,
    fallback: impl FnOnce(Call<FloatPrefix, D, 1>) -> D::Return,
) -> D::Return {
    let value = call.operands[0].load();
    if !value.is_finite() {
        return fallback(call);
    }
    let sign = call.operation.0.sign(&value.view_finite(), FloatPrefix::ROUNDING);
    finish(call, value.canonical_finite().with_sign(sign))
}

/// Applies to a finite operand whose last digit is not zero.
#[inline(always)]
pub fn reduce<D: EncodedDestination<BITS>, const BITS: u32>(
    call: Call<Reduce, D, 1>,
    fallback: impl FnOnce(Call<Reduce, D, 1>) -> D::Return,
) -> D::Return {
    let value = call.operands[0].load();
    if value.is_finite() && is_reduced(value.declets()) {
        finish(call, value.canonical_finite())
    } else {
        fallback(call)
    }
}

/// Applies to all valid operands, since the digits 0 and 1 are single bits of a declet.
#[inline(always)]
pub fn logical<O: OnBits<N>, D: EncodedDestination<BITS>, const BITS: u32, const N: usize>(
    call: Call<O, D, N>,
    fallback: impl FnOnce(Call<O, D, N>) -> D::Return,
) -> D::Return {
    let values = call.operands.map(LoadDpd::load);
    if !values.into_iter().all(Dpd::is_logical) {
        return fallback(call);
    }
    let bits = call.operation.on_bits(values.map(|value| value.0));
    finish(call, Dpd::logical(bits))
}

/// Applies to a finite operand and a valid count, in a format of more than one limb: a single limb is as quick to
/// decode. The digits are laid out a byte each between what would move in from either side, which is zeros or the
/// same digits again, and are read back from another place.
#[inline(always)]
pub fn shift<D: EncodedDestination<BITS>, const BITS: u32>(
    call: Call<Move, D, 2>,
    fallback: impl FnOnce(Call<Move, D, 2>) -> D::Return,
) -> D::Return {
    const LONGEST: usize = Dpd::<128>::PRECISION as usize;
    let ([value, count], precision) = (call.operands.map(LoadDpd::load), Dpd::<BITS>::PRECISION);
    if precision <= LIMB_DIGITS || !value.is_finite() || !count.has_at_most(Small::OPERAND_DIGITS) {
        return fallback(call);
    }
    let Some(places) = count.decode_finite::<Small>().ok().and_then(|count| count_operand(count, precision))
    else {
        return fallback(call);
    };
    let (mut digits, field) = ([0u8; 3 * LONGEST], precision as usize);
    value.declets().write_bcd(&mut digits[field..2 * field]);
    if let Move::Rotate = call.operation {
        let side = if places < 0 { 0 } else { 2 * field };
        value.declets().write_bcd(&mut digits[side..side + field]);
    }
    let start = (precision + places) as usize;
    let Some(moved) = digits.get(start..start + field) else { return fallback(call) };
    finish(call, value.with_declets(Declets::from_bcd(moved)))
}

#[inline(always)]
fn finish<O, D: EncodedDestination<BITS>, const BITS: u32, const N: usize>(
    call: Call<O, D, N>,
    result: Dpd<BITS>,
) -> D::Return {
    call.finish_exact(|output| output.store(result))
}
