//! A hint to the optimiser that Rust has offered only since 1.95.

/// Marks the path that leads here as unlikely.
#[cfg_attr(not(has_cold_path), cold)]
#[allow(clippy::incompatible_msrv, reason = "build.rs has checked the compiler's version")]
pub const fn cold_path() {
    #[cfg(has_cold_path)]
    core::hint::cold_path();
}
