//! The exponential and the logarithm of long numbers.
//!
//! Up to the precision of `LONG_TABLE`, both reduce their argument by factors `1 + 2^-k`, each of which costs
//! only a pass or two over the words. Beyond that precision the exponential halves its argument and squares
//! the result, and the logarithm refines a shorter logarithm.

use core::hint::select_unpredictable;
use core::iter::successors;

use super::number::{Words, divide, halve_repeatedly, multiply, one_minus, resized, whole_number};
use super::series::{self, best_smallness};
use crate::elementary::fixed_point::FixedPoint;
use crate::elementary::tables::{LONG_STEPS, LONG_TABLE, LONG_WORDS, Ratio};
use crate::limbs::word::{div_wide, halves, mul_wide};
use crate::limbs::{BinaryRadix, NoRoom, mul_limb};

/// The error bound of every function here. With the table it is a unit for each of at most 32 entries, two
/// for each of at most 29 scalings (of numbers from one half up), and 100 for the series. Without the table
/// the errors are smaller.
pub const KERNEL_ERROR: u64 = 255;

/// `e^t`
const EXP: Ratio = Ratio { above: Ratio::ONE, below: [(1, 0), Ratio::ONE] };

/// `-ln(1 - t)`, whose series has no first term.
#[inline]
fn ln_series(t: &Words) -> Result<Words, NoRoom> {
    let mut sum = series::sum(Ratio { above: (1, -1), below: [(1, 0), Ratio::ONE] }, t, false)?;
    *sum.whole_mut() -= 1;
    Ok(sum)
}

/// The top word of `ln(1 + 2^-k)`.
#[inline]
fn entry_top(k: usize) -> u64 {
    LONG_TABLE[k][LONG_WORDS - 1]
}

/// `2^octave` times the factors `1 + 2^-k` whose bits are set in `steps`.
struct Factors {
    octave: u32,
    steps: u64,
}

impl Factors {
    #[inline]
    fn steps(&self) -> impl Iterator<Item = usize> {
        let first = Some(self.steps).filter(|&steps| steps != 0);
        let rests = successors(first, |steps| Some(steps & (steps - 1)).filter(|&steps| steps != 0));
        rests.map(|steps| steps.trailing_zeros() as usize)
    }

    /// Subtracts the logarithm of the steps' product.
    #[inline]
    fn subtract_steps(&self, number: &mut Words) {
        let from = LONG_WORDS - number.fraction_words();
        self.steps().for_each(|k| number.sub(&LONG_TABLE[k][from..]));
    }

    #[inline]
    fn octave_logarithm(&self, fraction_words: usize) -> Result<Words, NoRoom> {
        let mut logarithm = whole_number(0, fraction_words)?;
        logarithm[..fraction_words].copy_from_slice(&LONG_TABLE[0][LONG_WORDS - fraction_words..]);
        mul_limb::<BinaryRadix>(&mut logarithm, self.octave.into());
        Ok(logarithm)
    }

    /// Multiplies by the factors `1 + 2^-k`. To save passes, consecutive factors are merged for as long as
    /// their product is exactly of the form `1 + excess / 2^64`.
    #[inline]
    fn apply_steps(&self, number: &mut [u64]) {
        let mut excess = 0u64;
        for k in self.steps() {
            let joint = excess.checked_add((excess >> k) + (1 << (64 - k)));
            excess = joint.filter(|_| excess.trailing_zeros() as usize >= k).unwrap_or_else(|| {
                add_part(number, excess);
                1 << (64 - k)
            });
        }
        add_part(number, excess);
    }
}

/// Multiplies by `1 + part / 2^64`, with an error under 1.
#[inline]
fn add_part(words: &mut [u64], part: u64) {
    let mut carry = halves(mul_wide(words[0], part)).0;
    let last = words.len() - 1;
    for index in 0..last {
        let sum = mul_wide(words[index + 1], part) + u128::from(words[index]) + u128::from(carry);
        (carry, words[index]) = halves(sum);
    }
    words[last] += carry;
}

