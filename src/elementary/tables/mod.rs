//! Constants in binary fixed point, least significant word first, written by `generate.rs` at build time.
//!
//! Unless its comment says otherwise, an entry is a pure fraction, truncated. A constant has a whole word.

mod layout;

pub use layout::*;

/// Fraction words in an entry of the long table.
pub const LONG_WORDS: usize = LONG_TABLE[0].len();

/// Fraction words of `ln 10`.
pub const LN10_WORDS: usize = LN10.len() - 1;

/// A short entry, aligned so that its top two words share a cache line.
#[repr(align(16))]
pub struct Entry(pub [u64; SHORT_WORDS]);

impl Entry {
    /// The entry cut to this many words.
    pub fn top(&self, words: usize) -> &[u64] {
        &self.0[SHORT_WORDS - words..]
    }
}

/// A power series.
pub struct Series {
    pub ratio: Ratio,
    /// For the short tiers: the coefficients after the first, and how many leading zero bits each has.
    pub coefficients: &'static [Entry],
    pub zeros: &'static [u16],
}

include!(concat!(env!("OUT_DIR"), "/elementary_tables.rs"));
