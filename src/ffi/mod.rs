//! The C interface, a module for each header. Pointers become operands and destinations for `dispatch`, and conditions
//! become status flags and traps. There is no arithmetic here, and no choice of path.
//!
//! # Safety
//!
//! Every exported function trusts its caller as decNumber does. An operand has the units that its header names, and
//! stays unchanged during the call. A result has room for the digits that the function's documentation names, and a
//! context has the fields that the function reads. The result may be any operand, but may not overlap one otherwise.
//!
//! This layer in turn trusts `dispatch` for two things: it writes no result that is longer than that room, even from a
//! malformed operand, and it uses no view of an operand once it has begun to write.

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
pub mod interchange;
#[cfg(has_built_ins)]
mod libgcc;
pub mod number;
pub mod number_type;
mod operate;
pub mod packed;
pub mod pointer;
pub mod tables;
pub mod text;
mod to_integer;
mod version;
