//! Holds every tier to its error bound, and to the digits of the general path.

#![cfg(any(feature = "alloc", feature = "capi"))]

mod oracle;
mod rounding;

use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;

use super::approximation::{Approximation, FAR_EXPONENT, Goal};
use super::decimal_view::{DecimalLimbs, DecimalView, bits_for};
use super::estimate::{Argument, Estimated, Function, estimate};
use super::fixed_point::{FixedPoint, Tier};
use super::long::LongTier;
use super::rational_power::rational_power;
use super::search::{attempt, evaluate};
use super::short::ShortTier;
use super::squaring::integer_power;
use super::tables::{LN10_WORDS, LONG_WORDS};
use crate::number::powers::BASE;
use crate::number::{Discarded, NoRoom};
use oracle::{Oracle, decimal_limbs, natural, scaled};

#[derive(Clone, Debug)]
struct Sample {
    negative: bool,
    limbs: Vec<u64>,
    exponent: i64,
}

impl Sample {
    fn new(negative: bool, digits: &str, adjusted: i64) -> Self {
        let limbs = decimal_limbs(&digits.parse().expect("only digits"));
        Self { negative, limbs, exponent: adjusted + 1 - digits.len() as i64 }
    }

    fn operand(&self) -> DecimalView<'_> {
        DecimalView::new(self.negative, &self.limbs, self.exponent)
    }
}

/// Random digits, or runs of zeros and nines, which reach the ends of the tables and of the reductions.
fn coefficient(longest: usize) -> impl Strategy<Value = String> {
    let run = (0..4u8, 1..=longest.div_ceil(2), prop::collection::vec(b'0'..=b'9', longest.div_ceil(2)));
    let run = run.prop_map(|(kind, len, random)| match kind {
        0 => vec![b'0'; len],
        1 => vec![b'9'; len],
        _ => random[..len].to_vec(),
    });
    (prop_oneof![Just(b'1'), Just(b'9'), b'1'..=b'9'], prop::collection::vec(run, 0..3))
        .prop_map(|(first, runs)| [first].into_iter().chain(runs.concat()).map(char::from).collect())
}

fn decimal(longest: usize, adjusted: impl Strategy<Value = i64>) -> impl Strategy<Value = Sample> {
    (any::<bool>(), coefficient(longest), adjusted)
        .prop_map(|(negative, digits, adjusted)| Sample::new(negative, &digits, adjusted))
}

fn base(longest: usize) -> impl Strategy<Value = Sample> {
    decimal(longest, prop_oneof![-1..=0i64, -1..=0i64, -9..9i64, -999_999..999_999i64])
        .prop_map(|x| Sample { negative: false, ..x })
        .prop_filter("one has an exact logarithm", |x| !x.operand().has_magnitude_one())
}

#[derive(Clone, Debug)]
enum Problem {
    Exp(Sample),
    Ln(Sample),
    Log10(Sample),
    Power(Sample, Sample),
}

fn case(longest: usize) -> impl Strategy<Value = Problem> {
    let exponent = || decimal(longest, prop_oneof![-2..=1i64, -40..25i64]);
    prop_oneof![
        exponent().prop_map(Problem::Exp),
        base(longest).prop_map(Problem::Ln),
        base(longest).prop_map(Problem::Log10),
        (base(longest), exponent()).prop_map(|(x, y)| Problem::Power(x, y)),
    ]
}

impl Problem {
    fn function<'a>(&'a self, storage: &'a mut DecimalLimbs) -> Function<'a> {
        let argument = |x: &'a Sample, storage| Argument::new(x.operand(), storage).expect("memory");
        match self {
            Self::Exp(x) => Function::Exp(x.operand()),
            Self::Ln(x) => Function::Ln(argument(x, storage)),
            Self::Log10(x) => Function::Log10(argument(x, storage)),
            Self::Power(x, y) => Function::Power(argument(x, storage), y.operand()),
        }
    }

