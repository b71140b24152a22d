//! The commonest decQuad operations, with the result as their return value.
//!
//! A result is stored as two words, and a caller that then copies it with one wide load waits for both stores. C++ does
//! that in every assignment. From registers, the caller stores the result straight to where it belongs.

use crate::context::{Conditions, Context, Rounding};
use crate::dispatch::{Destination, Encoded, EncodedDestination, Plan, operate_encoded, operations};
use crate::encoding::dpd::Dpd;
use crate::ffi::check;
use crate::ffi::context::{RoundingCode, decContext};
use crate::ffi::float::decQuad;
use crate::ffi::number_type::NumberType;
use crate::ffi::pointer::{In, Out};
use crate::number::Number;

struct Returned {
    result: Encoded<Dpd<128>, 128>,
    set: Out<decContext>,
}

impl Returned {
    #[inline(always)]
    fn new(set: Out<decContext>) -> Self {
        Self { result: Encoded(Dpd(0)), set }
    }
}

impl Destination for Returned {
    type Operand = <decQuad as NumberType>::Operand;
    type Output = Encoded<Dpd<128>, 128>;
    type Context = Context;
    type Return = u128;

    #[inline(always)]
    fn context(&self) -> Context {
        decQuad::context(self.set)
    }

    #[inline(always)]
    fn output(&mut self) -> &mut Self::Output {
        &mut self.result
    }

    #[inline(always)]
    fn finish(self, conditions: Conditions) -> u128 {
        decQuad::report(self.set.as_ptr(), self.set, conditions);
        self.result.0.0
    }

    /// Nothing has been written yet, so only the context is passed on.
    #[inline(always)]
    fn jump<S, O>(
        self,
        [a, b, c]: [S; 3],
        operation: O,
        stage: impl FnOnce(Self, [S; 3], O) -> u128,
    ) -> u128 {
        #[inline(never)]
        fn in_c_order<S, O>(
            a: S,
            b: S,
            set: Out<decContext>,
            c: S,
            operation: O,
            stage: impl FnOnce(Returned, [S; 3], O) -> u128,
        ) -> u128 {
            stage(Returned::new(set), [a, b, c], operation)
        }
        in_c_order(a, b, self.set, c, operation, stage)
    }
}

impl EncodedDestination<128> for Returned {}

#[inline(always)]
fn operate<const N: usize>(
    operation: impl Plan<N>,
    operands: [In<decQuad>; N],
    set: Out<decContext>,
) -> decQuad {
    let bits = match operands.iter().any(|&operand| check::rejects_operand(operand, set)) {
        true => Dpd::<128>::encode(&Number::<u64>::nan()).0,
        false => operate_encoded(operation, operands.map(decQuad::operand), Returned::new(set)),
    };
    decQuad { bytes: bits.to_ne_bytes() }
}

export! {
    "rdecQuad";

    /// decQuadAdd, but it returns the result. That is quicker for a caller who would copy it, as rdecimal.hpp does.
    fn AddValue(lhs: *const decQuad, rhs: *const decQuad, set: *mut decContext) -> decQuad {
        operate(operations::Sum::Add, [lhs, rhs], set)
    }

    /// As AddValue, for decQuadSubtract.
    fn SubtractValue(lhs: *const decQuad, rhs: *const decQuad, set: *mut decContext) -> decQuad {
        operate(operations::Sum::Subtract, [lhs, rhs], set)
    }

    /// As AddValue, for decQuadMultiply.
    fn MultiplyValue(lhs: *const decQuad, rhs: *const decQuad, set: *mut decContext) -> decQuad {
        operate(operations::Multiply, [lhs, rhs], set)
    }

    /// As AddValue, for decQuadQuantize.
    fn QuantizeValue(lhs: *const decQuad, rhs: *const decQuad, set: *mut decContext) -> decQuad {
        operate(operations::Quantize, [lhs, rhs], set)
    }

    /// As AddValue, for Round.
    fn RoundValue(operand: *const decQuad, places: i32, round: RoundingCode, set: *mut decContext) -> decQuad {
        operate(operations::Round { places, mode: Rounding::from_code(round) }, [operand], set)
    }
}
