//! The encoded types: 4, 8 or 16 bytes in the machine's byte order, at any address.

use crate::context::{Conditions, Context, Rounding};
use crate::encoding::dpd::{Declets, Dpd};
use crate::ffi::context::{decContext, flags};
use crate::ffi::stored::{Destination, NOT_NARROW, Operand};
use crate::number::powers::limb_count;
use crate::number::{Finite, Long, NoRoom, Number, Width};

/// A C type that holds a number of `BITS` bits.
pub trait Encoded<const BITS: u32> {
    unsafe fn load(this: *const Self) -> Dpd<BITS>;

    /// Returns `this`.
    unsafe fn store(this: *mut Self, value: Dpd<BITS>) -> *mut Self;
}

/// decSingle, decDouble and decQuad report only the conditions of IEEE 754, and never trap.
#[inline(always)]
unsafe fn report_quietly(set: *mut decContext, conditions: Conditions) {
    decContext::raise_quietly(
        set,
        flags(conditions - (Conditions::ROUNDED | Conditions::CLAMPED | Conditions::SUBNORMAL)),
    );
}

/// decimal32, decimal64 and decimal128 report as decNumber does.
#[inline(always)]
unsafe fn report_and_trap(set: *mut decContext, conditions: Conditions) {
    decContext::raise(set, flags(conditions));
}

#[inline(always)]
fn decode<C: Width, const BITS: u32>(value: Dpd<BITS>, exponent: i64) -> Result<Finite<C>, NoRoom> {
    let coefficient = C::from_limbs(
        limb_count(Dpd::<BITS>::PRECISION),
        #[inline(always)]
        |index| value.limb(index),
    )?;
    Ok(Finite::new(value.sign(), exponent, coefficient))
}

#[inline(never)]
fn decode_any<const BITS: u32>(value: Dpd<BITS>) -> Result<Number<Long>, NoRoom> {
    value.view().try_map(|view| decode(value, view.exponent))
}

macro_rules! encoded_types {
    ($($type:ident: $word:ty, $bits:literal, $report:ident, $unknown_mode_is_nan:literal;)*) => {$(
        #[repr(C)]
        pub struct $type {
            pub bytes: [u8; $bits / 8],
        }

        impl Encoded<$bits> for $type {
            #[inline(always)]
            unsafe fn load(this: *const Self) -> Dpd<$bits> {
                Dpd(this.cast::<$word>().read_unaligned().into())
            }

            #[inline(always)]
            unsafe fn store(this: *mut Self, value: Dpd<$bits>) -> *mut Self {
                this.cast::<$word>().write_unaligned(value.0 as $word);
                this
            }
        }

        impl Operand for $type {
            type View<'a> = Declets<$bits>;

            const MOST_DIGITS: i64 = Dpd::<$bits>::PRECISION;

            #[inline(always)]
            unsafe fn length(this: *const Self) -> i64 {
                let value = Self::load(this);
                if value.is_finite() {
                    return value.digits_at_most();
                }
                core::hint::cold_path();
                NOT_NARROW
            }

            #[inline(always)]
            unsafe fn view<'a>(this: *const Self) -> Number<Self::View<'a>> {
                Self::load(this).view()
            }

            #[inline(always)]
            unsafe fn view_finite<'a>(this: *const Self) -> Finite<Self::View<'a>> {
                Self::load(this).view_finite()
            }

            #[inline(always)]
            unsafe fn read_finite<C: Width>(this: *const Self) -> Result<Finite<C>, NoRoom> {
                let value = Self::load(this);
                decode(value, value.exponent())
            }

            #[inline(always)]
            unsafe fn read(this: *const Self) -> Result<Number<Long>, NoRoom> {
                decode_any(Self::load(this))
            }
        }

        impl Destination for $type {
            #[inline(always)]
            unsafe fn context(set: *const decContext) -> Context {
                Context::interchange(Dpd::<$bits>::PRECISION, Dpd::<$bits>::EMAX, Rounding::from_code((*set).round))
            }

            #[inline(always)]
            unsafe fn write_finite<C: Width>(this: *mut Self, finite: &Finite<C>) {
                Self::store(this, Dpd::encode_finite(finite));
            }

            #[inline(always)]
            unsafe fn write<C: Width>(this: *mut Self, number: &Number<C>, conditions: Conditions) {
                let failed = $unknown_mode_is_nan && conditions.contains(Conditions::INVALID_CONTEXT) && !number.is_nan();
                Self::store(this, if failed { Dpd::encode(&Number::<u64>::nan()) } else { Dpd::encode(number) });
            }

            #[inline(always)]
            unsafe fn report(set: *mut decContext, conditions: Conditions) {
                $report(set, conditions);
            }
        }
    )*};
}

// The last column: whether an unknown rounding mode makes an inexact result a NaN, or truncates it.
encoded_types! {
    decSingle: u32, 32, report_quietly, false;
    decDouble: u64, 64, report_quietly, false;
    decQuad: u128, 128, report_quietly, false;
    decimal32: u32, 32, report_and_trap, true;
    decimal64: u64, 64, report_and_trap, true;
    decimal128: u128, 128, report_and_trap, true;
}
