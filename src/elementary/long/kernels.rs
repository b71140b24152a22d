//! The exponential and the logarithm of long numbers.
//!
//! While the table reaches, both split off factors `1 + 2^-k`, each for a shift and two sums. Beyond it the
//! exponential halves its argument and squares the result, and the logarithm corrects a shorter one.

use super::number::{Words, divide, leading_zeros, multiply, resized, whole_number};
use super::series::Series;
use crate::elementary::fixed::Fixed;
use crate::elementary::tables::{LONG_STEPS, LONG_TABLE, LONG_WORDS};
use crate::limbs::word::join;
use crate::limbs::{Binary, NoRoom, Radix, compare, mul_limb};

/// With the table: a unit for each of at most 64 entries, two for each of as many shifts (of numbers from one
/// half up), and 100 for the series. Without it the errors are smaller still.
pub const KERNEL_ERROR: u64 = 300;

/// The last `k` to split off. A further step costs in proportion to the length, and saves ever less.
fn last_step(fraction_words: usize) -> usize {
    (16 + fraction_words).min(LONG_STEPS - 1)
}

fn table_entry(k: usize, fraction_words: usize) -> &'static [u64] {
    &LONG_TABLE[k][LONG_WORDS - fraction_words..]
}

/// Multiplies by `1 + 2^-k`, for `k < 64`, with an error under 1.
fn apply_factor(words: &mut [u64], k: usize) {
    let mut carry = false;
    let last = words.len() - 1;
    for index in 0..last {
        let shifted = (join(words[index + 1], words[index]) >> (k % 64)) as u64;
        (words[index], carry) = Binary::add(words[index], shifted, carry);
    }
    words[last] += (words[last] >> k) + u64::from(carry);
}

/// See `Tier::exp`.
pub fn exp(mut rest: Words) -> Result<Words, NoRoom> {
    let fraction_words = rest.fraction_words();
    if fraction_words > LONG_WORDS {
        return exp_by_squaring(&rest);
    }
    // As each entry is more than half the one before, none but `ln 2` is taken twice.
    let mut octave = 0;
    while compare(&rest, table_entry(0, fraction_words)).is_ge() {
        rest.sub(table_entry(0, fraction_words));
        octave += 1;
    }
    let mut taken = 0u64;
    for k in 1..=last_step(fraction_words) {
        let entry = table_entry(k, fraction_words);
        if rest.top() > entry[fraction_words - 1] {
            rest.sub(entry);
            taken |= 1 << k;
        }
    }
    let mut power = Series::Exp.sum(&rest)?;
    while taken != 0 {
        apply_factor(&mut power, taken.trailing_zeros() as usize);
        taken &= taken - 1;
    }
    mul_limb::<Binary>(&mut power, 1 << octave);
    Ok(power)
}

/// The relative error is under 2: each squaring doubles it and adds 2 units, but 32 guard bits are left over.
fn exp_by_squaring(r: &Words) -> Result<Words, NoRoom> {
    let fraction_words = r.fraction_words();
    // A series in `t < 2^-b` takes about `sqrt(bits / b)` products, so the best `b` is near `cbrt(bits)`.
    let t_bits = (16..).find(|b| b * b * b >= 80 * fraction_words as i64).unwrap_or(i64::MAX);
    let halvings = (t_bits - leading_zeros(r)).max(0) as usize;
    let mut t = resized(r, fraction_words + (halvings + 32).div_ceil(64))?;
    for done in (0..halvings).step_by(63) {
        t.shift_right((halvings - done).min(63) as u32);
    }
    let mut power = Series::Exp.sum(&t)?;
    for _ in 0..halvings {
        power = multiply(&power, &power)?;
    }
    resized(&power, fraction_words)
}

/// See `Tier::ln`.
pub fn ln(mut m: Words) -> Result<Words, NoRoom> {
    let fraction_words = m.fraction_words();
    if fraction_words > LONG_WORDS {
        return ln_by_correction(&m);
    }
    let octave = m.whole().ilog2() + 1;
    m.shift_right(octave);
    let mut logarithm = whole_number(0, fraction_words)?;
    for _ in 0..octave {
        logarithm.add(table_entry(0, fraction_words));
    }
    // A factor is taken if the top word shows that the product stays below one. As the square of each factor
    // exceeds the one before, none is needed twice.
    for k in 1..=last_step(fraction_words) {
        if m.top().checked_add((m.top() >> k) + 1).is_some() {
            apply_factor(&mut m, k);
            logarithm.sub(table_entry(k, fraction_words));
        }
    }
    logarithm.sub(&Series::Ln.sum(&one_minus(m))?);
    Ok(logarithm)
}

fn one_minus(mut number: Words) -> Words {
    number.negate_if(true);
    *number.whole_mut() = number.whole().wrapping_add(1);
    number
}

/// For any `guess`, `ln m = guess - ln(1 - t)` with `t = 1 - e^guess / m`. A guess just below the logarithm,
/// at an eighth of the length, leaves a positive `t` and a series of eight terms. The error is 2 from the
/// exponential, 1 from the quotient, and the series' own.
fn ln_by_correction(m: &Words) -> Result<Words, NoRoom> {
    let fraction_words = m.fraction_words();
    let mut guess = ln(resized(m, fraction_words / 8 + 2)?)?;
    guess.sub(&[2 * KERNEL_ERROR]);
    if guess.is_negative() {
        guess.fill(0);
    }
    let mut logarithm = resized(&guess, fraction_words)?;
    let t = one_minus(divide(&exp_by_squaring(&logarithm)?, m)?);
    logarithm.add(&Series::Ln.sum(&t)?);
    Ok(logarithm)
}

/// See `Tier::ln_ratio`.
pub fn ln_ratio(t: &Words) -> Result<Words, NoRoom> {
    /// Beyond this many terms, the series costs more than a whole logarithm.
    const MOST_TERMS: usize = 2000;
    let (fraction_words, t_bits) = (t.fraction_words(), leading_zeros(t) as usize);
    if 64 * fraction_words <= MOST_TERMS * t_bits {
        return Series::LnRatio.sum(t);
    }
    // The further words make up for dividing the logarithm's error by `t`.
    let wider = fraction_words + t_bits / 64 + 2;
    let reciprocal = divide(&whole_number(1, wider)?, &one_minus(resized(t, fraction_words)?))?;
    resized(&divide(&ln(reciprocal)?, t)?, fraction_words)
}
