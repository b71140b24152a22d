//! A number in declets taken apart and put together: sign, exponent, and digits as BCD or packed decimal.
//!
//! In place of an exponent, an infinity or a NaN has the top bits of its encoding.

use core::mem::MaybeUninit;

use crate::encoding::bid::Bid;
use crate::encoding::dpd::{Declets, Dpd};
use crate::encoding::packed::Packed;
use crate::encoding::{Codec, Operand};
use crate::hint::cold_path;
use crate::number::{Number, Sign};

/// `DECFLOAT_Sign`
const SIGN: u32 = 0x8000_0000;
/// `DECFLOAT_Inf`, the least of the special exponents.
const INFINITY: i32 = 0x7800_0000;
/// `DECFLOAT_NaN`
const NAN: i32 = 0x7c00_0000;
/// `DECFLOAT_sNaN`, which has all the bits that any special exponent has.
const SIGNALING_NAN: i32 = 0x7e00_0000;

/// A codec whose digits are reached by way of declets.
pub trait HasDeclets<const BITS: u32>: Codec {
    fn to_declets(self) -> Dpd<BITS> {
        self.transcode()
    }

    fn from_declets(value: Dpd<BITS>) -> Self {
        value.transcode()
    }
}

impl HasDeclets<64> for Bid<u64> {}

impl HasDeclets<128> for Bid<u128> {}

impl<const BITS: u32> HasDeclets<BITS> for Dpd<BITS> {
    fn to_declets(self) -> Self {
        self
    }

    fn from_declets(value: Self) -> Self {
        value
    }
}

/// The top 32 bits, in which those constants are expressed.
fn top_word<C: Codec>(value: C) -> u32 {
    (value.bits() >> (C::FORMAT.bits - 32)) as u32
}

pub fn is_special(exponent: i32) -> bool {
    exponent >= INFINITY
}

pub fn sign_code<const BITS: u32>(value: Dpd<BITS>) -> i32 {
    (top_word(value) & SIGN) as i32
}

pub fn exponent(value: impl Codec) -> i32 {
    if !value.is_finite() {
        cold_path();
        return top_word(value) as i32 & SIGNALING_NAN;
    }
    value.view_finite().exponent as i32
}

/// The same sign and digits, as far as they have a place there, under a special exponent.
pub fn make_special<const BITS: u32>(value: Dpd<BITS>, exponent: i32) -> Dpd<BITS> {
    Dpd(u128::from((exponent | sign_code(value)) as u32) << (BITS - 32) | value.0 & Dpd::<BITS>::DECLET_MASK)
}

fn assemble<const BITS: u32>(sign: Sign, exponent: i32, declets: Declets<BITS>) -> Dpd<BITS> {
    let value = Dpd::of_declets(sign, exponent.into(), declets);
    if is_special(exponent) {
        cold_path();
        return make_special(value, exponent);
    }
    value
}

fn infinity<const BITS: u32>(sign: Sign) -> Dpd<BITS> {
    Dpd::pack(&Number::<u64>::Infinite(sign))
}

#[inline(always)]
pub fn from_bcd<const BITS: u32>(exponent: i32, digits: &[u8], sign: i32) -> Dpd<BITS> {
    assemble(Sign::new(sign != 0), exponent, Declets::from_bcd(digits))
}

pub fn with_coefficient<const BITS: u32>(value: Dpd<BITS>, digits: &[u8], sign: i32) -> Dpd<BITS> {
    if value.is_finite() {
        return value.with_sign(Sign::new(sign != 0)).with_declets(Declets::from_bcd(digits));
    }
    special_with_coefficient(value, digits, sign)
}

/// An infinity keeps a coefficient of zero.
#[cold]
fn special_with_coefficient<const BITS: u32>(value: Dpd<BITS>, digits: &[u8], sign: i32) -> Dpd<BITS> {
    if matches!(value.view(), Number::Infinite(_)) {
        return make_special(infinity(Sign::new(sign != 0)), exponent(value));
    }
    from_bcd(exponent(value), digits, sign)
}

/// An infinity's spare bits are not digits.
fn without_spare_bits<const BITS: u32>(value: Dpd<BITS>) -> Dpd<BITS> {
    if matches!(value.view(), Number::Infinite(_)) { value.canonical() } else { value }
}

#[inline(always)]
pub fn write_bcd<const BITS: u32>(value: Dpd<BITS>, out: &mut [MaybeUninit<u8>]) {
    without_spare_bits(value).declets().write_bcd(out);
}

/// Returns the exponent.
pub fn write_packed<const BITS: u32>(value: Dpd<BITS>, out: &mut [MaybeUninit<u8>]) -> i32 {
    let value = without_spare_bits(value);
    value.declets().write_packed(value.sign(), out);
    exponent(value)
}

/// Digits for which there is no place are ignored.
#[inline(always)]
pub fn from_packed<const BITS: u32>(exponent: i32, packed: Packed) -> Dpd<BITS> {
    if exponent == INFINITY {
        return infinity(packed.sign());
    }
    assemble(packed.sign(), exponent, Declets::from_packed(packed))
}

pub fn is_valid_packed<const BITS: u32>(exponent: i32, packed: Packed) -> bool {
    let (precision, bias) = (Dpd::<BITS>::PRECISION, Dpd::<BITS>::BIAS);
    let fits = if exponent == INFINITY {
        packed.significant_digits() == 1 && packed.digit(0) == 0
    } else if exponent == NAN || exponent == SIGNALING_NAN {
        packed.significant_digits() < precision
    } else {
        packed.digit(precision as usize) == 0
            && (-bias..=Dpd::<BITS>::FORMAT.emax - precision + 1).contains(&exponent.into())
    };
    fits && packed.has_sign() && packed.has_valid_digits()
}
