//! Part of the build script, not of the library: what the target has, and the machine that builds and runs the tests.

use std::env;

/// Targets for operating-system kernels turn SSE2 off, and Miri runs no assembly.
pub fn target_takes_x86_64_kernels() -> bool {
    target_has("TARGET_ARCH", "x86_64")
        && target_has("TARGET_FEATURE", "sse2")
        && env::var_os("CARGO_CFG_MIRI").is_none()
}

pub fn target_has(key: &str, value: &str) -> bool {
    env::var(format!("CARGO_CFG_{key}")).is_ok_and(|values| values.split(',').any(|each| each == value))
}

/// Whether `Simd::detect` of the x86-64 kernels will succeed on this machine.
pub fn has_vector_instructions() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2");
    #[cfg(not(target_arch = "x86_64"))]
    false
}
