//! Computes the tables of the elementary functions. This is a module of the build script.

mod layout;
mod real;
mod values;

use std::fmt::{Debug, Write};
use std::iter::successors;
use std::path::Path;
use std::{env, fs};

use layout::{LEVEL_BITS, LONG_STEPS, LOOKUP_BITS, MILLS_BITS, Ratio, SEED_BITS, SHORT_WORDS};
use real::Real;
use values::{arctangents, circle, half_pi, ln_factor, ln10, mills_ratios, turns_per_radian};

/// How many values `a` can take at each level of the short reduction. They follow from the bound on what the level
/// before leaves: see [`LEVEL_BITS`].
const LEVEL_ENTRIES: [usize; 3] = [256, 193, 273];

/// The series that the short tiers sum, each with the leading zero bits that its argument has at least in the widest.
const SHORT_SERIES: [(&str, Ratio, u32); 7] = [
    ("EXPM1", Ratio::EXPM1, 8),
    // Nine bits would do, but Mills' ratio borrows more of the reciprocals.
    ("LN_RATIO", Ratio::LN_RATIO, 5),
    ("SIN", Ratio::SIN, 14),
    ("COS", Ratio::COS, 14),
    ("ATAN", Ratio::ATAN, 15),
    ("CUBE_ROOT", Ratio::CUBE_ROOT, 14),
    ("ERF", Ratio::ERF, 0),
];

/// Enough decimal limbs of `1 / 2π` to reduce any decQuad in the widest short tier: 339 for the largest exponent, 3 for
/// the coefficient, 9 for the result and 7 for its leading zeros.
const TURN_LIMBS: usize = 358;

/// The decimal places of an operand that can affect a number of [`SHORT_WORDS`] words, and 18 more, since whole
/// limbs are converted.
const SHORT_PLACES: usize = 134;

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

/// `2^31 / cbrt(m)`, rounded down, for `m` from 1 to 1024.
fn cube_root_seeds() -> Vec<u32> {
    let steps = 1u128 << SEED_BITS;
    let seed = |index: u128| {
        let cube = (steps << 93) / ((steps + index % steps) << (index / steps));
        (0..32)
            .rev()
            .fold(0u32, |root, bit| root | u32::from(u128::from(root | 1 << bit).pow(3) <= cube) << bit)
    };
    (0..=10 * steps).map(seed).collect()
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

    /// The coefficients after the first, up to one whose term is under half a unit. A build for size uses only the ratio.
    fn series(&mut self, (name, ratio, t_bits): (&str, Ratio, u32), is_for_size: bool) {
        let (mut coefficients, mut zeros) = (Vec::new(), Vec::new());
        let terms = Real::whole(1, SHORT_WORDS).terms(|k| ratio.at(k)).zip(0..).skip(1);
        for (coefficient, k) in terms.take_while(|_| !is_for_size) {
            let leading_zeros = coefficient.leading_zeros();
            zeros.push(leading_zeros);
            coefficients.push(coefficient);
            if leading_zeros + k * t_bits > 64 * SHORT_WORDS as u32 {
                break;
            }
        }
        self.entries("Of the series below.", &format!("{name}_COEFFICIENTS"), coefficients.into_iter());
        let fields = format!("ratio: Ratio::{name}, coefficients: &{name}_COEFFICIENTS, zeros: &{zeros:?}");
        writeln!(
            self.0,
            "/// See [`Ratio::{name}`].\npub const {name}_SERIES: Series = Series {{ {fields} }};"
        )
        .expect("a string takes any text");
    }

    /// Writes a constant and its reciprocal, each with a whole word. The constant exceeds a half.
    fn constant(&mut self, comment: &str, name: &str, fraction_words: usize, value: impl Fn(usize) -> Real) {
        self.array(comment, name, "u64", &value(fraction_words).with_whole());
        let reciprocal = value(SHORT_WORDS).times(2).reciprocal().times(2);
        self.array("Its reciprocal.", &format!("OVER_{name}"), "u64", &reciprocal.with_whole());
    }
}

/// Writes `elementary_tables.rs` to cargo's output folder.
pub fn generate(is_for_size: bool) {
    let (long_words, constant_words, ln10_words) = if is_for_size { (4, 16, 16) } else { (160, 161, 528) };
    let mut source = Source::default();
    let one = |words| Real::whole(1, words);

    for (index, bits) in LEVEL_BITS.into_iter().enumerate() {
        let logarithms = (0..LEVEL_ENTRIES[index] as u64).map(|a| ln_factor(a, bits, SHORT_WORDS));
        source.entries(&format!("`ln(1 + a / 2^{bits})`"), &format!("LEVEL_{index}"), logarithms);
    }
    source.array("The octave and the first factor for an exponential.", "EXP_LOOKUP", "u16", &exp_lookup());
    source.array("The first factor for a logarithm.", "LN_LOOKUP", "u8", &ln_lookup());

    SHORT_SERIES.into_iter().for_each(|series| source.series(series, is_for_size));
    source.entries("The cosine and then the sine of each step.", "CIRCLE", circle(SHORT_WORDS));
    source.entries("The arctangent of each step.", "ARCTANGENTS", arctangents(SHORT_WORDS));
    source.array("`2^31 / cbrt(m)` at each step.", "CUBE_ROOT_SEEDS", "u32", &cube_root_seeds());
    let mills = mills_ratios(SHORT_WORDS + 1);
    let above_one = mills.iter().skip((1 << MILLS_BITS) + 1).map(|ratio| ratio.cut(SHORT_WORDS));
    source.entries("Mills' ratio at each step.", "MILLS_RATIOS", above_one);
    source.array("`1 / 2π` in decimal limbs.", "TURNS_PER_RADIAN", "u64", &turns_per_radian(TURN_LIMBS));

    let tenths = successors(Some(one(SHORT_WORDS + 1)), |power| Some(power.clone().over(10)));
    let tenth_powers: Vec<_> = tenths.skip(1).take(SHORT_PLACES).map(|power| power.fraction()).collect();
    source.array("`10^-(j + 1)`", "TENTH_POWERS", "[u64; SHORT_WORDS + 1]", &tenth_powers);

    let steps: Vec<_> = (0..LONG_STEPS as u32).map(|k| ln_factor(1, k, long_words).fraction()).collect();
    source.array("`ln(1 + 2^-k)`", "LONG_TABLE", &format!("[u64; {long_words}]"), &steps);
    source.constant("`ln 2`", "LN2", constant_words, |words| ln_factor(1, 0, words));
    source.constant("`ln 10`", "LN10", ln10_words, ln10);
    source.constant("`π / 2`", "HALF_PI", constant_words, half_pi);
    source.constant("`sqrt(π) / 2`", "HALF_ROOT_PI", SHORT_WORDS + 1, |words| mills[0].cut(words));

    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("elementary_tables.rs");
    fs::write(&path, source.0).unwrap_or_else(|error| panic!("cannot write {}: {error}", path.display()));
}
