//! Division of coefficients of a few limbs.
//!
//! With their first digits lined up, dividend and divisor have a ratio below ten. Each step then
//! multiplies the remainder by 10^18 and takes out one decimal limb of the quotient. The remainder
//! and the divisor are binary, so that no step has to reduce by 10^18.

use core::hint::select_unpredictable;

use super::coefficient::{Coefficient, IsZero, Quotient};
use super::discarded::{Discarded, Tail};
use super::fixed::Fixed;
use super::one_limb::{filled, is_full};
use super::powers::{BASE, LIMB_DIGITS, power};
use super::value::Finite;
use crate::hint::cold_path;
use crate::limbs::word::{div_wide, halves, join, mul_wide};
use crate::limbs::{BinaryRadix, NoRoom, Radix};

/// Divides the coefficients with their first digits lined up, so that the ratio lies between 0.1 and 10.
/// `digits` is told whether the ratio is below one, and returns how many digits to find, counted from the
/// units place. Apart from a leading zero in that place, they must fit the capacity.
#[inline(always)]
pub fn quotient<const N: usize>(
    a: &Finite<Fixed<N>>,
    b: &Finite<Fixed<N>>,
    digits: impl Fn(bool) -> i64,
) -> Result<Quotient<Fixed<N>>, NoRoom> {
    // The first step finds from 1 to 18 digits, and each of the further `steps` finds exactly 18.
    let (mut steps, mut beyond) = (0, 0);
    for _ in 1..N {
        if digits(false) - beyond > LIMB_DIGITS {
            (steps, beyond) = (steps + 1, beyond + LIMB_DIGITS);
        }
    }
    let first = |is_below_one| power(digits(is_below_one) - 1 - beyond);
    let (is_below_one, (value, discarded));
    if a.digits.max(b.digits) <= LIMB_DIGITS {
        let (a, b) = (filled(&a.map(|limbs| limbs.0[0])), filled(&b.map(|limbs| limbs.0[0])));
        is_below_one = a < b;
        (value, discarded) = by_one_limb(a, b, first(is_below_one), steps)?;
    } else {
        let capacity = Fixed::<N>::CAPACITY;
        let (a, b) =
            (a.coefficient.times_power(capacity - a.digits), b.coefficient.times_power(capacity - b.digits));
        is_below_one = a.is_below(&b);
        (value, discarded) = by_many_limbs(a, b, first(is_below_one), steps)?;
    }
    Ok(Quotient { value, is_below_one, discarded })
}

/// Shifts the limbs up by one, and makes `limb` the lowest.
fn push<const N: usize>(limbs: &mut [u64; N], limb: u64) {
    for index in (1..N).rev() {
        limbs[index] = limbs[index - 1];
    }
    limbs[0] = limb;
}

/// Both operands have 18 digits, and `first` is the power of ten for the first step. The check fails only for
/// a C operand whose `digits` field is wrong, which could otherwise make the division trap.
fn by_one_limb<const N: usize>(
    a: u64,
    b: u64,
    first: u64,
    steps: usize,
) -> Result<(Fixed<N>, Discarded), NoRoom> {
    if !is_full(a) || !is_full(b) {
        return Err(NoRoom);
    }
    let mut quotient = [0; N];
    let (high, low) = halves(mul_wide(a, first));
    let mut remainder;
    (quotient[0], remainder) = div_wide(high, low, b);
    for _ in 0..steps {
        let (high, low) = halves(mul_wide(remainder, BASE));
        let limb;
        (limb, remainder) = div_wide(high, low, b);
        push(&mut quotient, limb);
    }
    Ok((Fixed(quotient), Discarded::of_remainder(remainder, b)))
}