    /// The value as a fixed-point number and a power of ten, good for `bits` bits however many cancel.
    fn truth(&self, bits: u64) -> (Oracle, BigInt, i64) {
        let (Self::Exp(x) | Self::Ln(x) | Self::Log10(x) | Self::Power(x, _)) = self;
        let oracle = Oracle { bits: bits + 256 + bits_for(x.operand().digits() as u64) };
        let (value, exponent) = match self {
            Self::Exp(x) => oracle.exp_with_exponent(&oracle.value(x.operand())),
            Self::Ln(x) => (oracle.ln_of(x.operand()), 0),
            Self::Log10(x) => ((oracle.ln_of(x.operand()) << oracle.bits) / oracle.ln10(), 0),
            Self::Power(x, y) => oracle
                .exp_with_exponent(&((oracle.ln_of(x.operand()) * oracle.value(y.operand())) >> oracle.bits)),
        };
        (oracle, value, exponent)
    }

    fn assert_within_bound<T: Tier>(&self, mut tier: T) {
        let mut storage = DecimalLimbs::new();
        let estimated =
            estimate(&mut tier, &self.function(&mut storage), &Goal::unbounded(1)).expect("memory");
        let estimate = match estimated {
            Estimated::Within(estimate) => estimate,
            Estimated::Beyond { too_small } => return self.assert_far(too_small),
        };
        let bits = 64 * estimate.value.fraction_words() as u64;
        let (oracle, truth, exponent) = self.truth(bits);
        let truth = scaled(if estimate.negative { -truth } else { truth }, exponent - estimate.exponent);
        let error = (natural(estimate.value.words(), 1 << 64) << (oracle.bits - bits)) - truth;
        let bound = BigUint::from(estimate.error) << (oracle.bits - bits);
        assert!(*error.magnitude() < bound, "{bits} bits: off by {}", error >> (oracle.bits - bits));
    }

    fn assert_far(&self, too_small: bool) {
        let exponent = self.truth(64).2;
        assert!(if too_small { exponent < -4_000_000 } else { exponent > 4_000_000 });
    }

    /// Twice the magnitude in units of the digits' last place, rounded down, is the digits and their half bit.
    fn assert_digits(&self, digits: &Approximation, precision: u64) {
        if digits.exponent.abs() == FAR_EXPONENT {
            return self.assert_far(digits.exponent < 0);
        }
        let (oracle, truth, exponent) = self.truth(bits_for(3 * precision + 200));
        let halves = scaled(if digits.negative { -truth } else { truth }, exponent - digits.exponent);
        let found =
            natural(&digits.coefficient, BASE.into()) * 2 + u8::from(digits.rest == Discarded::ABOVE_HALF);
        assert!(digits.length() >= precision as i64);
        assert_eq!(found, halves >> (oracle.bits - 1));
    }
}

fn directed(digits: u64) -> Goal {
    Goal { nearest_from: FAR_EXPONENT, ..Goal::unbounded(digits) }
}

fn long(fraction_words: usize) -> LongTier {
    LongTier::new(fraction_words).expect("memory")
}

/// The digits that `find` writes, or `None` if it reports that it could not decide them.
fn found(find: impl FnOnce(&mut Approximation) -> Result<bool, NoRoom>) -> Option<Approximation> {
    let mut digits = Approximation::empty();
    find(&mut digits).expect("memory").then_some(digits)
}

fn searched(case: &Problem, precision: u64) -> Approximation {
    let mut digits = Approximation::empty();
    evaluate(&case.function(&mut DecimalLimbs::new()), &directed(precision), &mut digits).expect("memory");
    digits
}

fn parts(digits: &Approximation) -> (bool, BigInt, i64, Discarded) {
    (digits.negative, natural(&digits.coefficient, BASE.into()), digits.exponent, digits.rest)
}

