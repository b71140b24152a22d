//! Computes the tables of the elementary functions. This is a module of the build script.

mod layout;

use std::fmt::{Debug, Write};
use std::iter::{repeat, successors};
use std::path::Path;
use std::{env, fs};

use layout::{LEVEL_BITS, LONG_STEPS, LOOKUP_BITS, SHORT_WORDS};

/// How many values `a` can take at each level of the short reduction. They follow from the bound on what the level
/// before leaves: see [`LEVEL_BITS`].
const LEVEL_ENTRIES: [usize; 3] = [256, 193, 273];

/// Coefficients in each of the short series.
const SHORT_TERMS: usize = 16;

/// The decimal places of an operand that can affect a number of [`SHORT_WORDS`] words, and 18 more, since whole
/// limbs are converted.
const SHORT_PLACES: usize = 134;

/// Words computed below those that are kept. They absorb the few units that each term of a series loses.
const GUARD: usize = 2;

/// A positive number below 2^128 in binary fixed point. Division truncates.
///
/// A crate of big integers would take longer to compile than all the rest of the build script.
#[derive(Clone)]
struct Real(
    /// From the least significant: [`GUARD`] words, the fraction words, and two whole ones.
    Vec<u64>,
);

impl Real {
    fn whole(value: u64, fraction_words: usize) -> Self {
        Self([vec![0; GUARD + fraction_words], vec![value, 0]].concat())
    }

    /// `self * factor + other`, which has as many words.
    fn times_plus(mut self, factor: u64, other: impl Iterator<Item = u64>) -> Self {
        let mut carry = 0;
        for (word, addend) in self.0.iter_mut().zip(other) {
            let column = u128::from(*word) * u128::from(factor) + u128::from(addend) + carry;
            (*word, carry) = (column as u64, column >> 64);
        }
        self
    }

    fn times(self, factor: u64) -> Self {
        self.times_plus(factor, repeat(0))
    }

    fn plus(self, other: &Self) -> Self {
        self.times_plus(1, other.0.iter().copied())
    }

    fn over(mut self, divisor: u64) -> Self {
        let mut rest = 0;
        for word in self.0.iter_mut().rev().skip_while(|word| **word == 0) {
            let dividend = rest << 64 | u128::from(*word);
            *word = (dividend / u128::from(divisor)) as u64;
            rest = dividend - u128::from(*word) * u128::from(divisor);
        }
        self
    }

    /// Of a number above one, a bit at a time.
    fn reciprocal(self) -> Self {
        let fraction_words = self.0.len() - GUARD - 2;
        let (mut rest, mut quotient) = (Self::whole(1, fraction_words), Self::whole(0, fraction_words));
        for _ in 0..64 * (GUARD + fraction_words) {
            (rest, quotient) = (rest.times(2), quotient.times(2));
            if rest.0.iter().rev().ge(self.0.iter().rev()) {
                // The complement of a sum with the complement is the difference.
                let complement = |number: Self| Self(number.0.iter().map(|word| !word).collect());
                rest = complement(complement(rest).plus(&self));
                quotient.0[0] |= 1;
            }
        }
        quotient
    }

    /// The number times `2^bits`, rounded down.
    fn leading(&self, bits: u32) -> u64 {
        self.clone().times(1 << bits).0[self.0.len() - 2]
    }

    /// The fraction words, least significant first, and then the whole word.
    fn with_whole(&self) -> Vec<u64> {
        self.0[GUARD..self.0.len() - 1].to_vec()
    }

    fn fraction(&self) -> Vec<u64> {
        self.0[GUARD..self.0.len() - 2].to_vec()
    }
}

/// `ln(1 + a / 2^bits)`
fn ln_factor(a: u64, bits: u32, fraction_words: usize) -> Real {
    ln_ratio(a, 1 << bits, fraction_words)
}

/// `ln(1 + a / b)`, as `2 atanh(a / (2 b + a))`.
fn ln_ratio(a: u64, b: u64, fraction_words: usize) -> Real {
    let denominator = 2 * b + a;
    let mut power = Real::whole(2 * a, fraction_words).over(denominator);
    let mut sum = Real::whole(0, fraction_words);
    let mut odd = 1u64;
    while power.0.iter().any(|&word| word != 0) {
        sum = sum.plus(&power.clone().over(odd));
        power = power.times(a * a).over(denominator * denominator);
        odd += 2;
    }
    sum
}

/// `ln 10 = 10 ln 1.25 + 3 ln 1.024`
fn ln10(fraction_words: usize) -> Real {
    ln_ratio(1, 4, fraction_words).times(10).plus(&ln_ratio(3, 125, fraction_words).times(3))
}

