//! The estimated square roots of the narrow widths, against exact integers.

use num_bigint::BigUint;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::samples::Sample;
use crate::arithmetic::square_root::padding;
use crate::number::powers::BASE;
use crate::number::root::inexact::ROOT_GUARD_DIGITS;
use crate::number::root::short::{
    ONE_WORD_DIGITS, THREE_WORD_DIGITS, TWO_WORD_DIGITS, in_one_word, in_three_words, in_two_words,
};
use crate::number::{Discarded, Finite, Fixed, General, Sign, Width};

fn ten_to(places: i64) -> BigUint {
    BigUint::from(10u8).pow(places as u32)
}

fn random_digits(rng: &mut TestRng, count: i64) -> String {
    let first = char::from(b'1' + (rng.next_u32() % 9) as u8);
    std::iter::once(first).chain((1..count).map(|_| char::from(b'0' + (rng.next_u32() % 10) as u8))).collect()
}

/// Returns whether the width gave a root.
fn is_right_if_given<C: Width>(radicand: &Sample, digits: i64) -> bool {
    let finite = radicand.in_width::<C>();
    let places = padding(&finite, digits);
    let Some((coefficient, discarded)) = C::inexact_root(&finite, places, digits) else { return false };
    let root = Sample::of(&Finite { sign: Sign::Positive, exponent: 0, digits, coefficient }).digits;
    // Both sides are squared and doubled, so that a half is an integer.
    let halves = root.parse::<BigUint>().unwrap() * 2u8 + u8::from(discarded > Discarded::HALF);
    let scaled = radicand.digits.parse::<BigUint>().unwrap() * 4u8 * ten_to(places.max(0));
    let square = |halves: BigUint| halves.pow(2) * ten_to(-places.min(0));
    assert!(discarded != Discarded::NOTHING && discarded != Discarded::HALF);
    assert!(
        square(halves.clone()) < scaled && scaled < square(halves + 1u8),
        "{digits} digits of {radicand}"
    );
    true
}

fn check<C: Width>(longest: i64, rounds: usize) {
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let most = longest - ROOT_GUARD_DIGITS;
    let mut given = 0;
    for round in 0..rounds {
        // The error matters most at the greatest precision.
        let digits = if round % 2 == 0 { most } else { 1 + i64::from(rng.next_u32()) % most };
        let (length, exponent) = (1 + i64::from(rng.next_u32()) % longest, i64::from(rng.next_u32() % 5) - 2);
        let random = Sample::new(false, &random_digits(rng, length), exponent);
        given += usize::from(is_right_if_given::<C>(&random, digits));

        // The square of a multiple of a half, as nearly as the width can hold it from either side.
        let root = random_digits(rng, digits) + ["0", "5"][round / 2 % 2];
        let square = root.parse::<BigUint>().unwrap().pow(2).to_string();
        let cut = (square.len() as i64 - longest).max(0);
        let below: BigUint = square[..square.len() - cut as usize].parse().unwrap();
        for near in [&below - 1u8, below.clone(), below + 1u8].map(|near| near.to_string()) {
            if near.len() as i64 <= longest {
                is_right_if_given::<C>(&Sample::new(false, &near, cut), digits);
            }
        }
    }
    assert!(given > rounds * 2 / 3, "only {given} of {rounds} random roots were found");
    for digits in 1..=most {
        for (radicand, exponent) in
            ["9".repeat(longest as usize), "1".to_owned()].iter().flat_map(|text| [(text, 0), (text, 1)])
        {
            is_right_if_given::<C>(&Sample::new(false, radicand, exponent), digits);
        }
    }
}

/// Holds `find(coefficient, digits, length)` to exact integers, for radicands and roots of up to these lengths.
fn check_short(
    [longest, longest_root]: [i64; 2],
    find: impl Fn(u128, i64, i64) -> Option<(u128, Discarded)>,
) {
    let is_right_if_given = |radicand: &str, length: i64| {
        let (coefficient, digits) = (radicand.parse::<u128>().unwrap(), radicand.len() as i64);
        let Some((root, discarded)) = find(coefficient, digits, length) else { return false };
        // The root is doubled, so that a half is an integer.
        let scaled = ten_to((length - digits).max(0)) * coefficient * 4u8;
        let square = |halves: u128| BigUint::from(halves).pow(2) * ten_to((digits - length).max(0));
        let halves = 2 * root + u128::from(discarded > Discarded::HALF);
        assert!(square(halves) < scaled && scaled < square(halves + 1), "{radicand} to {length}");
        true
    };
    let (rng, rounds) = (&mut TestRng::deterministic_rng(RngAlgorithm::ChaCha), 100_000);
    let mut given = 0;
    for round in 0..rounds {
        // The error matters most at the greatest lengths.
        let [digits, root_digits] = [(1, longest), (2, longest_root)]
            .map(|(bit, most)| if round & bit == 0 { most } else { 1 + i64::from(rng.next_u32()) % most });
        let length = 2 * root_digits - i64::from(rng.next_u32() % 2);
        given += usize::from(is_right_if_given(&random_digits(rng, digits), length));

        let root = random_digits(rng, root_digits) + ["0", "5"][round / 4 % 2];
        let square = root.parse::<BigUint>().unwrap().pow(2).to_string();
        is_right_if_given(&square[..square.len().min(longest as usize)], square.len() as i64 - 2);
    }
    assert!(given > rounds * 97 / 100, "only {given} of {rounds} random roots were found");
    for length in 1..=2 * longest_root {
        for radicand in
            ["9".repeat(longest as usize), format!("1{:01$}", 1, longest as usize - 1), "1".to_owned()]
        {
            is_right_if_given(&radicand, length);
        }
    }
}

#[test]
fn binary_estimates_place_the_root_between_two_halves() {
    check_short([ONE_WORD_DIGITS; 2], |word, digits, length| {
        in_one_word(word as u64, digits, length).map(|(root, discarded)| (root.into(), discarded))
    });
    let joined =
        |(upper, low, discarded): (u128, u64, _)| (upper * u128::from(BASE) + u128::from(low), discarded);
    check_short([THREE_WORD_DIGITS, TWO_WORD_DIGITS], |words, digits, length| {
        in_two_words(words, digits, length).map(joined)
    });
    check_short([THREE_WORD_DIGITS; 2], |words, digits, length| {
        in_three_words(words, digits, length).map(joined)
    });
}

fn finds_squares<C: Width>() {
    let rng = &mut TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    for digits in (1..=C::CAPACITY / 2).cycle().take(5_000) {
        let root = random_digits(rng, digits);
        let square = root.parse::<BigUint>().unwrap().pow(2);
        let root_of = |value: &BigUint| {
            let (coefficient, _) =
                Sample::new(false, &value.to_string(), 0).in_width::<C>().coefficient.root(0).ok()?;
            Some(Sample::of(&Finite::new(Sign::Positive, 0, coefficient)).digits)
        };
        assert_eq!(root_of(&square), Some(root));
        // This neighbour passes the test of residues.
        assert!(digits < 10 || root_of(&(square - 64u32 * 63 * 11 * 13 * 19 * 37)).is_none());
    }
}

#[test]
fn the_widths_in_registers_find_exact_roots() {
    finds_squares::<Fixed<3>>();
    finds_squares::<Fixed<5>>();
}

#[test]
fn decimal_estimates_give_the_true_digits() {
    check::<Fixed<3>>(54, 10_000);
    check::<Fixed<5>>(90, 10_000);
    check::<General>(108, 4_000);
    check::<General>(1080, 200);
}
