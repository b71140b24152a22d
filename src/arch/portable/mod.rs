//! The kernels in plain Rust: the definition of what each computes, and the code for other processors.

pub mod limb_units;
pub mod simd;
pub mod sixteen;
pub mod units;
