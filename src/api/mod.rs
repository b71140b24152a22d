//! The Rust types: a thin face on `dispatch`, as `ffi` is for C. There is no arithmetic here, and no choice of path.
//!
//! `fixed` and `decimal` say how their types are stored, by implementing `number::Representation`. Every other file gives
//! all the types one family of methods and traits. `amount` wraps a fixed type, and `integrations` has other crates' traits.

#![forbid(unsafe_code)]

/// Calls `$macro!` with the name of each number type in this build.
macro_rules! for_each_type {
    ($macro:ident) => {
        use $crate::api::fixed::{Bid64, Bid128, Decimal64, Decimal128};
        for_each_fixed_type!($macro);

        #[cfg(feature = "alloc")]
        use $crate::api::decimal::Decimal;
        #[cfg(feature = "alloc")]
        $macro!(Decimal);
    };
}

/// Calls `$macro!` with the name of each type that an `Amount` can hold.
macro_rules! for_each_fixed_type {
    ($macro:ident) => {
        $macro!(Bid64);
        $macro!(Bid128);
        $macro!(Decimal64);
        $macro!(Decimal128);
    };
}

/// Opens an example in the documentation, in which `$type` is called `D`.
macro_rules! example_for {
    ($type:ident) => {
        concat!("\n```\nuse rdecimal::", stringify!($type), " as D;\n")
    };
}

mod accumulator;
mod amount;
mod class;
mod columns;
mod compare;
mod conditions;
mod construct;
mod context;
mod convert;
#[cfg(feature = "alloc")]
mod decimal;
mod environment;
mod error;
mod fixed;
mod float;
mod foreign;
mod format;
mod functions;
mod group_sum;
mod inquiry;
mod integer;
mod integrations;
mod keys;
mod literal;
mod methods;
mod money;
mod number;
mod operations;
mod operators;
mod parse;
mod presentation;
mod quiet;
mod rounding;
mod scaled;
#[cfg(feature = "serde")]
pub mod serde;

pub use accumulator::Accumulator;
pub use amount::Amount;
pub use class::Class;
pub use conditions::Conditions;
pub use context::Context;
#[cfg(feature = "alloc")]
pub use decimal::Decimal;
pub use error::{
    ColumnError, ContextError, ConversionError, FormatError, ParseDecimalError, ParseErrorKind, StateError,
};
pub use fixed::{Bid64, Bid128, Decimal64, Decimal128};
pub use group_sum::GroupSum;
pub use number::{Fixed, Number, Term};
pub use presentation::{Format, Punctuation};
pub use rounding::Rounding;
pub use scaled::Scaled;