/// See `Tier::exp`.
#[inline]
pub fn exp(mut rest: Words) -> Result<Words, NoRoom> {
    let fraction_words = rest.fraction_words();
    if fraction_words > LONG_WORDS {
        return exp_by_squaring(&rest);
    }
    // The factors are chosen from a lower bound on the rest. As each entry is more than half the one before,
    // none but `ln 2` is needed twice.
    let (octave, mut top) = div_wide(rest.whole(), rest.top(), entry_top(0) + 1);
    let mut factors = Factors { octave: octave as u32, steps: 0 };
    for k in 1..LONG_STEPS {
        let fits = top > entry_top(k);
        top -= select_unpredictable(fits, entry_top(k) + 1, 0);
        factors.steps |= u64::from(fits) << k;
    }
    rest.sub(&factors.octave_logarithm(fraction_words)?);
    factors.subtract_steps(&mut rest);
    let mut power = series::sum(EXP, &rest, false)?;
    factors.apply_steps(&mut power);
    mul_limb::<BinaryRadix>(&mut power, 1 << octave);
    Ok(power)
}

/// The relative error is under 2: each squaring doubles it and adds 2 units, but 32 guard bits are left over.
#[inline]
fn exp_by_squaring(r: &Words) -> Result<Words, NoRoom> {
    let fraction_words = r.fraction_words();
    let halvings = (best_smallness(fraction_words) - r.leading_zeros()).max(0) as usize;
    let mut t = resized(r, fraction_words + (halvings + 32).div_ceil(64))?;
    halve_repeatedly(&mut t, halvings);
    let mut power = series::sum(EXP, &t, false)?;
    for _ in 0..halvings {
        power = multiply(&power, &power)?;
    }
    resized(&power, fraction_words)
}

/// See `Tier::ln`.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn ln(m: Words) -> Result<Words, NoRoom> {
    if m.fraction_words() <= LONG_WORDS {
        return ln_by_table(m);
    }
    // The two methods are not inlined, so that this recursion takes little stack.
    ln_by_correction(&m, ln(resized(&m, m.fraction_words() / 8 + 2)?)?)
}

#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn ln_by_table(mut m: Words) -> Result<Words, NoRoom> {
    let fraction_words = m.fraction_words();
    let mut factors = Factors { octave: m.whole().ilog2() + 1, steps: 0 };
    m.shift_down(factors.octave);
    // A factor is taken if an upper bound on the product stays below one. As the square of each factor exceeds
    // the one before, none is needed twice.
    let mut top = m.top();
    for k in 1..LONG_STEPS {
        let (product, too_large) = top.overflowing_add((top >> k) + 1);
        top = select_unpredictable(too_large, top, product);
        factors.steps |= u64::from(!too_large) << k;
    }
    factors.apply_steps(&mut m);
    let mut logarithm = factors.octave_logarithm(fraction_words)?;
    factors.subtract_steps(&mut logarithm);
    logarithm.sub(&ln_series(&one_minus(m))?);
    Ok(logarithm)
}

/// For any `guess`, `ln m = guess - ln(1 - t)` with `t = 1 - e^guess / m`. A guess just below the logarithm,
/// at an eighth of the length, leaves a positive `t` and a series of eight terms. The error is 2 from the
/// exponential, 1 from the quotient, and the series' own.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn ln_by_correction(m: &Words, mut guess: Words) -> Result<Words, NoRoom> {
    let fraction_words = m.fraction_words();
    guess.sub(&[2 * KERNEL_ERROR]);
    guess.clamp_to_zero();
    let mut logarithm = resized(&guess, fraction_words)?;
    let t = one_minus(divide(&exp_by_squaring(&logarithm)?, m)?);
    logarithm.add(&ln_series(&t)?);
    Ok(logarithm)
}

/// See `Tier::ln_ratio`.
#[inline]
pub fn ln_ratio(t: &Words, alternates: bool) -> Result<Words, NoRoom> {
    /// Beyond this many terms, the series costs more than a whole logarithm.
    const MOST_TERMS: usize = 2000;
    let (fraction_words, t_bits) = (t.fraction_words(), t.leading_zeros() as usize);
    if 64 * fraction_words <= MOST_TERMS * t_bits {
        return series::sum(Ratio::LN_RATIO, t, alternates);
    }
    // The further words make up for dividing the logarithm's error by `t`.
    let wider = fraction_words + t_bits / 64 + 2;
    let mut above_one = whole_number(1, wider)?;
    if alternates {
        above_one[wider - fraction_words..].add(t);
    } else {
        above_one = divide(&above_one, &one_minus(resized(t, fraction_words)?))?;
    }
    resized(&divide(&ln(above_one)?, t)?, fraction_words)
}

/// `ln WHOLE`
pub fn ln_of<const WHOLE: u64>(fraction_words: usize) -> Result<Words, NoRoom> {
    ln(whole_number(WHOLE, fraction_words)?)
}
