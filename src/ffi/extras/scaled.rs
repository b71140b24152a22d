//! Arrays of scaled integers.

use core::ffi::c_void;

use super::array::{Arrays, Element};
use crate::columns::Column;
use crate::context::{Conditions, Context};
use crate::convert::scaled::{from_scaled, to_scaled};
use crate::dispatch::{Destination, Output};
use crate::ffi::check;
use crate::ffi::context::{Set, decContext};
use crate::ffi::number_type::{CResult, NumberType, lose_conditions};
use crate::ffi::pointer::{In, Out};
use crate::number::Number;

/// One result of many. It hands back its conditions, so that a trap comes only after the last.
struct OneOfMany<T: NumberType> {
    output: T::Output,
    context: Context,
}

impl<T: NumberType> Destination for OneOfMany<T> {
    type Operand = T::Operand;
    type Output = T::Output;
    type Return = Conditions;

    const REFUSES_UNKNOWN_MODE: bool = CResult::<T>::REFUSES_UNKNOWN_MODE;

    fn context(&self) -> Context {
        self.context
    }

    fn output(&mut self) -> &mut T::Output {
        &mut self.output
    }

    fn finish(self, conditions: Conditions) -> Conditions {
        conditions
    }
}

/// Calls the function with the size as its constant. There is nothing for a size that no integer has.
macro_rules! with_size {
    ($size:expr, $function:ident $arguments:tt) => {
        match $size {
            4 => Some($function::<_, 4> $arguments),
            8 => Some($function::<_, 8> $arguments),
            16 => Some($function::<_, 16> $arguments),
            32 => Some($function::<_, 32> $arguments),
            _ => None,
        }
    };
}

/// # Safety
///
/// `out` has room for an integer for each value.
unsafe fn write_integers<E: Element, const SIZE: usize>(
    out: Out<c_void>,
    scale: i32,
    values: Arrays<E, 1>,
    set: Set,
) -> Conditions {
    let mode = E::Number::context(set).rounding();
    (0..values.count()).fold(Conditions::NONE, |conditions, index| {
        let (bytes, raised) = to_scaled(values.term(index)[0], scale, mode);
        // SAFETY: as above.
        unsafe { out.as_ptr().cast::<[u8; SIZE]>().add(index).write(bytes) };
        conditions | raised
    })
}

/// # Safety
///
/// `integers` has one for each result.
unsafe fn read_integers<E: Element, const SIZE: usize>(
    results: Arrays<E, 1>,
    integers: In<c_void>,
    scale: i32,
    set: Set,
) -> Conditions {
    let context = E::Number::context(set);
    (0..results.count()).fold(Conditions::NONE, |conditions, index| {
        // SAFETY: as above.
        let bytes = unsafe { integers.as_ptr().cast::<[u8; SIZE]>().add(index).read() };
        let result = results.result(index);
        let raised = from_scaled(bytes, scale, OneOfMany::<E::Number> { output: result.into(), context });
        if set.is_stand_in() && !raised.is_empty() {
            lose_conditions(result);
        }
        conditions | raised
    })
}

#[cold]
fn write_nans<E: Element>(results: Arrays<E, 1>) -> Conditions {
    (0..results.count()).for_each(|index| {
        <E::Number as NumberType>::Output::from(results.result(index)).write(&Number::<u64>::nan())
    });
    Conditions::INVALID_OPERATION
}

macro_rules! export_scaled {
    ($family:tt, $type:ty, $_operand:ty, $element:ty, $results:ty) => {
        export! {
            $family;

            /// Writes each value times 10^scale as a two's complement integer of `size` bytes in the machine's order: a
            /// decimal column of Arrow or DuckDB. It rounds in the context's mode. A value that is not finite or out of
            /// range becomes 0, with Invalid_operation. A size other than 4, 8, 16 or 32 is that too, and nothing is
            /// written.
            fn ToScaled(
                out: *mut c_void, size: usize, scale: i32, values: *const $element, count: usize, set: *mut decContext
            ) {
                // SAFETY: the caller gives that many.
                let (values, set) = (unsafe { Arrays::new([values.as_ptr()], count) }, Set::new(set));
                if values.are_malformed() || check::is_bad_context::<$type>(set) {
                    return <$type>::report(set, Conditions::INVALID_OPERATION);
                }
                // SAFETY: the caller gives that room.
                let conditions = unsafe { with_size!(size, write_integers(out, scale, values, set)) };
                <$type>::report(set, conditions.unwrap_or(Conditions::INVALID_OPERATION));
            }

            /// The inverse of ToScaled: each result has the exponent -scale. Rounds. A bad size gives NaNs with
            /// Invalid_operation. In both, the two arrays may be the same if their elements have one size.
            fn FromScaled(
                results: $results, r#in: *const c_void, size: usize, scale: i32, count: usize, context: *mut decContext
            ) {
                // SAFETY: the caller gives that many.
                let results = unsafe { Arrays::new([results.as_ptr() as *const $element], count) };
                let set = Set::new(context);
                if results.any(In::is_null) {
                    return <$type>::report(set, Conditions::INVALID_OPERATION);
                }
                let read = match check::is_bad_context::<$type>(set) {
                    true => None,
                    // SAFETY: the caller gives that many.
                    false => unsafe { with_size!(size, read_integers(results, r#in, scale, set)) },
                };
                <$type>::report(set, read.unwrap_or_else(|| write_nans(results)));
            }
        }
    };
}

for_each_family!(export_scaled);