/// As [`by_one_limb`], for operands of `18 N` digits.
///
/// The divisor is shifted until its top word `t` lies in `[2^62, 2^63)`. A limb `q` estimated with
/// `t + 1` falls short by less than `1 + q / 2^62`. A remainder below two divisors gives
/// `q < 2 * 10^18 < 2^61`, so the next is below 1.5 divisors: it fits `N` words, the next limb makes
/// up the shortfall, and one correction at the end is enough.
#[inline(always)]
fn by_many_limbs<const N: usize>(
    a: Fixed<N>,
    b: Fixed<N>,
    first: u64,
    steps: usize,
) -> Result<(Fixed<N>, Discarded), NoRoom> {
    if !is_full(a.0[N - 1]) || !is_full(b.0[N - 1]) {
        return Err(NoRoom);
    }
    let divisor = to_binary(b);
    let shift = divisor[N - 1].leading_zeros() - 1;
    let (_, divisor) = shift_left((0, divisor), shift);

    let (mut quotient, mut remainder) = ([0; N], [0; N]);
    let (mut high, mut low) = shift_left(multiply_add(to_binary(a), first, 0), shift);
    for step in 0..steps + 1 {
        if step > 0 {
            (high, low) = multiply_add(remainder, BASE, 0);
        }
        let (limb, _) = div_wide(high.min(divisor[N - 1]), low[N - 1], divisor[N - 1] + 1);
        (remainder, _) = subtract(low, multiply_add(divisor, limb, 0).1);
        push(&mut quotient, limb);
    }

    let (reduced, below_divisor) = subtract(remainder, divisor);
    quotient[0] += u64::from(!below_divisor);
    for index in 1..N {
        let carries = quotient[index - 1] >= BASE;
        quotient[index - 1] -= BASE * u64::from(carries);
        quotient[index] += u64::from(carries);
    }
    for (word, reduced) in remainder.iter_mut().zip(reduced) {
        *word = select_unpredictable(below_divisor, *word, reduced);
    }
    Ok((Fixed(quotient), discarded(Fixed(remainder), divisor)))
}

/// Compares the remainder with zero and with half the divisor. Their top words are enough for that, unless
/// the remainder is very near one of the two.
fn discarded<const N: usize>(remainder: Fixed<N>, divisor: [u64; N]) -> Discarded {
    let (top, divisor_top) = (remainder.0[N - 1], divisor[N - 1]);
    if top > 1 && (2 * top).abs_diff(divisor_top) > 8 {
        return Discarded::of_remainder(top / 2, divisor_top / 2);
    }
    cold_path();
    let (excess, is_below_half) = subtract(shift_left((0, remainder.0), 1).1, divisor);
    match (is_below_half, Fixed(excess).is_zero()) {
        (true, _) => Discarded::NOTHING.followed_by(Tail::new(!remainder.is_zero())),
        (false, is_half) => Discarded::HALF.followed_by(Tail::new(!is_half)),
    }
}

fn to_binary<const N: usize>(decimal: Fixed<N>) -> [u64; N] {
    let mut words = [0; N];
    for index in (0..N).rev() {
        (_, words) = multiply_add(words, BASE, decimal.0[index]);
    }
    words
}

/// `words * factor + carry`: the word that overflows, and the rest.
fn multiply_add<const N: usize>(mut words: [u64; N], factor: u64, mut carry: u64) -> (u64, [u64; N]) {
    for word in &mut words {
        (carry, *word) = halves(mul_wide(*word, factor) + u128::from(carry));
    }
    (carry, words)
}

/// The difference modulo `2^(64 N)`, and whether it borrowed.
#[inline(always)]
fn subtract<const N: usize>(mut words: [u64; N], other: [u64; N]) -> ([u64; N], bool) {
    let mut borrow = false;
    for (word, other) in words.iter_mut().zip(other) {
        (*word, borrow) = BinaryRadix::sub(*word, other, borrow);
    }
    (words, borrow)
}

#[inline(always)]
fn shift_left<const N: usize>((high, words): (u64, [u64; N]), bits: u32) -> (u64, [u64; N]) {
    let funnel = |upper, lower| halves(join(upper, lower) << (bits % 64)).0;
    let mut shifted = [0; N];
    for index in 0..N {
        shifted[index] = funnel(words[index], if index == 0 { 0 } else { words[index - 1] });
    }
    (funnel(high, words[N - 1]), shifted)
}