proptest! {
    #[test]
    fn short_tiers_keep_their_error_bounds(case in prop_oneof![case(20), case(180)]) {
        case.assert_within_bound(ShortTier::<2>);
        case.assert_within_bound(ShortTier::<3>);
        case.assert_within_bound(ShortTier::<4>);
        case.assert_within_bound(ShortTier::<7>);
    }

    #[test]
    fn the_long_tier_keeps_its_error_bound(case in prop_oneof![case(20), case(900)], words in 1..50usize) {
        case.assert_within_bound(long(words));
    }

    #[test]
    fn short_tiers_give_the_digits_of_the_long_one(case in case(60), digits in 1..118u64) {
        let (mut storage, goal) = (DecimalLimbs::new(), directed(digits));
        let function = case.function(&mut storage);
        let general = found(|digits| attempt(long(40), &function, &goal, digits));
        let short = [
            found(|digits| attempt(ShortTier::<2>, &function, &goal, digits)),
            found(|digits| attempt(ShortTier::<3>, &function, &goal, digits)),
            found(|digits| attempt(ShortTier::<4>, &function, &goal, digits)),
            found(|digits| attempt(ShortTier::<7>, &function, &goal, digits)),
        ];
        for digits in short.iter().flatten() {
            prop_assert_eq!(Some(parts(digits)), general.as_ref().map(parts));
        }
    }

    #[test]
    fn the_search_finds_the_true_digits(x in base(60), y in decimal(60, -30..3i64), digits in 1..400u64) {
        for case in [Problem::Exp(y), Problem::Ln(x)] {
            let found = searched(&case, digits);
            case.assert_digits(&found, digits);
        }
    }

    #[test]
    fn squaring_bounds_the_exact_power(x in coefficient(60), n in -150..150i64, precision in 1..120u64) {
        prop_assume!(n != 0);
        let exact = x.parse::<BigInt>().expect("only digits").pow(n.unsigned_abs() as u32);
        let x = Sample::new(false, &x, x.len() as i64 - 1);
        let mut found = Approximation::empty();
        integer_power(x.operand(), n, precision, &mut found).expect("memory");
        let is_exact = found.rest == Discarded::NOTHING;
        let excess = if is_exact { 0 } else { found.length() - precision as i64 - 1 };
        prop_assert!(excess >= 0);
        // Both sides of `found <= power < found + 1`, in the place after the precision's last, times a denominator.
        let place = found.exponent + excess;
        let (numerator, denominator) = if n > 0 { (exact, BigInt::from(1)) } else { (BigInt::from(1), exact) };
        let (power, unit) = (scaled(numerator, (-place).max(0)), scaled(denominator, place.max(0)));
        prop_assert_eq!(scaled(parts(&found).1, -excess), &power / &unit);
        prop_assert_eq!(is_exact, power % unit == BigInt::ZERO);
    }

    #[test]
    fn perfect_powers_are_found_and_their_neighbours_are_not(
        root in coefficient(30),
        (degree, inverse) in prop::sample::select(vec![(2, "5"), (4, "25"), (5, "2"), (8, "125")]),
        decades in -9..9i64,
    ) {
        let y = Sample::new(false, inverse, -1);
        let root: BigInt = root.parse::<BigInt>().expect("only digits") * 10 + 3;
        let power_of = |radicand: BigInt| {
            let limbs = decimal_limbs(radicand.magnitude());
            found(|digits| rational_power(DecimalView::new(false, &limbs, decades * degree), y.operand(), 40, digits))
        };
        let radicand = root.pow(degree as u32);
        prop_assert!(power_of(&radicand + 2).is_none());
        prop_assert_eq!(power_of(radicand).as_ref().map(parts), Some((false, root, decades, Discarded::NOTHING)));
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(12))]

    #[test]
    fn the_long_tier_keeps_its_error_bound_where_its_tables_end(
        case in prop_oneof![case(20), case(4000)],
        words in prop::sample::select(vec![LONG_WORDS, LONG_WORDS + 1, LN10_WORDS - 1, LN10_WORDS]),
    ) {
        case.assert_within_bound(long(words));
    }
}

/// So long that digits are converted by halves, and that the series near one gives way to a whole logarithm.
#[test]
fn a_very_long_logarithm_has_the_true_digits() {
    let digits = 30_000;
    let case = Problem::Ln(Sample::new(false, &format!("100000000{}", "31415926".repeat(400)), 0));
    let found = searched(&case, digits);
    let (oracle, truth, _) = case.truth(bits_for(digits));
    assert_eq!(parts(&found).1, scaled(truth, -found.exponent) >> oracle.bits);
}
