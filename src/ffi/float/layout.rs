//! The encoded types: 4, 8 or 16 bytes in the machine's byte order, at any address.

use crate::arch::opaque;
use crate::context::{Conditions, Context};
use crate::dispatch::{self, Encoded, LoadDpd, Plan, StoreDpd, UnknownRounding};
use crate::encoding::dpd::Dpd;
use crate::ffi::context::{decContext, flags};
use crate::ffi::number_type::{CResult, NumberType};
use crate::ffi::pointer::{In, Out};

macro_rules! encoded_types {
    ($($type:ident: $word:ty, $bits:literal, $like_number:literal;)*) => {$(
        #[repr(C)]
        pub struct $type {
            pub bytes: [u8; $bits / 8],
        }

        impl LoadDpd<$bits> for In<$type> {
            #[inline(always)]
            fn load(self) -> Dpd<$bits> {
                // If the optimiser saw through the pointer, it would pass each stage two words for it, which is more than
                // the registers hold.
                let pointer = if $bits > 64 { opaque(self.as_ptr().cast_mut()) } else { self.as_ptr() };
                // SAFETY: an operand has its bytes, though they may not be aligned.
                Dpd(unsafe { pointer.cast::<$word>().read_unaligned() }.into())
            }
        }

        impl StoreDpd<$bits> for Out<$type> {
            #[inline(always)]
            fn store(&mut self, value: Dpd<$bits>) {
                // SAFETY: a result has room for its bytes, though they may not be aligned.
                unsafe { self.as_ptr().cast::<$word>().write_unaligned(value.0 as $word) };
            }
        }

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
            type Context = Context;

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
