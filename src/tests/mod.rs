//! The seams: every narrow width, fast path and codec gives what the general path does.

#![allow(unsafe_code)]

mod bounds;
mod codecs;
mod declets;
mod numerals;
mod operations;
mod printers;
mod roots;
mod rounded_view;
mod samples;
mod units;

use proptest::test_runner::{Config, RngSeed};

/// A fixed seed, unless `PROPTEST_RNG_SEED` gives another. `PROPTEST_CASES` lengthens a run.
fn config(usual_cases: u32) -> Config {
    let config = Config::default();
    let is_set = |name| std::env::var_os(name).is_some();
    Config {
        cases: if is_set("PROPTEST_CASES") { config.cases } else { usual_cases },
        rng_seed: if is_set("PROPTEST_RNG_SEED") { config.rng_seed } else { RngSeed::Fixed(1) },
        failure_persistence: None,
        ..config
    }
}
