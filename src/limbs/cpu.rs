//! The choice of vector instructions at run time.

#![allow(unsafe_code)]

cpufeatures::new!(features, "avx2", "fma", "bmi1", "bmi2");

/// Proof that the processor has AVX2 and the instructions that came with it.
#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

impl Avx2 {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        features::get().then_some(Self(()))
    }

    /// Compiles `kernel`, and all that it inlines, for these instructions.
    #[inline(always)]
    pub fn run<T>(self, kernel: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
        fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: `self` exists only where these features were detected.
        unsafe { enabled(kernel) }
    }
}
