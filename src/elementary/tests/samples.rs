//! Operands for the tests.

use proptest::prelude::*;

use super::oracle::decimal_limbs;
use crate::elementary::decimal_view::DecimalView;

#[derive(Clone, Debug)]
pub struct Sample {
    pub negative: bool,
    pub limbs: Vec<u64>,
    pub exponent: i64,
}

impl Sample {
    pub fn new(negative: bool, digits: &str, adjusted: i64) -> Self {
        let limbs = decimal_limbs(&digits.parse().expect("only digits"));
        Self { negative, limbs, exponent: adjusted + 1 - digits.len() as i64 }
    }

    pub fn operand(&self) -> DecimalView<'_> {
        DecimalView::new(self.negative, &self.limbs, self.exponent)
    }
}

/// Random digits, or runs of zeros and nines, which reach the ends of the tables and of the reductions.
pub fn coefficient(longest: usize) -> impl Strategy<Value = String> {
    let run = (0..4u8, 1..=longest.div_ceil(2), prop::collection::vec(b'0'..=b'9', longest.div_ceil(2)));
    let run = run.prop_map(|(kind, len, random)| match kind {
        0 => vec![b'0'; len],
        1 => vec![b'9'; len],
        _ => random[..len].to_vec(),
    });
    (prop_oneof![Just(b'1'), Just(b'9'), b'1'..=b'9'], prop::collection::vec(run, 0..3))
        .prop_map(|(first, runs)| [first].into_iter().chain(runs.concat()).map(char::from).collect())
}

pub fn decimal(longest: usize, adjusted: impl Strategy<Value = i64>) -> impl Strategy<Value = Sample> {
    (any::<bool>(), coefficient(longest), adjusted)
        .prop_map(|(negative, digits, adjusted)| Sample::new(negative, &digits, adjusted))
}

pub fn base(longest: usize) -> impl Strategy<Value = Sample> {
    decimal(longest, prop_oneof![-1..=0i64, -1..=0i64, -9..9i64, -999_999..999_999i64])
        .prop_map(|x| Sample { negative: false, ..x })
        .prop_filter("one has an exact logarithm", |x| !x.operand().has_magnitude_one())
}
