//! The detection token of a processor for which there are no vector kernels.

/// Never detected, so callers take their scalar paths and the optimiser removes the others.
#[derive(Clone, Copy, Debug)]
pub struct Simd(pub(in crate::arch) ());

impl Simd {
    /// Always `None`.
    pub fn detect() -> Option<Self> {
        None
    }

    /// Calls `kernel`.
    pub fn run<T>(self, kernel: impl FnOnce() -> T) -> T {
        kernel()
    }
}
