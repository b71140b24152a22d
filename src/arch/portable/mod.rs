//! The kernels in plain Rust: the definition of what each computes, and the code for other processors.

#![forbid(unsafe_code)]

pub mod limb_text;
pub mod limb_units;
pub mod simd;
pub mod sixteen;
pub mod units;
pub mod vector_field;
pub mod word;
