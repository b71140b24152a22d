//! The choice of vector instructions at run time.

cpufeatures::new!(features, "avx2", "fma", "bmi1", "bmi2");

/// Proof that the processor has AVX2, FMA, BMI1 and BMI2.
#[derive(Clone, Copy, Debug)]
pub struct Simd(());

impl Simd {
    /// The processor is asked once, and its answer is cached.
    pub fn detect() -> Option<Self> {
        features::get().then_some(Self(()))
    }

    /// Compiles `kernel`, and all that it inlines, for these instructions.
    pub fn run<T>(self, kernel: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
        fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: `self` exists only where these features were detected.
        unsafe { enabled(kernel) }
    }
}
