//! The shapes of the tables, shared by their generator and their users.

/// Fraction words in an entry of the short tables.
pub const SHORT_WORDS: usize = 6;

/// Each level of the short reduction splits off a factor `1 + a / 2^bits`.
///
/// The first leaves a rest under `1.5 / 2^8`. Each later one turns a rest `r` into less than `2^-bits + r^2`:
/// that is `2.125 / 2^15`, and then `1.02 / 2^22`.
pub const LEVEL_BITS: [u32; 3] = [8, 15, 22];

/// The first level's factor is chosen from a table indexed by this many fraction bits of the argument.
pub const LOOKUP_BITS: u32 = 9;

/// The long table holds `ln(1 + 2^-k)` for `k` below this.
pub const LONG_STEPS: usize = 29;
