//! The field that stands in for a vector one.

use super::simd::Simd;
use crate::arch::montgomery::Montgomery;

/// Calls `job`. The field has no modulus until `job` gives it one.
pub fn with_vector_field(_: Simd, job: impl FnOnce(Montgomery)) {
    job(Montgomery::default());
}
