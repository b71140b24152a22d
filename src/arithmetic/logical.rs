//! and, or, xor and invert, on numbers whose digits are all 0 or 1.

use super::operation::{Answer, Operation, Outcome};
use crate::context::Context;
use crate::number::powers::{BASE, LIMB_DIGITS};
use crate::number::{Finite, NoRoom, Number, Sign, Width};

#[derive(Clone, Copy)]
pub enum Logical {
    And,
    Or,
    Xor,
}

#[derive(Clone, Copy)]
pub struct Invert;

/// An operation on digits that are held one to a bit.
pub trait OnBits<const N: usize>: Copy {
    fn on_bits(self, operands: [u128; N]) -> u128;
}

impl OnBits<2> for Logical {
    fn on_bits(self, [a, b]: [u128; 2]) -> u128 {
        match self {
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
        }
    }
}

impl OnBits<1> for Invert {
    fn on_bits(self, [operand]: [u128; 1]) -> u128 {
        !operand
    }
}

/// Six digits with their bits: entry `bits` is those six bits read as a decimal number.
static SPREAD: [u32; 64] = {
    let mut spread = [0; 64];
    let mut bits = 1;
    while bits < spread.len() {
        spread[bits] = spread[bits / 2] * 10 + bits as u32 % 2;
        bits += 1;
    }
    spread
};

/// The inverse of `SPREAD`, by the last six bits: 10^k has its lowest set bit at k, so they differ.
static GATHER: [u8; 64] = {
    let mut gather = [0; 64];
    let mut bits = 0;
    while bits < gather.len() {
        gather[SPREAD[bits] as usize % 64] = bits as u8;
        bits += 1;
    }
    gather
};

const MILLION: u64 = 1_000_000;

fn limb_of_bits(bits: u32) -> u64 {
    [12, 6, 0]
        .into_iter()
        .fold(0, |limb, shift| limb * MILLION + u64::from(SPREAD[(bits >> shift) as usize % 64]))
}

/// The limb's digits as bits. The result is meaningless unless each is 0 or 1.
fn bits_of_limb(limb: u64) -> u32 {
    let groups = [limb / (MILLION * MILLION), limb / MILLION % MILLION, limb % MILLION];
    groups.into_iter().fold(0, |bits, group| bits << 6 | u32::from(GATHER[group as usize % 64]))
}

/// Whether a number can be the operand of a logical operation.
fn is_logical<C: Width>(value: &Finite<C>) -> bool {
    let binary = |&limb: &u64| limb_of_bits(bits_of_limb(limb)) == limb;
    value.exponent == 0 && value.sign == Sign::Positive && value.coefficient.limbs().iter().all(binary)
}

/// Digits beyond the precision are dropped unchecked, as in decNumber.
#[inline(always)]
fn logical_operand<C: Width>(operand: Number<C>, context: &Context) -> Result<Option<Finite<C>>, NoRoom> {
    let Number::Finite(finite) = operand else { return Ok(None) };
    Ok(Some(finite.keep_last(context.precision())?).filter(is_logical))
}

impl Operation<2> for Logical {
    fn apply<C: Width>(self, [a, b]: [Number<C>; 2], context: &Context) -> Answer<C> {
        let (Some(a), Some(b)) = (logical_operand(a, context)?, logical_operand(b, context)?) else {
            return Ok(Outcome::invalid());
        };
        let coefficient = C::from_last_digits(a.digits.max(b.digits), |index| {
            let bits = |operand: &Finite<C>| bits_of_limb(operand.coefficient.limb(index)).into();
            limb_of_bits(self.on_bits([bits(&a), bits(&b)]) as u32)
        })?;
        Ok(Outcome::exact(Finite::new(Sign::Positive, 0, coefficient)))
    }
}

impl Operation<1> for Invert {
    fn apply<C: Width>(self, [operand]: [Number<C>; 1], context: &Context) -> Answer<C> {
        const ONES: u64 = BASE / 9;
        const _: () = assert!(ONES.ilog10() as i64 + 1 == LIMB_DIGITS);
        let Some(operand) = logical_operand(operand, context)? else { return Ok(Outcome::invalid()) };
        let coefficient =
            C::from_last_digits(context.precision(), |index| ONES - operand.coefficient.limb(index))?;
        Ok(Outcome::exact(Finite::new(Sign::Positive, 0, coefficient)))
    }
}
