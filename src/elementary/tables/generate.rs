//! Computes the tables of the elementary functions. This is a module of the build script.

mod layout;

use std::fmt::{Debug, Write};
use std::iter::repeat;
use std::path::Path;
use std::{env, fs};

use layout::{LEVEL_BITS, LONG_STEPS, LOOKUP_BITS, SHORT_WORDS};
use num_bigint::BigUint;

/// How many values `a` can take at each level of the short reduction. They follow from the bound on what the level
/// before leaves: see [`LEVEL_BITS`].
const LEVEL_ENTRIES: [usize; 3] = [256, 193, 273];

/// Coefficients in each of the short series.
const SHORT_TERMS: usize = 16;

/// The decimal places of an operand that can affect a number of [`SHORT_WORDS`] words, and 18 more, since whole
/// limbs are converted.
const SHORT_PLACES: u32 = 134;

/// Words computed below those that are kept. They absorb the few units that each term of a series loses.
const GUARD: usize = 2;

/// A positive number in binary fixed point, with [`GUARD`] words below its fraction words. Division truncates.
#[derive(Clone)]
struct Real {
    /// The number times `2^Self::point(fraction_words)`.
    scaled: BigUint,
    fraction_words: usize,
}

impl Real {
    /// How many bits lie below the point.
    fn point(fraction_words: usize) -> usize {
        64 * (GUARD + fraction_words)
    }

    fn whole(value: u64, fraction_words: usize) -> Self {
        Self { scaled: BigUint::from(value) << Self::point(fraction_words), fraction_words }
    }

    fn times(self, factor: u64) -> Self {
        Self { scaled: self.scaled * factor, ..self }
    }

    fn over(self, divisor: impl Into<BigUint>) -> Self {
        Self { scaled: self.scaled / divisor.into(), ..self }
    }

    /// `other` has as many fraction words.
    fn plus(self, other: &Self) -> Self {
        Self { scaled: self.scaled + &other.scaled, ..self }
    }

    fn reciprocal(self) -> Self {
        Self { scaled: (BigUint::from(1u8) << (2 * Self::point(self.fraction_words))) / self.scaled, ..self }
    }

    /// The number times `2^bits`, rounded down.
    fn leading(&self, bits: u32) -> u64 {
        let leading = &self.scaled >> (Self::point(self.fraction_words) - bits as usize);
        leading.try_into().expect("the leading bits fit a word")
    }

    /// The fraction words, least significant first, and then the whole word.
    fn with_whole(&self) -> Vec<u64> {
        self.scaled.iter_u64_digits().chain(repeat(0)).skip(GUARD).take(self.fraction_words + 1).collect()
    }

    fn fraction(&self) -> Vec<u64> {
        self.with_whole()[..self.fraction_words].to_vec()
    }
}

/// `ln(1 + a / 2^bits)`, as `2 atanh(a / (2^(bits + 1) + a))`.
fn ln_factor(a: u64, bits: u32, fraction_words: usize) -> Real {
    let denominator = (2 << bits) + a;
    let mut power = Real::whole(2 * a, fraction_words).over(denominator);
    let mut sum = Real::whole(0, fraction_words);
    let mut odd = 1u64;
    while power.scaled != BigUint::ZERO {
        sum = sum.plus(&power.clone().over(odd));
        power = power.times(a * a).over(u128::from(denominator).pow(2));
        odd += 2;
    }
    sum
}

/// `ln 10 = 3 ln 2 + ln 1.25`
fn ln10(fraction_words: usize) -> Real {
    ln_factor(1, 0, fraction_words).times(3).plus(&ln_factor(1, 2, fraction_words))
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

    let tenth_power = |places| one(SHORT_WORDS + 1).over(BigUint::from(10u8).pow(places)).fraction();
    let tenth_powers: Vec<_> = (1..=SHORT_PLACES).map(tenth_power).collect();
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
