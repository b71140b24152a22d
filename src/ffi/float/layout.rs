//! The encoded types: 4, 8 or 16 bytes in the machine's byte order, at any address.

use crate::arch::opaque;
use crate::context::{Conditions, Context};
use crate::dispatch::{self, Encoded, LoadDpd, Plan, StoreDpd, UnknownRounding};
use crate::encoding::bid::Bid;
use crate::encoding::dpd::Dpd;
use crate::ffi::context::{decContext, flags};
use crate::ffi::number_type::{CResult, NumberType};
use crate::ffi::pointer::{In, Out};

macro_rules! encoded_types {
    ($($type:ident: $word:ty, $bits:literal, $like_number:literal, $is_bid:literal;)*) => {$(
        #[repr(C)]
        pub struct $type {
            pub bytes: [u8; $bits / 8],
        }

        #[allow(dead_code, reason = "`DECENCODING` decides which types need which method")]
        impl In<$type> {
            #[inline(always)]
            fn bits(self) -> u128 {
                // If the optimiser saw through the pointer, it would pass each stage two words for it, which is more than
                // the registers hold.
                let pointer = if $bits > 64 && !$is_bid { opaque(self.as_ptr().cast_mut()) } else { self.as_ptr() };
                // SAFETY: an operand has its bytes, though they may not be aligned.
                unsafe { pointer.cast::<$word>().read_unaligned() }.into()
            }

            #[inline(always)]
            pub fn is_canonical(self) -> bool {
                if $is_bid { Bid::from_dpd(self.load()).0 == self.bits() } else { self.load().is_canonical() }
            }
        }

        impl LoadDpd<$bits> for In<$type> {
            #[inline(always)]
            fn load(self) -> Dpd<$bits> {
                if $is_bid { Bid(self.bits()).to_dpd() } else { Dpd(self.bits()) }
            }
        }

        impl StoreDpd<$bits> for Out<$type> {
            #[inline(always)]
            fn store(&mut self, value: Dpd<$bits>) {
                let bits = if $is_bid { Bid::from_dpd(value).0 } else { value.0 };
                // SAFETY: a result has room for its bytes, though they may not be aligned.
                unsafe { self.as_ptr().cast::<$word>().write_unaligned(bits as $word) };
            }
        }

        #[allow(dead_code, reason = "as above")]
        impl Out<$type> {
            /// Stores the value and returns the pointer.
            #[inline(always)]
            pub fn set_to(mut self, value: Dpd<$bits>) -> *mut $type {
                self.store(value);
                self.as_ptr()
            }
        }

        impl NumberType for $type {
            type Operand = Encoded<In<Self>, $bits>;
            type Output = Encoded<Out<Self>, $bits>;

            const UNKNOWN_ROUNDING: UnknownRounding =
                if $like_number { UnknownRounding::GivesNan } else { UnknownRounding::Truncates };
            const HAS_ARITHMETIC: bool = $bits > 32 && !$like_number;

            #[inline(always)]
            fn operand(number: In<Self>) -> Self::Operand {
                Encoded(number)
            }

            #[inline(always)]
            fn output(result: Out<Self>) -> Self::Output {
                Encoded(result)
            }

            #[inline(always)]
            fn result(output: Self::Output) -> Out<Self> {
                output.0
            }

            #[inline(always)]
            fn context(set: Out<decContext>) -> Context {
                Context::interchange(Dpd::<$bits>::PRECISION, Dpd::<$bits>::EMAX, set.round())
            }

            #[inline(always)]
            fn report<T>(result: *mut T, set: Out<decContext>, conditions: Conditions) -> *mut T {
                if $like_number {
                    return set.raise(result, flags(conditions));
                }
                set.raise_quietly(flags(conditions - Conditions::INFORMATIONAL));
                result
            }

            #[inline(always)]
            fn dispatch<const N: usize>(
                operation: impl Plan<N>,
                operands: [Self::Operand; N],
                destination: CResult<Self>,
            ) -> *mut Self {
                dispatch::operate_encoded(operation, operands, destination)
            }
        }
    )*};
}

// The last two columns: whether the type uses a context as decNumber does, and whether it is stored in BID. The first
// three types report only the conditions of IEEE 754, never trap, and truncate where the rounding mode is unknown.
encoded_types! {
    decSingle: u32, 32, false, false;
    decDouble: u64, 64, false, false;
    decQuad: u128, 128, false, false;
    Dpd32: u32, 32, true, false;
    Dpd64: u64, 64, true, false;
    Dpd128: u128, 128, true, false;
    Bid32: u32, 32, true, true;
    Bid64: u64, 64, true, true;
    Bid128: u128, 128, true, true;
}
