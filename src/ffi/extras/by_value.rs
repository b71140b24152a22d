//! The commonest operations of decDouble and decQuad, with their operands and result in registers.
//!
//! A caller that treats numbers as values, as C++ does, would otherwise copy each result before the next call reads it.
//! A decQuad is stored as two words, and a copy of it would also wait for both stores.

use core::mem::transmute;

use crate::context::{Conditions, Context, Rounding};
use crate::dispatch::{
    Destination, Encoded, EncodedDestination, LoadDpd, Plan, StoreDpd, operate_encoded, operations,
};
use crate::encoding::dpd::Dpd;
use crate::ffi::check;
use crate::ffi::context::{RoundingCode, decContext};
use crate::ffi::float::{decDouble, decQuad};
use crate::ffi::null_context::FirstArgument;
use crate::ffi::number_type::NumberType;
use crate::ffi::pointer::{Argument, Out};
use crate::number::Number;

/// A number's bits as one integer, which the compiler keeps in registers.
trait Word<const BITS: u32>: Default + LoadDpd<BITS> + StoreDpd<BITS> {
    type Number: NumberType;
}

struct Returned<W, const BITS: u32> {
    result: Encoded<W, BITS>,
    set: Out<decContext>,
}

impl<W: Word<BITS>, const BITS: u32> Returned<W, BITS> {
    #[inline(always)]
    fn new(set: Out<decContext>) -> Self {
        Self { result: Encoded(W::default()), set }
    }
}

impl<W: Word<BITS>, const BITS: u32> Destination for Returned<W, BITS> {
    type Operand = Encoded<W, BITS>;
    type Output = Encoded<W, BITS>;
    type Context = Context;
    type Return = W;

    #[inline(always)]
    fn context(&self) -> Context {
        W::Number::context(self.set)
    }

    #[inline(always)]
    fn output(&mut self) -> &mut Self::Output {
        &mut self.result
    }

    #[inline(always)]
    fn finish(self, conditions: Conditions) -> W {
        W::Number::report(self.set.as_ptr(), self.set, conditions);
        self.result.0
    }

    /// Nothing has been written yet, so only the context is passed on.
    #[inline(always)]
    fn jump<S, O>(self, [a, b, c]: [S; 3], operation: O, stage: impl FnOnce(Self, [S; 3], O) -> W) -> W {
        #[inline(never)]
        fn in_c_order<W: Word<BITS>, const BITS: u32, S, O>(
            a: S,
            b: S,
            set: Out<decContext>,
            c: S,
            operation: O,
            stage: impl FnOnce(Returned<W, BITS>, [S; 3], O) -> W,
        ) -> W {
            stage(Returned::new(set), [a, b, c], operation)
        }
        in_c_order(a, b, self.set, c, operation, stage)
    }
}

impl<W: Word<BITS>, const BITS: u32> EncodedDestination<BITS> for Returned<W, BITS> {}

#[inline(always)]
fn operate<W: Word<BITS>, const BITS: u32, const N: usize>(
    operation: impl Plan<N>,
    operands: [W; N],
    set: Out<decContext>,
) -> W {
    let mut destination = Returned::<W, BITS>::new(set);
    if check::is_bad_context::<W::Number>(set) {
        check::report::<W::Number>(set);
        destination.result.store(Dpd::encode(&Number::<u64>::nan()));
        return destination.result.0;
    }
    operate_encoded(operation, operands.map(Encoded), destination)
}

macro_rules! export_by_value {
    ($($module:ident: $family:literal, $value:ident, $number:ty, $word:ty, $bits:literal;)*) => {$(
        /// A number's bytes. Its own type cannot be passed, since `DECUSE64` changes that one's alignment, and on some
        /// platforms its registers with it.
        #[derive(Clone, Copy)]
        #[repr(C)]
        pub struct $value {
            words: [u64; $bits / 64],
        }

        impl Argument for $value {
            type Wrapped = $word;

            #[inline(always)]
            unsafe fn wrap(self) -> $word {
                // SAFETY: both are plain integers of one size.
                unsafe { transmute::<Self, $word>(self) }
            }
        }

        impl From<$word> for $value {
            #[inline(always)]
            fn from(word: $word) -> Self {
                // SAFETY: as above.
                unsafe { transmute::<$word, Self>(word) }
            }
        }

        impl FirstArgument for $word {}

        impl Word<$bits> for $word {
            type Number = $number;
        }

        impl LoadDpd<$bits> for $word {
            #[inline(always)]
            fn load(self) -> Dpd<$bits> {
                Dpd(self.into())
            }
        }

        impl StoreDpd<$bits> for $word {
            #[inline(always)]
            fn store(&mut self, value: Dpd<$bits>) {
                *self = value.0 as $word;
            }
        }

        pub mod $module {
            use super::*;

            export! {
                $family;

                /// Add, with the bytes of the operands and the result passed by value. That is quicker for a caller
                /// who would otherwise copy them, as rdecimal.hpp would.
                fn AddValue(lhs: $value, rhs: $value, set: *mut decContext) -> $value {
                    operate(operations::Sum::Add, [lhs, rhs], set).into()
                }

                /// As AddValue, for Subtract.
                fn SubtractValue(lhs: $value, rhs: $value, set: *mut decContext) -> $value {
                    operate(operations::Sum::Subtract, [lhs, rhs], set).into()
                }

                /// As AddValue, for Multiply.
                fn MultiplyValue(lhs: $value, rhs: $value, set: *mut decContext) -> $value {
                    operate(operations::Multiply, [lhs, rhs], set).into()
                }

                /// As AddValue, for Quantize.
                fn QuantizeValue(lhs: $value, rhs: $value, set: *mut decContext) -> $value {
                    operate(operations::Quantize, [lhs, rhs], set).into()
                }

                /// As AddValue, for Round.
                fn RoundValue(operand: $value, places: i32, round: RoundingCode, set: *mut decContext) -> $value {
                    operate(operations::Round { places, mode: Rounding::from_code(round) }, [operand], set).into()
                }
            }
        }
    )*};
}

export_by_value! {
    double: "rdecDouble", rdecDoubleValue, decDouble, u64, 64;
    quad: "rdecQuad", rdecQuadValue, decQuad, u128, 128;
}
