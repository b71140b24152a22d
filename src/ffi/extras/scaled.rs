//! Arrays of scaled integers.

use core::ffi::c_void;

use super::array::{Arrays, Element};
use crate::context::{Conditions, Context};
use crate::dispatch::columns::Column;
use crate::dispatch::scaled::{from_scaled, to_scaled};
use crate::dispatch::{Destination, Output, UnknownRounding};
use crate::ffi::check;
use crate::ffi::context::decContext;
use crate::ffi::null_context::{FirstArgument, STAND_IN};
use crate::ffi::number_type::NumberType;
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
    type Context = Context;
    type Return = Conditions;

    const UNKNOWN_ROUNDING: UnknownRounding = T::UNKNOWN_ROUNDING;

    #[inline(always)]
    fn context(&self) -> Context {
        self.context
    }

    #[inline(always)]
    fn output(&mut self) -> &mut T::Output {
        &mut self.output
    }

    #[inline(always)]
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
    set: Out<decContext>,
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
    set: Out<decContext>,
    is_stand_in: bool,
) -> Conditions {
    let context = E::Number::context(set);
    (0..results.count()).fold(Conditions::NONE, |conditions, index| {
        // SAFETY: as above.
        let bytes = unsafe { integers.as_ptr().cast::<[u8; SIZE]>().add(index).read() };
        let result = results.result(index);
        let raised =
            from_scaled(bytes, scale, OneOfMany::<E::Number> { output: E::Number::output(result), context });
        if is_stand_in && !raised.is_empty() {
            result.lose_conditions();
        }
        conditions | raised
    })
}

#[cold]
fn write_nans<E: Element>(results: Arrays<E, 1>) -> Conditions {
    (0..results.count())
        .for_each(|index| E::Number::output(results.result(index)).write(&Number::<u64>::nan()));
    Conditions::INVALID_OPERATION
}

macro_rules! export_scaled {
    ($family:literal, $type:ty, $element:ty, $results:ty) => {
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
                let values = unsafe { Arrays::new([values.as_ptr()], count) };
                if values.are_malformed() || check::is_bad_context::<$type>(set) {
                    return check::report::<$type>(set);
                }
                // SAFETY: the caller gives that room.
                let conditions = unsafe { with_size!(size, write_integers(out, scale, values, set)) };
                <$type>::report(set.as_ptr(), set, conditions.unwrap_or(Conditions::INVALID_OPERATION));
            }

            /// The inverse of ToScaled: each result has the exponent -scale. Rounds. A bad size gives NaNs with
            /// Invalid_operation. In both, the two arrays may be the same if their elements have one size.
            fn FromScaled(
                results: $results, r#in: *const c_void, size: usize, scale: i32, count: usize, context: *mut decContext
            ) {
                // SAFETY: the caller gives that many.
                let results = unsafe { Arrays::new([results.as_ptr() as *const $element], count) };
                if results.any(In::is_null) {
                    return check::report::<$type>(context);
                }
                if check::is_bad_context::<$type>(context) {
                    write_nans(results);
                    return check::report::<$type>(context);
                }
                // `export!` would stand in for a null `set`, but it knows of only one result.
                let convert = |stand_in| {
                    let set = if context.is_null() { stand_in } else { context };
                    // SAFETY: the caller gives that many.
                    let read = unsafe { with_size!(size, read_integers(results, r#in, scale, set, context.is_null())) };
                    <$type>::report(set.as_ptr(), set, read.unwrap_or_else(|| write_nans(results)));
                };
                // SAFETY: `convert` does not keep the context.
                unsafe { STAND_IN.lend(convert) };
            }
        }
    };
}

for_each_family!(export_scaled);
