//! Integer powers by repeated squaring in decimal limbs. Each step records whether it dropped anything, so an
//! exact power is recognised as exact.

use super::approximation::{Approximation, FAR_EXPONENT};
use super::decimal_view::{DecimalLimbs, DecimalView};
use crate::limbs::word::split_base;
use crate::limbs::{Buffer, DecimalRadix, NoRoom, add_assign, compare, div_rem, is_zero, mul, significant};
use crate::number::Discarded;
use crate::number::powers::{LIMB_DIGITS, digit_count, power, split};

/// Room for the product of two inline coefficients.
type ProductLimbs = Buffer<26>;

/// A long power needs at least this many limbs of memory for each limb of its result, to hold the factors,
/// the product and the transform.
const MEMORY_PER_LIMB: usize = 12;

/// `limbs * 10^exponent`, which is at most the true value.
#[derive(Clone, Copy)]
struct LowerBound<'a> {
    limbs: &'a [u64],
    exponent: i64,
    exact: bool,
}

impl<'a> LowerBound<'a> {
    /// Keeps the top `kept` limbs, which makes a relative error under `10^(-18 (kept - 1))`. The error bounds
    /// in this file count such truncations.
    #[inline]
    fn cut(limbs: &'a [u64], exponent: i64, exact: bool, kept: usize) -> Self {
        let limbs = significant(limbs);
        let (dropped, limbs) = limbs.split_at(limbs.len().saturating_sub(kept));
        Self {
            limbs,
            exponent: exponent + dropped.len() as i64 * LIMB_DIGITS,
            exact: exact && is_zero(dropped),
        }
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn times<'b>(self, other: Self, kept: usize, room: &'b mut [u64]) -> Result<LowerBound<'b>, NoRoom> {
        let product = &mut room[..self.limbs.len() + other.limbs.len()];
        mul::<DecimalRadix>(product, self.limbs, other.limbs)?;
        Ok(LowerBound::cut(product, self.exponent + other.exponent, self.exact && other.exact, kept))
    }

    /// `1 / divisor`, with the error of three truncations, and without trailing zeros if it is exact.
    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn reciprocal(divisor: &[u64], kept: usize, room: &'a mut DecimalLimbs) -> Result<Self, NoRoom> {
        // A reciprocal that terminates does so within `log2(divisor)` decimal places, so the short divisions
        // find it without working at the full precision.
        let enough = 4 * divisor.len() + 1;
        let (mut exponent, mut exact) = (0, false);
        for len in [1, enough, kept] {
            if !exact && len <= kept {
                (exponent, exact) = divide_one(divisor, len, room)?;
            }
        }
        if exact {
            let quotient = DecimalView::new(false, room, 0);
            let zeros = quotient.trailing_zeros();
            (*room, exponent) = (quotient.without_digits(zeros)?, exponent + zeros);
        }
        Ok(Self::cut(room, exponent, exact, kept))
    }

    /// Writes `self^n` with the error of at most `5 n` truncations. The base's three are magnified `n` times.
    /// The two of a step that is followed by `k` squarings are magnified `2^k` times, which sums to less than
    /// `2 n`.
    #[inline]
    fn power(self, n: u64, kept: usize, digits: &mut Approximation) -> Result<(), NoRoom> {
        let longest = (bits_at_most(self.limbs).saturating_mul(n) / 59 + 1).min(kept as u64) as usize;
        // A trial allocation fails at once if memory would run out, and not after most of the work.
        ProductLimbs::new().reserve(MEMORY_PER_LIMB * longest.saturating_sub(64))?;
        let (mut first, mut second) =
            (ProductLimbs::zeroed(2 * longest)?, ProductLimbs::zeroed(2 * longest)?);
        let mut power = self;
        for bit in (0..n.ilog2()).rev() {
            let square = power.times(power, kept, &mut first)?;
            power = if n >> bit & 1 == 1 {
                square.times(self, kept, &mut second)?
            } else {
                let copy = &mut second[..square.limbs.len()];
                copy.copy_from_slice(square.limbs);
                LowerBound { limbs: copy, ..square }
            };
        }
        digits.set(
            power.limbs,
            power.exponent,
            if power.exact { Discarded::NOTHING } else { Discarded::BELOW_HALF },
        )
    }
}

/// Writes at least `len` limbs of a lower bound on `1 / divisor`. Returns their exponent, and whether they are exact.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
fn divide_one(divisor: &[u64], len: usize, quotient: &mut DecimalLimbs) -> Result<(i64, bool), NoRoom> {
    let LowerBound { limbs, exponent, exact } = LowerBound::cut(divisor, 0, true, len);
    let mut divisor = DecimalLimbs::from_slice(limbs)?;
    if !exact && add_assign::<DecimalRadix>(&mut divisor, &[1]) {
        divisor.push(1)?;
    }
    let shift = divisor.len() + len - 1;
    let mut rest = ProductLimbs::zeroed(shift + 1)?;
    rest[shift] = 1;
    quotient.resize(len + 1)?;
    div_rem::<DecimalRadix>(quotient, &mut rest, &divisor)?;
    Ok((-exponent - shift as i64 * LIMB_DIGITS, exact && is_zero(&rest)))
}

