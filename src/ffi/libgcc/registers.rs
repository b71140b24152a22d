//! How C passes the types: each in the vector register that the binary type of its size would take.

use core::arch::x86_64::__m128i;
use core::mem::transmute;

use crate::encoding::bid::Bid;
use crate::number::Word;

pub trait Register: Copy {
    type Word: Word;

    fn word(self) -> Self::Word;

    fn holding(word: Self::Word) -> Self;

    #[inline(always)]
    fn decimal(self) -> Bid<Self::Word> {
        Bid(self.word())
    }
}

macro_rules! registers {
    ($($name:ident = $type:ty: $word:ty;)*) => {$(
        pub type $name = $type;

        #[allow(unnecessary_transmutes, reason = "the vector has no other way")]
        impl Register for $type {
            type Word = $word;

            #[inline(always)]
            fn word(self) -> $word {
                // SAFETY: any bits are valid in both types.
                unsafe { transmute::<Self, $word>(self) }
            }

            #[inline(always)]
            fn holding(word: $word) -> Self {
                // SAFETY: as above.
                unsafe { transmute::<$word, Self>(word) }
            }
        }
    )*};
}

registers! {
    Single = f32: u32;
    Double = f64: u64;
    Quad = __m128i: u128;
}
