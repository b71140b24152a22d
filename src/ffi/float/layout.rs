//! The encoded types: 4, 8 or 16 bytes in the machine's byte order, at any address.

use crate::arch::opaque;
use crate::context::Context;
use crate::dispatch::Dispatch;
use crate::encoding::bid::Bid;
use crate::encoding::dpd::Dpd;
use crate::encoding::{Codec, Load, Store};
use crate::ffi::context::Set;
use crate::ffi::number_type::{CResult, Computes, Convention, NumberType};
use crate::ffi::pointer::{In, Out};
use crate::text;

/// A C type that is just the bytes of its codec's format.
pub trait EncodedType {
    type Codec: Codec;

    const CONVENTION: Convention;

    const GOES_BY_VALUE: bool = false;
}

macro_rules! encoded_types {
    ($($type:ident { bytes: $bytes:literal, codec: $codec:ty, convention: $convention:ident })*) => {$(
        #[repr(C)]
        pub struct $type {
            pub bytes: [u8; $bytes],
        }

        const _: () = assert!(<$codec>::FORMAT.bits == 8 * $bytes);

        impl EncodedType for $type {
            type Codec = $codec;

            const CONVENTION: Convention = Convention::$convention;
        }
    )*};
}

encoded_types! {
    decSingle { bytes: 4, codec: Dpd<32>, convention: DecFloat }
    decDouble { bytes: 8, codec: Dpd<64>, convention: DecFloat }
    decQuad { bytes: 16, codec: Dpd<128>, convention: DecFloat }
    Dpd32 { bytes: 4, codec: Dpd<32>, convention: DecNumber }
    Dpd64 { bytes: 8, codec: Dpd<64>, convention: DecNumber }
    Dpd128 { bytes: 16, codec: Dpd<128>, convention: DecNumber }
    Bid32 { bytes: 4, codec: Bid<u32>, convention: DecNumber }
    Bid64 { bytes: 8, codec: Bid<u64>, convention: DecNumber }
    Bid128 { bytes: 16, codec: Bid<u128>, convention: DecNumber }
}

impl<T: EncodedType> Load for In<T> {
    type Codec = T::Codec;

    fn load(self) -> T::Codec {
        // SAFETY: an operand has its bytes, though they may not be aligned.
        T::Codec::from_bits(unsafe {
            match size_of::<T>() {
                4 => self.as_ptr().cast::<u32>().read_unaligned().into(),
                8 => self.as_ptr().cast::<u64>().read_unaligned().into(),
                _ if T::GOES_BY_VALUE => self.as_ptr().cast::<u128>().read_unaligned(),
                // If the optimiser saw through the pointer, it would pass each stage two words for it, which is more than
                // the registers hold.
                _ => opaque(self.as_ptr().cast_mut()).cast::<u128>().read_unaligned(),
            }
        })
    }
}

impl<T: EncodedType> Store for Out<T> {
    type Codec = T::Codec;

    fn store(&mut self, value: T::Codec) {
        // SAFETY: a result has room for its bytes, though they may not be aligned.
        unsafe {
            match size_of::<T>() {
                4 => self.as_ptr().cast::<u32>().write_unaligned(value.bits() as u32),
                8 => self.as_ptr().cast::<u64>().write_unaligned(value.bits() as u64),
                _ => self.as_ptr().cast::<u128>().write_unaligned(value.bits()),
            }
        }
    }
}

impl<T: EncodedType> Out<T> {
    /// Stores the value and returns the pointer.
    pub fn set_to(mut self, value: T::Codec) -> *mut T {
        self.store(value);
        self.as_ptr()
    }
}

impl<T: EncodedType> NumberType for T {
    type Operand = In<Self>;
    type Output = Out<Self>;
    type Loaded = T::Codec;

    const CONVENTION: Convention = T::CONVENTION;

    fn loaded(number: In<Self>) -> T::Codec {
        number.load()
    }

    fn context(set: Set) -> Context {
        T::Codec::context(set.round())
    }
}

impl<T: EncodedType<Codec = Dpd<BITS>>, const BITS: u32> Computes for T {
    #[inline(always)]
    fn dispatch<const N: usize>(operation: impl Dispatch<N>, operands: [In<T>; N], to: CResult<T>) -> *mut T {
        operation.on_declets(operands, to)
    }

    #[inline(always)]
    fn parse(text: &[u8], to: CResult<T>) -> *mut T {
        if BITS > 32 { text::parse(text, to) } else { text::parse_out_of_line(text, to) }
    }
}
