//! Holds every function in every tier to its error bound, and to the digits of the general path.

use proptest::prelude::*;

use super::oracle::scaled;
use super::problems::{Kind, Problem, problem};
use super::samples::{Sample, base, decimal};
use super::{long, parts};
use crate::elementary::decimal_view::bits_for;
use crate::elementary::short::ShortTier;
use crate::elementary::tables::{LN10_WORDS, LONG_WORDS};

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
