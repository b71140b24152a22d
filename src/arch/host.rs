//! Part of the build script, not of the library: detection on the machine that builds, and so runs, the tests.

use std::env;

/// Whether `Simd::detect` will succeed if the code being built is run on this machine.
pub fn runs_vector_kernels() -> bool {
    let target_has = |key: &str, value: &str| {
        env::var(format!("CARGO_CFG_{key}")).is_ok_and(|values| values.split(',').any(|each| each == value))
    };
    let has_kernels = target_has("TARGET_ARCH", "x86_64")
        && target_has("TARGET_FEATURE", "sse2")
        && env::var_os("CARGO_CFG_MIRI").is_none();
    has_kernels && has_instructions()
}

fn has_instructions() -> bool {
    cfg_select! {
        target_arch = "x86_64" => {
            is_x86_feature_detected!("avx2")
                && is_x86_feature_detected!("fma")
                && is_x86_feature_detected!("bmi1")
                && is_x86_feature_detected!("bmi2")
        }
        _ => { false }
    }
}
