//! The encoded types: 4, 8 or 16 bytes in the machine's byte order, at any address.

use core::borrow::Borrow;

use crate::context::{Conditions, Context};
use crate::encoding::dpd::{Declets, Dpd};
use crate::ffi::context::{decContext, flags};
use crate::ffi::stored::{Destination, Operand};
use crate::number::{Finite, General, NoRoom, Number, Sign, Small, Width};

/// A C type that holds a number of `BITS` bits.
pub trait Encoded<const BITS: u32> {
    unsafe fn load(this: *const Self) -> Dpd<BITS>;

    /// Returns `this`.
    unsafe fn store(this: *mut Self, value: Dpd<BITS>) -> *mut Self;
}

#[inline(never)]
fn decode_any<const BITS: u32>(value: Dpd<BITS>) -> Result<Number<General>, NoRoom> {
    value.view().try_map(|view| Ok(Finite { exponent: view.exponent, ..value.decode_finite()? }))
}

macro_rules! encoded_types {
    ($($type:ident: $word:ty, $bits:literal, $like_number:literal;)*) => {$(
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

            const KNOWS_ITS_DIGITS: bool = false;

            #[inline(always)]
            unsafe fn is_finite(this: *const Self) -> bool {
                Self::load(this).is_finite()
            }

            #[inline(always)]
            unsafe fn fit_test<const N: usize>(operands: [*const Self; N]) -> impl Fn(i64) -> bool {
                #[inline(always)]
                move |digits| operands.iter().all(|&operand| Self::load(operand).has_at_most(digits))
            }

            #[inline(always)]
            unsafe fn full_length_rank(this: *const Self) -> Option<(Sign, i64)> {
                let value = Self::load(this);
                let first_digit = value.leading_digit() as i64;
                (first_digit != 0).then(|| (value.sign(), (value.exponent() + Dpd::<$bits>::BIAS) * 16 + first_digit))
            }

            #[inline(always)]
            unsafe fn view<'a>(this: *const Self) -> Number<Self::View<'a>> {
                Self::load(this).view()
            }

            #[inline(always)]
            unsafe fn view_finite<'a>(this: *const Self) -> Finite<Self::View<'a>> {
                let view = Self::load(this).view_finite();
                // SAFETY: the declets hold one digit fewer.
                core::hint::assert_unchecked(view.digits <= Self::MOST_DIGITS);
                view
            }

            #[inline(always)]
            unsafe fn read_finite<C: Width>(this: *const Self) -> Result<Finite<C>, NoRoom> {
                Self::load(this).decode_finite()
            }

            #[inline(always)]
            unsafe fn read_coarsely(this: *const Self, ignorable: i64) -> Option<Finite<Small>> {
                Self::load(this).decode_coarsely(ignorable)
            }

            #[inline(always)]
            unsafe fn read(this: *const Self) -> Result<Number<General>, NoRoom> {
                decode_any(Self::load(this))
            }
        }

        impl Destination for $type {
            const HAS_ARITHMETIC: bool = $bits > 32 && !$like_number;

            #[inline(always)]
            unsafe fn context<'a>(set: *const decContext) -> impl Borrow<Context> + 'a {
                Context::interchange(Dpd::<$bits>::PRECISION, Dpd::<$bits>::EMAX, (*set).round)
            }

            #[inline(always)]
            unsafe fn write_finite<C: Width>(this: *mut Self, finite: &Finite<C>) {
                Self::store(this, Dpd::encode_finite(finite));
            }

            #[inline(always)]
            unsafe fn write_triple(this: *mut Self, finite: &Finite<Small>) {
                Self::store(this, Dpd::encode_triple(finite));
            }

            #[inline(always)]
            unsafe fn write_signum(this: *mut Self, value: i64) {
                let sign_bit = u128::from(value as u64 >> 63) << ($bits - 1);
                Self::store(this, Dpd(Dpd::<$bits>::encode_digit((value != 0).into()).0 | sign_bit));
            }

            #[inline(always)]
            unsafe fn write_view(this: *mut Self, finite: Finite<Self::View<'_>>) {
                Self::store(this, Dpd::encode_view(finite));
            }

            #[inline(always)]
            unsafe fn write<C: Width>(this: *mut Self, number: &Number<C>, conditions: Conditions) {
                let failed = $like_number && conditions.contains(Conditions::INVALID_CONTEXT) && !number.is_nan();
                Self::store(this, if failed { Dpd::encode(&Number::<u64>::nan()) } else { Dpd::encode(number) });
            }

            #[inline(always)]
            unsafe fn conclude(result: *mut Self, set: *mut decContext, conditions: Conditions) -> *mut Self {
                if $like_number {
                    return decContext::raise(result, set, flags(conditions));
                }
                let informational = Conditions::ROUNDED | Conditions::CLAMPED | Conditions::SUBNORMAL;
                decContext::raise_quietly(set, flags(conditions - informational));
                result
            }
        }
    )*};
}

// The last column: whether the type uses a context as decNumber does. The others report only the
// conditions of IEEE 754, never trap, and truncate where the rounding mode is unknown.
encoded_types! {
    decSingle: u32, 32, false;
    decDouble: u64, 64, false;
    decQuad: u128, 128, false;
    decimal32: u32, 32, true;
    decimal64: u64, 64, true;
    decimal128: u128, 128, true;
}
