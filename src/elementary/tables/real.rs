//! The numbers with which the build script computes the tables.

use std::iter::{repeat, successors};

/// Words computed below those that are kept. They absorb the few units that each term of a series loses.
const GUARD: usize = 2;

/// A positive number below 2^128 in binary fixed point. Division truncates.
///
/// A crate of big integers would take longer to compile than all the rest of the build script.
#[derive(Clone)]
pub struct Real(
    /// From the least significant: [`GUARD`] words, the fraction words, and two whole ones.
    Vec<u64>,
);

impl Real {
    pub fn whole(value: u64, fraction_words: usize) -> Self {
        Self([vec![0; GUARD + fraction_words], vec![value, 0]].concat())
    }

    /// `self * factor + other`, which has as many words.
    fn times_plus(mut self, factor: u64, other: impl Iterator<Item = u64>) -> Self {
        let mut carry = 0;
        for (word, addend) in self.0.iter_mut().zip(other) {
            let column = u128::from(*word) * u128::from(factor) + u128::from(addend) + carry;
            (*word, carry) = (column as u64, column >> 64);
        }
        self
    }

    pub fn times(self, factor: u64) -> Self {
        self.times_plus(factor, repeat(0))
    }

    pub fn plus(self, other: &Self) -> Self {
        self.times_plus(1, other.0.iter().copied())
    }

    /// `None` if the difference is not positive.
    pub fn minus(self, other: &Self) -> Option<Self> {
        // The complement of a sum with the complement is the difference.
        let complement = |number: Self| Self(number.0.iter().map(|word| !word).collect());
        self.0.iter().rev().gt(other.0.iter().rev()).then(|| complement(complement(self).plus(other)))
    }

    pub fn is_zero(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    /// The terms of a series, each `numerator / denominator` times the one before, until they vanish.
    pub fn terms(self, ratio: impl Fn(u64) -> (u64, u64)) -> impl Iterator<Item = Self> {
        let mut k = 0;
        let next = move |term: &Self| {
            k += 1;
            let (numerator, denominator) = ratio(k);
            Some(term.clone().times(numerator).over(denominator)).filter(|term| !term.is_zero())
        };
        successors(Some(self), next)
    }

    pub fn over(mut self, divisor: u64) -> Self {
        let mut rest = 0;
        for word in self.0.iter_mut().rev().skip_while(|word| **word == 0) {
            let dividend = rest << 64 | u128::from(*word);
            *word = (dividend / u128::from(divisor)) as u64;
            rest = dividend - u128::from(*word) * u128::from(divisor);
        }
        self
    }

    /// Of a number above one, a bit at a time.
    pub fn reciprocal(self) -> Self {
        let fraction_words = self.0.len() - GUARD - 2;
        let (mut rest, mut quotient) = (Self::whole(1, fraction_words), Self::whole(0, fraction_words));
        for _ in 0..64 * (GUARD + fraction_words) {
            (rest, quotient) = (rest.times(2), quotient.times(2));
            if let Some(less) = rest.clone().minus(&self) {
                rest = less;
                quotient.0[0] |= 1;
            }
        }
        quotient
    }

    /// The number with fewer fraction words.
    pub fn cut(&self, fraction_words: usize) -> Self {
        Self(self.0[self.0.len() - (GUARD + fraction_words + 2)..].to_vec())
    }

    /// The number times `2^bits`, rounded down.
    pub fn leading(&self, bits: u32) -> u64 {
        self.clone().times(1 << bits).0[self.0.len() - 2]
    }

    /// How many bits after the point are zero, in a number below one.
    pub fn leading_zeros(&self) -> u32 {
        let fraction = self.0.iter().rev().skip(2);
        let zero_words = fraction.clone().take_while(|&&word| word == 0).count();
        64 * zero_words as u32 + fraction.clone().nth(zero_words).map_or(0, |word| word.leading_zeros())
    }

    /// Removes the whole part, which must fit a word, and returns it.
    pub fn take_whole(&mut self) -> u64 {
        let place = self.0.len() - 2;
        std::mem::take(&mut self.0[place])
    }

    /// The fraction words, least significant first, and then the whole word.
    pub fn with_whole(&self) -> Vec<u64> {
        self.0[GUARD..self.0.len() - 1].to_vec()
    }

    pub fn fraction(&self) -> Vec<u64> {
        self.0[GUARD..self.0.len() - 2].to_vec()
    }
}
