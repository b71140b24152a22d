//! The error bounds and the search, against big integers. `scripts/tests/values` has the rules, against MPFR.

#![cfg(any(feature = "alloc", feature = "capi"))]

mod deciding;
mod functions;
mod kernels;
mod oracle;
mod powers;
mod problems;
mod rounding;
mod samples;

use num_bigint::BigInt;

use super::approximation::{Approximation, FAR_EXPONENT, Goal};
use super::long::LongTier;
use super::search::Search;
use crate::number::Discarded;
use crate::number::powers::BASE;
use oracle::natural;

fn directed(digits: u64) -> Search {
    Search::new(Goal { nearest_from: FAR_EXPONENT, ..Goal::unbounded(digits) })
}

fn long(fraction_words: usize) -> LongTier {
    LongTier::new(fraction_words).expect("memory")
}

fn parts(digits: &Approximation) -> (bool, BigInt, i64, Discarded) {
    (digits.negative, natural(&digits.coefficient, BASE.into()), digits.exponent, digits.rest)
}
