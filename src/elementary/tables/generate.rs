//! Computes the tables of the elementary functions. This is a module of the build script.

mod layout;

use std::fmt::{Debug, Write};
use std::path::Path;
use std::{env, fs};

use layout::{LEVEL_BITS, LN10_WORDS, LONG_STEPS, LONG_WORDS, LOOKUP_BITS, SHORT_WORDS};

/// The values of `a` at each level, given the rest that the level before leaves.
const LEVEL_ENTRIES: [usize; 3] = [256, 193, 273];

/// Coefficients in each of the short series.
const SHORT_TERMS: usize = 16;

/// Decimal places that can matter to a short number, and one limb more.
const SHORT_PLACES: usize = 134;

/// Words computed below those that are kept. They absorb the few units that each term of a series loses.
const GUARD: usize = 2;

/// Fixed point: guard words, fraction words, and last a whole word.
#[derive(Clone)]
struct Real(Vec<u64>);

impl Real {
    fn whole(value: u64, fraction_words: usize) -> Self {
        Self([vec![0; GUARD + fraction_words], vec![value]].concat())
    }

    fn times(mut self, factor: u64) -> Self {
        if factor != 1 {
            let mut carry = 0;
            for word in &mut self.0 {
                carry += *word as u128 * factor as u128;
                *word = carry as u64;
                carry >>= 64;
            }
        }
        self
    }

    fn over(mut self, divisor: u64) -> Self {
        let (mut rest, mut index, words) = (0, self.0.len(), &mut self.0[..]);
        while index > 0 {
            index -= 1;
            rest = rest << 64 | words[index] as u128;
            words[index] = (rest / divisor as u128) as u64;
            rest %= divisor as u128;
        }
        self
    }

    /// `other` may lack high words.
    fn plus(mut self, other: &Self) -> Self {
        let (mut carry, mut index, words, other) = (0, 0, &mut self.0[..], &other.0[..]);
        while index < other.len() || carry != 0 && index < words.len() {
            carry += words[index] as u128 + if index < other.len() { other[index] as u128 } else { 0 };
            words[index] = carry as u64;
            carry >>= 64;
            index += 1;
        }
        self
    }

    /// Long division of one by a number above one, a bit at a time.
    fn reciprocal(&self) -> Self {
        let fraction_words = self.0.len() - GUARD - 1;
        let negated = Self(self.0.iter().map(|word| !word).collect()).plus(&Self(vec![1]));
        let (mut rest, mut quotient) = (Self::whole(1, fraction_words), Self::whole(0, fraction_words));
        for _ in 0..64 * (GUARD + fraction_words) {
            (rest, quotient) = (rest.times(2), quotient.times(2));
            if rest.0.iter().rev().ge(self.0.iter().rev()) {
                rest = rest.plus(&negated);
                quotient.0[0] |= 1;
            }
        }
        quotient
    }

    /// The first `bits` fraction bits, after the whole part.
    fn leading(&self, bits: u32) -> u64 {
        self.0[self.0.len() - 1] << bits | self.0[self.0.len() - 2] >> (64 - bits)
    }

    fn with_whole(&self) -> Vec<u64> {
        self.0[GUARD..].to_vec()
    }

    fn fraction(&self) -> Vec<u64> {
        self.0[GUARD..self.0.len() - 1].to_vec()
    }
}

/// `ln(1 + a / 2^bits)`, as `2 atanh(a / (2^(bits + 1) + a))`.
fn ln_factor(a: u64, bits: u32, fraction_words: usize) -> Real {
    let denominator = (2 << bits) + a;
    let mut power = Real::whole(2 * a, fraction_words).over(denominator);
    let mut sum = Real::whole(0, fraction_words);
    let mut odd = 1;
    while !power.0.is_empty() {
        sum = sum.plus(&power.clone().over(odd));
        power.0.push(0);
        power = match denominator.checked_mul(denominator) {
            Some(square) => power.times(a * a).over(square),
            None => power.times(a * a).over(denominator).over(denominator),
        };
        while power.0.last() == Some(&0) {
            power.0.pop();
        }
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

#[derive(Default)]
struct Source(String);

impl Source {
    fn array<T: Debug>(&mut self, comment: &str, name: &str, element: &str, items: &[T]) {
        writeln!(self.0, "/// {comment}\npub static {name}: [{element}; {}] = {items:?};", items.len())
            .expect("a string takes any text");
    }

    fn entries(&mut self, comment: &str, name: &str, values: impl Iterator<Item = Real>) {
        #[derive(Debug)]
        struct Entry(#[expect(dead_code, reason = "it is only printed")] Vec<u64>);
        self.array(comment, name, "Entry", &values.map(|value| Entry(value.fraction())).collect::<Vec<_>>());
    }
}

/// Writes `elementary_tables.rs` to cargo's output folder.
pub fn generate() {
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

    let tenth_power = |places| (0..places).fold(one(SHORT_WORDS + 1), |power, _| power.over(10)).fraction();
    let tenth_powers: Vec<_> = (1..=SHORT_PLACES).map(tenth_power).collect();
    source.array("`10^-(j + 1)`", "TENTH_POWERS", "[u64; SHORT_WORDS + 1]", &tenth_powers);

    let steps: Vec<_> = (0..LONG_STEPS as u32).map(|k| ln_factor(1, k, LONG_WORDS).fraction()).collect();
    source.array("`ln(1 + 2^-k)`", "LONG_TABLE", "[u64; LONG_WORDS]", &steps);
    source.array("`ln 2`, with a whole word.", "LN2", "u64", &ln_factor(1, 0, SHORT_WORDS + 1).with_whole());
    source.array("`ln 10`, with a whole word.", "LN10", "u64", &ln10(LN10_WORDS).with_whole());
    source.array(
        "`1 / ln 10`, with a whole word.",
        "LOG10_E",
        "u64",
        &ln10(SHORT_WORDS).reciprocal().with_whole(),
    );

    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("elementary_tables.rs");
    fs::write(&path, source.0).unwrap_or_else(|error| panic!("cannot write {}: {error}", path.display()));
}