/// Whether an error confined to the digits after the first `reliable` cannot carry into the first `needed`.
#[inline]
fn is_decided(limbs: &[u64], needed: i64, reliable: i64) -> bool {
    let number = DecimalView::new(false, limbs, 0);
    let (low, high) = (number.digits() - reliable, number.digits() - needed);
    low >= 0
        && (low..high).step_by(LIMB_DIGITS as usize).any(|from| {
            let width = (high - from).min(LIMB_DIGITS);
            split(number.digits_from(from), width).1 != power(width) - 1
        })
}

/// `|x|^n` for `0 < |n| < 2^31`, to round to `precision` digits. An exact result has the exponent that repeated
/// multiplication of `x`, or of `1 / x`, would give it, or else one digit more than the precision.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn integer_power(
    x: DecimalView,
    n: i64,
    precision: u64,
    digits: &mut Approximation,
) -> Result<(), NoRoom> {
    let zeros = x.trailing_zeros();
    let stripped;
    let base = if zeros == 0 {
        x.limbs
    } else {
        stripped = x.without_digits(zeros)?;
        &stripped
    };
    // The error is that of `5 |n|` truncations. It is doubled to `10 |n|` because relative errors compound.
    let digits_lost = digit_count(n.unsigned_abs()) + 1;
    let needed = precision as i64 + 1;
    let mut kept = ((needed + digits_lost + 3) / LIMB_DIGITS) as usize + 2;
    loop {
        let mut reciprocal = DecimalLimbs::new();
        let base = if n < 0 {
            LowerBound::reciprocal(base, kept, &mut reciprocal)?
        } else {
            LowerBound::cut(base, 0, true, kept)
        };
        base.power(n.unsigned_abs(), kept, digits)?;
        let reliable = (kept as i64 - 1) * LIMB_DIGITS - digits_lost;
        if digits.rest == Discarded::NOTHING || is_decided(&digits.coefficient, needed, reliable) {
            break;
        }
        kept *= 2;
    }
    let exponent = (x.exponent + zeros).saturating_mul(n).saturating_add(digits.exponent);
    digits.exponent = exponent.clamp(-FAR_EXPONENT, FAR_EXPONENT);
    if n > 0 && digits.rest == Discarded::NOTHING {
        digits.append_zeros((zeros * n).min(needed - digits.length()).max(0) as u64)?;
    }
    Ok(())
}

/// Whether an integer is `base^n`, for `0 < n < 2^31`. Neither has a trailing zero.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn is_power(integer: &[u64], base: &[u64], n: u64) -> Result<bool, NoRoom> {
    let mut power = Approximation::empty();
    integer_power(
        DecimalView::new(false, base, 0),
        n as i64,
        integer.len() as u64 * LIMB_DIGITS as u64,
        &mut power,
    )?;
    Ok(power.rest == Discarded::NOTHING
        && power.exponent == 0
        && compare(&power.coefficient, integer).is_eq())
}

/// A guess at whether squaring is quicker than a binary estimate: either it takes few products, or the power
/// is exact and no estimate could decide it. It is false for a long power, since an estimate may show at once
/// that the result is out of range.
#[inline]
pub fn squaring_is_cheap(x: DecimalView, n: i64, precision: u64) -> bool {
    const LONG_JOB_BITS: u64 = 2000;
    const FIVES: u64 = 5u64.pow(27);
    let count = n.unsigned_abs();
    if n > 0 && bits_at_most(x.limbs).saturating_mul(count) <= LONG_JOB_BITS {
        let products = count.ilog2() + count.count_ones() - 1;
        if u64::from(products) <= precision / 16 {
            return true;
        }
    }
    let &[limb] = x.limbs else { return false };
    let base = split(limb, x.trailing_zeros()).0;
    let terminates =
        n > 0 || base.is_power_of_two() || (base.is_multiple_of(5) && FIVES.is_multiple_of(base));
    terminates && bits_at_most(&[base]).max(1) * count <= LONG_JOB_BITS.min(precision * 7 / 2)
}

/// The coefficient of `x^n`, if that is sure to fit two limbs.
#[inline]
pub fn small_power(x: DecimalView, n: i64) -> Option<[u64; 2]> {
    /// `2^119 < 10^36`
    const MOST_BITS: u64 = 119;
    let (&[base], Ok(n @ ..=119)) = (x.limbs, u32::try_from(n)) else { return None };
    (bits_at_most(&[base]) * u64::from(n) <= MOST_BITS).then(|| {
        let (high, low) = split_base(u128::from(base).pow(n));
        [low, high]
    })
}

/// An upper bound on the binary logarithm of a number. For one it is zero.
#[inline]
pub fn bits_at_most(limbs: &[u64]) -> u64 {
    match limbs {
        [only] => u64::from(u64::BITS - (only - 1).leading_zeros()),
        [rest @ .., top] => 60 * rest.len() as u64 + u64::from(u64::BITS - top.leading_zeros()),
        [] => 0,
    }
}
