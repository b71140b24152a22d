//! Exact sums, against big integers.

use num_bigint::BigInt;
use proptest::prelude::*;
use rdecimal::{Accumulator, Conditions, Context, Decimal128, Number, Rounding, StateError};

use crate::{config, number};

const LEAST_EXPONENT: i32 = -40;

/// A coefficient and an exponent. Most terms are short and have one exponent, so that they form runs.
fn term() -> impl Strategy<Value = (i64, i32)> {
    let long = -9_999_999_999_999_999..=9_999_999_999_999_999i64;
    (prop_oneof![20 => -999_999_999..=999_999_999i64, 1 => long], prop_oneof![20 => Just(-2), 1 => -20..20])
}

fn column<T: Number>(terms: impl Iterator<Item = (i64, i32)>) -> Vec<T> {
    terms.map(|(coefficient, exponent)| number(&format!("{coefficient}E{exponent}"))).collect()
}

/// The text of the exact sum.
fn exact(terms: impl Iterator<Item = (BigInt, i32)> + Clone) -> String {
    let scale = |exponent: i32| BigInt::from(10).pow((exponent - LEAST_EXPONENT) as u32);
    let least = terms.clone().map(|(_, exponent)| exponent).min().unwrap_or(0);
    let total: BigInt = terms.map(|(coefficient, exponent)| coefficient * scale(exponent)).sum();
    format!("{}E{least}", total / scale(least))
}

/// The text of a result, and its conditions.
fn outcome<T: Number>(compute: impl FnOnce(&mut Context<T>) -> T) -> (String, Conditions) {
    let mut context = Context::default().with_rounding(Rounding::Up);
    (compute(&mut context).to_string(), context.conditions())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, ..config() })]

    #[test]
    fn a_sum_is_the_exact_one_rounded_once(pairs in prop::collection::vec((term(), term()), 0..60), split: prop::sample::Index) {
        let sum = exact(pairs.iter().map(|&((a, exponent), _)| (a.into(), exponent)));
        let dot = exact(pairs.iter().map(|&((a, e), (b, f))| (BigInt::from(a) * b, e + f)));
        for_each_type!({
            let (a, b) = (column::<D>(pairs.iter().map(|pair| pair.0)), column::<D>(pairs.iter().map(|pair| pair.1)));
            let rounded = |text: &str| outcome::<D>(|context| context.parse(text).unwrap());
            prop_assert_eq!(outcome(|context| context.sum(&a)), rounded(&sum));
            prop_assert_eq!(outcome(|context| context.dot(&a, &b)), rounded(&dot));

            let (mut head, mut tail, at) = (Accumulator::new(), Accumulator::new(), split.index(a.len() + 1));
            head.add_products(&a[..at], &b[..at]);
            tail.add_products(&a[at..], &b[at..]);
            tail.merge(&Accumulator::from_bytes(head.to_bytes(&mut [0; 200])?)?);
            prop_assert_eq!(outcome::<D>(|context| context.total(&tail)), rounded(&dot));
        });
    }
}

#[test]
fn slices_of_different_lengths_are_invalid() {
    for_each_type!({
        let invalid = ("NaN".to_owned(), Conditions::INVALID_OPERATION);
        assert_eq!(outcome(|context| context.dot(&[D::ONE], &[])), invalid);
        let mut sum = Accumulator::new();
        sum.add_products(&[], &[D::ONE]);
        assert_eq!(outcome::<D>(|context| context.total(&sum)), invalid);
    });
}

#[test]
fn a_state_with_any_bit_changed_is_refused() {
    let mut sum = Accumulator::new();
    sum.add(&number::<Decimal128>("-12.50"));
    let state = sum.to_bytes(&mut [0; 100]).unwrap().to_vec();
    assert_eq!(state[..4], [1, 2, 0xff, 0xfe]);
    for bit in 0..8 * state.len() {
        let mut damaged = state.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(Accumulator::from_bytes(&damaged).unwrap_err(), StateError::BadBytes);
    }
}

#[test]
#[cfg(feature = "alloc")]
fn far_exponents_cost_no_digits() {
    let values = ["1E+999999999", "1E-999999999", "-1E+999999999"].map(number::<rdecimal::Decimal>);
    let mut context =
        Context::new(999_999_999).unwrap().with_exponent_limits(-999_999_999, 999_999_999).unwrap();
    assert_eq!(context.sum(&values).to_string(), "1E-999999999");
}

#[test]
fn a_total_beyond_the_range_reads_the_same_through_its_bytes() {
    let mut sum = Accumulator::new();
    sum.add_products(&[Decimal128::MAX], &[Decimal128::MAX]);
    let total = |sum: &Accumulator| outcome::<Decimal128>(|context| context.total(sum));
    for _ in 0..400 {
        sum.merge(&sum.clone());
        assert_eq!(
            total(&Accumulator::from_bytes(sum.to_bytes(&mut [0; 200]).unwrap()).unwrap()),
            total(&sum)
        );
    }
    assert_eq!(total(&sum), ("NaN".to_owned(), Conditions::INVALID_OPERATION));
}
