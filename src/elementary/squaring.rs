//! Integer powers by repeated squaring in decimal limbs, which finds the exact ones by itself.

use super::digits::{Digits, FAR_EXPONENT};
use super::operand::{Limbs, Operand};
use crate::limbs::word::split_base;
use crate::limbs::{Buffer, Decimal, NoRoom, add_assign, div_rem, is_zero, mul, significant};
use crate::number::Discarded;
use crate::number::powers::{LIMB_DIGITS, digit_count, power};

/// Room for the product of two inline coefficients.
type Wide = Buffer<26>;

/// A job takes at least this many times the memory of its result: factors, product and transform.
const MEMORY_PER_LIMB: usize = 8;

/// `limbs * 10^exponent`, which is at most the true value.
struct LowerBound {
    limbs: Limbs,
    exponent: i64,
    exact: bool,
}

impl LowerBound {
    /// Keeping `kept` limbs is a relative error under `10^(-18 (kept - 1))`: one *cut*.
    fn cut(limbs: &[u64], exponent: i64, exact: bool, kept: usize) -> Result<Self, NoRoom> {
        let limbs = significant(limbs);
        let (dropped, limbs) = limbs.split_at(limbs.len().saturating_sub(kept));
        Ok(Self {
            limbs: Limbs::from_slice(limbs)?,
            exponent: exponent + dropped.len() as i64 * LIMB_DIGITS,
            exact: exact && is_zero(dropped),
        })
    }

    fn times(&self, other: &Self, kept: usize) -> Result<Self, NoRoom> {
        let mut product = Wide::zeroed(self.limbs.len() + other.limbs.len())?;
        mul::<Decimal>(&mut product, &self.limbs, &other.limbs)?;
        Self::cut(&product, self.exponent + other.exponent, self.exact && other.exact, kept)
    }

    /// `1 / divisor`, within three cuts, and without trailing zeros if it is exact.
    fn reciprocal(divisor: &[u64], kept: usize) -> Result<Self, NoRoom> {
        // A reciprocal that ends at all does so within `log2(divisor)` places.
        let enough = 4 * divisor.len() + 1;
        if enough < kept {
            let short = Self::reciprocal(divisor, enough)?;
            if short.exact {
                return Ok(short);
            }
        }
        let mut divisor = Self::cut(divisor, 0, true, kept)?;
        if !divisor.exact && add_assign::<Decimal>(&mut divisor.limbs, &[1]) {
            divisor.limbs.push(1)?;
        }
        let shift = divisor.limbs.len() + kept - 1;
        let mut rest = Wide::zeroed(shift + 1)?;
        rest[shift] = 1;
        let mut quotient = Wide::zeroed(kept + 1)?;
        div_rem::<Decimal>(&mut quotient, &mut rest, &divisor.limbs)?;
        let exponent = -divisor.exponent - shift as i64 * LIMB_DIGITS;
        if !(divisor.exact && is_zero(&rest)) {
            return Self::cut(&quotient, exponent, false, kept);
        }
        let quotient = Operand::new(false, &quotient, exponent);
        let zeros = quotient.trailing_zeros();
        Self::cut(&quotient.without_digits(zeros)?, exponent + zeros, true, kept)
    }

    /// Within `5 n` cuts: the base's three count `n` times, and the two of a step that leaves `k` more squarings
    /// count `2^k` times, which is less than `2 n` in all.
    fn power(&self, n: u64, kept: usize) -> Result<Self, NoRoom> {
        let mut power = Self::cut(&self.limbs, self.exponent, self.exact, kept)?;
        for bit in (0..n.ilog2()).rev() {
            power = power.times(&power, kept)?;
            if n >> bit & 1 == 1 {
                power = power.times(self, kept)?;
            }
        }
        Ok(power)
    }

    /// Whether an error confined to the digits after the first `reliable` cannot carry into the first `needed`.
    fn settles(&self, needed: i64, reliable: i64) -> bool {
        let number = Operand::new(false, &self.limbs, 0);
        let (low, high) = (number.digits() - reliable, number.digits() - needed);
        low >= 0
            && (low..high).step_by(LIMB_DIGITS as usize).any(|from| {
                let modulus = power((high - from).min(LIMB_DIGITS));
                number.digits_from(from) % modulus != modulus - 1
            })
    }
}

/// `|x|^n` for `0 < |n| < 2^31`, to round to `precision` digits. An exact result has the exponent that repeated
/// multiplication of `x`, or of `1 / x`, would give it, or else one digit more than the precision.
pub fn integer_power(x: Operand, n: i64, precision: u64) -> Result<Digits, NoRoom> {
    let count = n.unsigned_abs();
    let zeros = x.trailing_zeros();
    let base = x.without_digits(zeros)?;
    // Five cuts for each factor, and as much again because the errors compound and are relative.
    let digits_lost = digit_count(count) + 1;
    let needed = precision as i64 + 1;
    let mut kept = ((needed + digits_lost + 3) / LIMB_DIGITS) as usize + 2;

    let power = loop {
        let base =
            if n < 0 { LowerBound::reciprocal(&base, kept)? } else { LowerBound::cut(&base, 0, true, kept)? };
        let exact_limbs = bits_at_most(&base.limbs).saturating_mul(count) / 59;
        Wide::new().reserve(MEMORY_PER_LIMB * (exact_limbs.min(kept as u64) as usize).saturating_sub(64))?;
        let power = base.power(count, kept)?;
        if power.exact || power.settles(needed, (kept as i64 - 1) * LIMB_DIGITS - digits_lost) {
            break power;
        }
        kept *= 2;
    };

    let exponent = (x.exponent + zeros).saturating_mul(n).saturating_add(power.exponent);
    let length = Operand::new(false, &power.limbs, 0).digits();
    let mut digits = Digits {
        negative: false,
        coefficient: power.limbs,
        exponent: exponent.clamp(-FAR_EXPONENT, FAR_EXPONENT),
        rest: if power.exact { Discarded::Nothing } else { Discarded::BelowHalf },
    };
    if n > 0 && power.exact {
        digits.append_zeros((zeros * n).min(needed - length).max(0) as u64)?;
    }
    Ok(digits)
}

/// The coefficient of `x^n`, if that is sure to fit two limbs.
#[inline(always)]
pub fn small_power(x: Operand, n: i64) -> Option<[u64; 2]> {
    /// `2^119 < 10^36`
    const MOST_BITS: u64 = 119;
    let (&[base], Ok(n @ ..=119)) = (x.limbs, u32::try_from(n)) else { return None };
    (bits_at_most(&[base]) * u64::from(n) <= MOST_BITS).then(|| {
        let (high, low) = split_base(u128::from(base).pow(n));
        [low, high]
    })
}

/// At least the binary logarithm of a number, which is zero for one.
pub fn bits_at_most(limbs: &[u64]) -> u64 {
    match limbs {
        [only] => u64::from(u64::BITS - (only - 1).leading_zeros()),
        [rest @ .., top] => 60 * rest.len() as u64 + u64::from(u64::BITS - top.leading_zeros()),
        [] => 0,
    }
}