/// For each interval of arguments, the largest `256 j + a` whose `ln(2^j (1 + a / 256))` is not above it.
fn exp_lookup() -> Vec<usize> {
    let (bits, entries) = (LEVEL_BITS[0], LEVEL_ENTRIES[0]);
    let ln2 = ln_factor(1, 0, 1);
    let logarithm = |index: usize| {
        let within_octave = ln_factor((index % entries) as u64, bits, 1);
        ln2.clone().times((index / entries) as u64).plus(&within_octave)
    };
    // No logarithm but the first is a multiple of the interval, as it is irrational.
    let starts: Vec<u64> = (1..4 * entries).map(|index| logarithm(index).leading(LOOKUP_BITS) + 1).collect();
    let intervals = 0..=ln10(1).leading(LOOKUP_BITS) + 1;
    intervals.map(|interval| starts.partition_point(|&start| start <= interval)).collect()
}

/// For each interval in [1/2, 1), the largest `a` for which no product by `1 + a / 256` exceeds one.
fn ln_lookup() -> Vec<usize> {
    let (one, intervals) = (LEVEL_ENTRIES[0], 1 << LOOKUP_BITS);
    (intervals / 2..intervals).map(|interval| one * intervals / (interval + 1) - one).collect()
}

/// The Rust source of the tables.
#[derive(Default)]
struct Source(String);

impl Source {
    fn array<T: Debug>(&mut self, comment: &str, name: &str, element: &str, items: &[T]) {
        writeln!(self.0, "/// {comment}\npub static {name}: [{element}; {}] = {items:?};", items.len())
            .expect("a string takes any text");
    }

    fn entries(&mut self, comment: &str, name: &str, values: impl Iterator<Item = Real>) {
        /// Its `Debug` output is an expression of the library's type of this name.
        #[derive(Debug)]
        struct Entry(#[expect(dead_code, reason = "it is only printed")] Vec<u64>);
        self.array(comment, name, "Entry", &values.map(|value| Entry(value.fraction())).collect::<Vec<_>>());
    }
}

/// Writes `elementary_tables.rs` to cargo's output folder.
pub fn generate(is_for_size: bool) {
    let (long_words, ln10_words) = if is_for_size { (4, 16) } else { (160, 528) };
    let mut source = Source::default();
    let one = |words| Real::whole(1, words);

    for (index, bits) in LEVEL_BITS.into_iter().enumerate() {
        let logarithms = (0..LEVEL_ENTRIES[index] as u64).map(|a| ln_factor(a, bits, SHORT_WORDS));
        source.entries(&format!("`ln(1 + a / 2^{bits})`"), &format!("LEVEL_{index}"), logarithms);
    }
    source.array("The octave and the first factor for an exponential.", "EXP_LOOKUP", "u16", &exp_lookup());
    source.array("The first factor for a logarithm.", "LN_LOOKUP", "u8", &ln_lookup());

    let denominators = || 2..2 + SHORT_TERMS as u64;
    source.entries("`1 / (j + 2)`", "LN_SERIES", denominators().map(|k| one(SHORT_WORDS).over(k)));
    source.entries(
        "`1 / (j + 2)!`",
        "EXP_SERIES",
        denominators().map(|k| (2..=k).fold(one(SHORT_WORDS), Real::over)),
    );

    let tenths = successors(Some(one(SHORT_WORDS + 1)), |power| Some(power.clone().over(10)));
    let tenth_powers: Vec<_> = tenths.skip(1).take(SHORT_PLACES).map(|power| power.fraction()).collect();
    source.array("`10^-(j + 1)`", "TENTH_POWERS", "[u64; SHORT_WORDS + 1]", &tenth_powers);

    let steps: Vec<_> = (0..LONG_STEPS as u32).map(|k| ln_factor(1, k, long_words).fraction()).collect();
    source.array("`ln(1 + 2^-k)`", "LONG_TABLE", &format!("[u64; {long_words}]"), &steps);
    source.array("`ln 2`, with a whole word.", "LN2", "u64", &ln_factor(1, 0, SHORT_WORDS + 1).with_whole());
    source.array("`ln 10`, with a whole word.", "LN10", "u64", &ln10(ln10_words).with_whole());
    source.array(
        "`1 / ln 10`, with a whole word.",
        "LOG10_E",
        "u64",
        &ln10(SHORT_WORDS).reciprocal().with_whole(),
    );

    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("elementary_tables.rs");
    fs::write(&path, source.0).unwrap_or_else(|error| panic!("cannot write {}: {error}", path.display()));
}
