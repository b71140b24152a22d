//! What the C types that hold a number have in common, and how a call's result appears to `dispatch`.

use super::context::{Set, flags};
use super::pointer::{In, Out};
use crate::arch::opaque;
use crate::context::{Conditions, Context};
use crate::dispatch::{Destination, Dispatch, Environment, Output};
use crate::encoding::Operand;
use crate::number::{Finite, Number, Small};

/// How a type's functions treat a context.
#[derive(Clone, Copy)]
pub enum Convention {
    /// They report every condition, and trap. An inexact result in an unknown rounding mode is a NaN.
    DecNumber,
    /// They report only the conditions of IEEE 754, and never trap. An unknown rounding mode truncates.
    DecFloat,
}

pub trait NumberType: Sized {
    /// These are `In<Self>` and `Out<Self>`, named here so that generic code knows what they can do.
    type Operand: Operand + From<In<Self>>;
    type Output: Output<View = <Self::Operand as Operand>::View> + From<Out<Self>> + Into<Out<Self>>;

    /// An operand without its C type, so that types with one codec share the code that prints it.
    type Loaded: Operand;

    const CONVENTION: Convention;

    fn loaded(number: In<Self>) -> Self::Loaded;

    /// What this type's functions take from a `decContext`.
    fn context(set: Set) -> Context;

    /// Whether `DECCHECK` accepts an operand that is not null.
    fn is_well_formed(_number: In<Self>) -> bool {
        true
    }

    /// Sets the status flags, and says whether one is trapped.
    fn raise(set: Set, conditions: Conditions) -> bool {
        if let Convention::DecFloat = Self::CONVENTION {
            set.raise_quietly(flags(conditions - Conditions::INFORMATIONAL));
            return false;
        }
        set.raise(flags(conditions))
    }

    /// Sets the status flags and traps, as the last act of a call.
    fn report(set: Set, conditions: Conditions) {
        if Self::raise(set, conditions) {
            set.trap();
        }
    }
}

/// A call by value has the convention of decDouble.
impl Environment for Set {
    fn rounding_code(&self) -> u32 {
        self.round()
    }

    fn raise(self, conditions: Conditions) {
        self.raise_quietly(flags(conditions));
    }
}

/// A type that has arithmetic, and so fast paths for its own way of storing digits.
pub trait Computes: NumberType {
    fn dispatch<const N: usize>(
        operation: impl Dispatch<N>,
        operands: [In<Self>; N],
        to: CResult<Self>,
    ) -> *mut Self;

    fn parse(text: &[u8], to: CResult<Self>) -> *mut Self;
}

/// A C call's result and context.
pub struct CResult<T: NumberType> {
    pub(super) output: T::Output,
    pub(super) set: Set,
}

impl<T: NumberType> CResult<T> {
    pub fn new(result: Out<T>, set: Set) -> Self {
        Self { output: result.into(), set }
    }

    #[cold]
    #[inline(never)]
    fn trap(self) -> *mut T {
        let result = self.output.into();
        if self.set.is_stand_in() {
            lose_conditions(result);
        }
        self.set.trap();
        opaque(result.as_ptr())
    }
}

impl<T: NumberType> Out<T> {
    /// Writes an integer of 32 bits exactly, and returns the pointer.
    pub fn set_to_integer(self, integer: impl Into<i64>) -> *mut T {
        T::Output::from(self).write_finite(&Finite::<Small>::integer(integer.into()));
        self.as_ptr()
    }
}

/// For a call that raised a condition, and has no status to hold it. A format's result has that format's precision. A
/// decNumber's precision was made up, so only an exact result stands.
pub fn lose_conditions<T: NumberType>(result: Out<T>) {
    if !T::Operand::IS_FIXED {
        T::Output::from(result).write(&Number::<u64>::nan());
    }
}

impl<T: NumberType> Destination for CResult<T> {
    type Operand = T::Operand;
    type Output = T::Output;
    type Return = *mut T;

    const REFUSES_UNKNOWN_MODE: bool = matches!(T::CONVENTION, Convention::DecNumber);

    fn context(&self) -> Context {
        T::context(self.set)
    }

    fn output(&mut self) -> &mut T::Output {
        &mut self.output
    }

    fn finish(self, conditions: Conditions) -> *mut T {
        if T::raise(self.set, conditions) { self.trap() } else { opaque(self.output.into().as_ptr()) }
    }
}
