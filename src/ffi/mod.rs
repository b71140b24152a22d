//! The C interface, a module for each header. Pointers become operands and destinations for `dispatch`, and conditions
//! become status flags and traps. There is no arithmetic here, and no choice of path.
//!
//! # Safety
//!
//! Every exported function trusts its caller as decNumber does. An operand is a well-formed number that stays
//! unchanged during the call, a result has room for the digits that the function's documentation names, and a context
//! has the fields that the function reads. The result may be any operand, but may not overlap one otherwise.

// The exported functions share the one contract above, and keep C's names.
#![allow(unsafe_code, clippy::missing_safety_doc, non_camel_case_types, non_snake_case)]

#[macro_use]
mod export;
#[macro_use]
mod operations;

mod check;
mod class;
pub mod context;
pub mod extras;
pub mod float;
mod integer;
pub mod interchange;
mod null_context;
pub mod number;
mod number_type;
mod operate;
pub mod packed;
mod pointer;
pub mod tables;
mod text;
mod version;
