//! Holds every function in every tier to its error bound, and to the digits of the general path.

#![cfg(any(feature = "alloc", feature = "capi"))]

mod deciding;
mod kernels;
mod oracle;
mod problems;
mod rounding;
mod samples;

use num_bigint::BigInt;
use proptest::prelude::*;

use super::approximation::{Approximation, FAR_EXPONENT, Goal};
use super::decimal_view::{DecimalView, bits_for};
use super::long::LongTier;
use super::rational_power::rational_power;
use super::search::Search;
use super::short::ShortTier;
use super::squaring::integer_power;
use super::tables::{LN10_WORDS, LONG_WORDS};
use crate::number::Discarded;
use crate::number::powers::BASE;
use oracle::{decimal_limbs, natural, scaled};
use problems::{Kind, Problem, problem};
use samples::{Sample, base, coefficient, decimal};

fn directed(digits: u64) -> Search {
    Search::new(Goal { nearest_from: FAR_EXPONENT, ..Goal::unbounded(digits) })
}

fn long(fraction_words: usize) -> LongTier {
    LongTier::new(fraction_words).expect("memory")
}

fn parts(digits: &Approximation) -> (bool, BigInt, i64, Discarded) {
    (digits.negative, natural(&digits.coefficient, BASE.into()), digits.exponent, digits.rest)
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(4 * ProptestConfig::default().cases))]

    #[test]
    fn short_tiers_keep_their_error_bounds(case in prop_oneof![problem(20), problem(180)]) {
        case.assert_within_bound(ShortTier::<2>);
        case.assert_within_bound(ShortTier::<3>);
        case.assert_within_bound(ShortTier::<4>);
        case.assert_within_bound(ShortTier::<7>);
    }

    #[test]
    fn short_tiers_give_the_digits_of_the_long_one(case in problem(60), digits in 1..118u64) {
        let general = case.attempted(40, digits);
        for found in [1, 2, 3, 6].into_iter().filter_map(|words| case.attempted(words, digits)) {
            // A result that cancels may get one digit more than it needs.
            if general.as_ref().is_some_and(|general| general.length() == found.length()) {
                prop_assert_eq!(Some(parts(&found)), general.as_ref().map(parts));
            } else {
                case.assert_digits(&found, digits);
            }
        }
    }
}

proptest! {
    #[test]
    fn the_long_tier_keeps_its_error_bound(case in prop_oneof![problem(20), problem(900)], words in 1..70usize) {
        case.assert_within_bound(&long(words));
    }

    #[test]
    fn the_search_finds_the_true_digits(x in base(60), y in decimal(60, -30..3i64), digits in 1..400u64) {
        let angle = Sample { negative: false, ..y.clone() };
        for (kind, x) in [(Kind::Exp, y.clone()), (Kind::Ln, x), (Kind::Sin, angle)] {
            let case = Problem { kind, x, y: y.clone() };
            case.assert_digits(&case.searched(digits), digits);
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
            let (x, mut search) = (DecimalView::new(false, &limbs, decades * degree), directed(40));
            rational_power(&x, &y.operand(), &mut search).expect("memory").then_some(search.digits)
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
        case in prop_oneof![problem(20), problem(4000)],
        words in prop::sample::select(vec![LONG_WORDS, LONG_WORDS + 1, LN10_WORDS - 1, LN10_WORDS]),
    ) {
        case.assert_within_bound(&long(words));
    }
}

/// So long that digits are converted by halves, and that the series near one gives way to a whole logarithm.
#[test]
fn a_very_long_logarithm_has_the_true_digits() {
    let digits = 30_000;
    let x = Sample::new(false, &format!("100000000{}", "31415926".repeat(400)), 0);
    let case = Problem { kind: Kind::Ln, y: Sample::new(false, "1", 0), x };
    let found = case.searched(digits);
    let (oracle, truth, _) = case.truth(bits_for(digits));
    assert_eq!(parts(&found).1, scaled(truth, -found.exponent) >> oracle.bits);
}
