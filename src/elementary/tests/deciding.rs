//! `decide` accepts an estimate only if both ends of its interval round alike, and refuses few others.

use num_bigint::BigInt;
use proptest::prelude::*;

use super::oracle::{natural, scaled};
use super::{directed, parts};
use crate::elementary::approximation::{FAR_EXPONENT, Goal};
use crate::elementary::decide::decide;
use crate::elementary::estimate::Estimate;
use crate::elementary::search::Search;
use crate::elementary::short::ShortTier;
use crate::number::Discarded;

const BITS: u64 = 192;

/// `halves / 2 / 10^places`, moved by so many units.
fn estimate(
    halves: &BigInt,
    places: i64,
    offset: &BigInt,
    error: u64,
    exponent: i64,
) -> Estimate<ShortTier<4>> {
    let mut words = (scaled(halves << (BITS - 1), -places) + offset).to_u64_digits().1;
    words.resize(4, 0);
    Estimate { exponent, ..Estimate::new(ShortTier, words.try_into().expect("it has four words"), error) }
}

proptest! {
    #[test]
    fn an_interval_is_decided_if_it_is_clear_of_every_boundary(
        leading in 2u128..1 << 60, shift in 0..60u32, zeros in -3..14i64, precision in 1..44u64,
        error_bits in 0..56u32, error in any::<u64>(), hundredths in -400..400i64, exponent in -9..9i64, is_directed: bool,
    ) {
        // A boundary of this precision, after so many zeros, and an estimate that lies up to four errors from it.
        let text = ((leading >> shift) + 2).to_string().repeat(44);
        let halves = text[..precision as usize].parse::<BigInt>().expect("only digits") * 2 + leading % 2;
        let (places, error) = (precision as i64 + zeros, (error >> 8 >> error_bits) + 1);
        let estimate = estimate(&halves, places, &(BigInt::from(error) * hundredths / 100), error, exponent);
        let middle = natural(&estimate.value, 1 << 64);
        let mut search = if is_directed { directed(precision) } else { Search::new(Goal::unbounded(precision)) };

        if decide(Ok(estimate), &mut search).expect("memory") {
            let (_, digits, found_exponent, rest) = parts(&search.digits);
            let halves_in = |end: BigInt| scaled(end, exponent - found_exponent) >> (BITS - 1);
            let (low, high) = (halves_in(&middle - error), halves_in(&middle + error));
            prop_assert_eq!(&low, &(digits * 2 + u8::from(rest == Discarded::ABOVE_HALF)));
            let is_nearest = !is_directed && search.digits.length() == precision as i64 && rest == Discarded::ABOVE_HALF;
            prop_assert!(high == low || is_nearest && high == low + 1);
            let spare = search.digits.length() - precision as i64;
            prop_assert!(spare >= 0 && spare <= (-zeros - precision as i64).max(i64::from(zeros >= 7)));
        } else {
            let is_wide = scaled(BigInt::from(error) * 64, places + 1) >> BITS > BigInt::ZERO;
            let is_near = hundredths.abs() < 200 + 400 / error as i64 || scaled(BigInt::from(error), places + 17) >> BITS == BigInt::ZERO;
            let needs_a_side = is_directed || leading % 2 == 1 || zeros >= 7 || -zeros > precision as i64;
            prop_assert!(is_wide || is_near && needs_a_side);
        }
    }
}

#[test]
fn only_a_result_that_is_out_of_range_goes_without_digits() {
    for exponent in -30..30 {
        let mut search = Search::new(Goal { lowest: -10, highest: 10, ..Goal::unbounded(3) });
        let estimate = estimate(&BigInt::from(24_686), 2, &BigInt::ZERO, 5, exponent).negated_if(true);
        assert!(decide(Ok(estimate), &mut search).expect("memory") && search.digits.negative);
        let expected = match exponent + 2 {
            11.. => FAR_EXPONENT,
            ..-12 => -FAR_EXPONENT,
            _ => exponent,
        };
        assert_eq!(search.digits.exponent, expected);
    }
}

#[test]
fn a_result_that_may_be_subnormal_needs_its_side_of_a_representable_number() {
    for exponent in -5..5 {
        let mut search = Search::new(Goal { nearest_from: 0, ..Goal::unbounded(3) });
        let estimate = estimate(&BigInt::from(246), 1, &BigInt::ZERO, 5, exponent);
        assert_eq!(decide(Ok(estimate), &mut search), Ok(exponent + 1 >= 0));
    }
}

#[test]
fn a_whole_part_that_just_fills_a_limb_carries_into_the_next() {
    let (mut search, ten) = (directed(19), estimate(&BigInt::from(20), 0, &BigInt::from(1u128 << 100), 5, 0));
    assert_eq!(decide(Ok(ten), &mut search), Ok(true));
    assert_eq!(*search.digits.coefficient, [0, 1]);
}
