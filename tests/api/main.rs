//! What the Rust API has beyond the specification, which decTest covers.

/// Runs a block once for each number type in this build, which it knows as `D`.
macro_rules! for_each_type {
    ($body:block) => {{
        {
            type D = rdecimal::Bid64;
            $body
        }
        {
            type D = rdecimal::Bid128;
            $body
        }
        {
            type D = rdecimal::Decimal64;
            $body
        }
        {
            type D = rdecimal::Decimal128;
            $body
        }
        #[cfg(feature = "alloc")]
        {
            type D = rdecimal::Decimal;
            $body
        }
    }};
}

mod amount;
mod arithmetic;
mod columns;
mod conversions;
mod formatting;
mod keys;
mod memory;
mod methods;
mod money;
mod parsing;
mod presentation;
#[cfg(feature = "serde")]
mod serde;

use proptest::test_runner::{Config, RngSeed};

fn number<T: rdecimal::Number>(text: &str) -> T {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn config() -> Config {
    Config { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
