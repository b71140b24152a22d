//! The kernels for x86-64. Those that take a [`simd::Simd`] need AVX2; the others run on every such processor.

pub mod limb_text;
pub mod limb_units;
pub mod simd;
pub mod sixteen;
pub mod units;
pub mod vector_field;
pub mod word;
