//! Natural numbers on the stack, long enough for any step between a double and its decimal value.

use core::iter::successors;
use core::marker::PhantomData;

use crate::limbs::word::{halves, join};
use crate::limbs::{BinaryRadix, Radix, add_assign, div_limb, is_zero, mul_limb, significant};
use crate::number::Word;

/// A double's exact value has at most 767 digits, which is 43 decimal limbs. `nearest` states its own bound.
const ROOM_FOR_A_DOUBLE: usize = 44;

/// 2^59 and 5^25 are the greatest such powers that are below the base of either radix.
const TWOS_PER_LIMB: i64 = 59;
const FIVES_PER_LIMB: i64 = 25;

pub static POWERS_OF_FIVE: [u64; FIVES_PER_LIMB as usize + 1] = {
    let mut powers = [1; _];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 5;
        exponent += 1;
    }
    powers
};

pub struct Natural<R, const ROOM: usize = ROOM_FOR_A_DOUBLE> {
    /// Those from `length` up are zero.
    limbs: [u64; ROOM],
    length: usize,
    radix: PhantomData<R>,
}

/// A number rounded down to an integer.
#[derive(Clone, Copy)]
pub struct Floor<W> {
    pub integer: W,
    pub is_exact: bool,
}

/// Splits `count` into parts of at most `most`. There are none unless it is positive.
fn parts(count: i64, most: i64) -> impl Iterator<Item = usize> {
    successors(Some(count), move |rest| Some(rest - most))
        .map_while(move |rest| (rest > 0).then_some(rest.min(most) as usize))
}

impl<R: Radix, const ROOM: usize> Natural<R, ROOM> {
    pub fn new(limb: u64) -> Self {
        let mut limbs = [0; ROOM];
        limbs[0] = limb;
        Self { limbs, length: 1, radix: PhantomData }
    }

    /// The top one is not zero, unless it is the only one.
    pub fn limbs(&self) -> &[u64] {
        &self.limbs[..self.length]
    }

    /// `factor` is below the base.
    pub fn multiply(&mut self, factor: u64) {
        let carry = mul_limb::<R>(&mut self.limbs[..self.length], factor);
        self.limbs[self.length] = carry;
        self.length += usize::from(carry != 0);
    }

    pub fn add(&mut self, limb: u64) {
        let carries = add_assign::<R>(&mut self.limbs[..self.length], &[limb]);
        self.limbs[self.length] = carries.into();
        self.length += usize::from(carries);
    }

    /// A negative count has no effect.
    pub fn multiply_by_twos(&mut self, count: i64) {
        parts(count, TWOS_PER_LIMB).for_each(|twos| self.multiply(1 << twos));
    }

    /// A negative count has no effect.
    pub fn multiply_by_fives(&mut self, count: i64) {
        parts(count, FIVES_PER_LIMB).for_each(|fives| self.multiply(POWERS_OF_FIVE[fives]));
    }
}

impl<const ROOM: usize> Natural<BinaryRadix, ROOM> {
    pub fn from_two_words(value: u128) -> Self {
        let (high, low) = halves(value);
        let mut natural = Self::new(low);
        (natural.limbs[1], natural.length) = (high, 1 + usize::from(high != 0));
        natural
    }

    pub fn bits(&self) -> i64 {
        64 * self.length as i64 - i64::from(self.limbs[self.length - 1].leading_zeros())
    }

    /// The number times `2^twos * 5^fives`, which must fit `W`. The floor of a floor's quotient is the floor of
    /// the whole quotient, so the divisions can be short ones.
    pub fn scale<W: Word>(&mut self, twos: i64, fives: i64) -> Floor<W> {
        self.multiply_by_fives(fives);
        self.shift_left(twos.max(0) as usize);
        let mut is_exact = true;
        for divisor in parts(-fives, FIVES_PER_LIMB).map(|fives| POWERS_OF_FIVE[fives]) {
            is_exact &= div_limb::<BinaryRadix>(&mut self.limbs[..self.length], divisor) == 0;
            self.length = significant(self.limbs()).len().max(1);
        }
        let shift = (-twos).max(0) as usize;
        let (below, rest) = self.limbs.split_at(shift / 64);
        let window = join(rest[1], rest[0]);
        is_exact &= is_zero(below) && window.trailing_zeros() as usize >= shift % 64;
        let above = rest.get(2).map_or(0, |&limb| u128::from(limb).unbounded_shl(128 - shift as u32 % 64));
        Floor { integer: W::wrapped(above | window >> (shift % 64)), is_exact }
    }

    fn shift_left(&mut self, bits: usize) {
        if !bits.is_multiple_of(64) {
            self.multiply(1 << (bits % 64));
        }
        if let limbs @ 1.. = bits / 64 {
            self.limbs.copy_within(..self.length, limbs);
            self.limbs[..limbs].fill(0);
            self.length += limbs;
        }
    }
}
