//! The C interface, a module for each header: pointers in, pointers out, and no arithmetic.
//!
//! # Safety
//!
//! Every function here trusts its caller as decNumber does. An operand is a well-formed number that
//! stays unchanged during the call, a result has room for the digits that its documentation names,
//! and text ends in a NUL. The result may be any operand: operands are read in full before the first
//! write, and no reference to them outlives that.

// The whole module is one obligation, stated above; C's names are kept.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn, clippy::missing_safety_doc)]
#![allow(non_camel_case_types, non_snake_case)]

#[macro_use]
mod export;
#[macro_use]
mod operations;

mod check;
mod class;
mod compare;
pub mod context;
mod door;
mod exponent;
pub mod extras;
pub mod float;
mod general;
mod integer;
pub mod interchange;
mod leased;
pub mod number;
pub mod packed;
mod registers;
mod stored;
pub mod tables;
mod text;

/// What the `Version` functions report: the release whose interface this is.
const DECNUMBER_VERSION: &core::ffi::CStr = c"decNumber 3.68";
