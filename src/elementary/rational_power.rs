//! Finds the roots, and the powers with a fractional exponent, that are rational, on which a search might never end.
//!
//! With `y = a / b` in lowest terms, `x^y` is rational only if `x` is the `b`th power of a rational, which is then
//! a decimal `r 10^f`. If `r` has no trailing zero, neither has `r^b`. So `x = c 10^e` without trailing zeros
//! needs `e = f b` and `c = r^b`, where `b <= log2 c` unless `c` is one.

use super::approximation::Goal;
use super::decimal_view::{DecimalLimbs, DecimalView};
use super::functions::root::Root;
use super::search::Search;
use super::squaring::{bits_at_most, integer_power, is_power};
use crate::limbs::{DecimalRadix, NoRoom, Radix, add_assign};
use crate::number::Discarded;

/// Within decNumber's limits for mathematical functions, `|e|` and `log2 c` are below 2^22, so `b` is too. An
/// exponent with `k` decimal places has `b >= 2^k`, and so can have at most this many.
const MOST_PLACES: i64 = 21;

/// A larger `a` puts a rational result out of range, or makes it longer than any precision.
const LARGEST_NUMERATOR: u128 = 1 << 30;

/// Finds `x^y` and returns true, or returns false if the power is certainly not a rounding boundary. `x` is positive.
#[inline]
pub fn rational_power(x: &DecimalView, y: &DecimalView, search: &mut Search) -> Result<bool, NoRoom> {
    let Some((numerator, degree)) = lowest_terms(*y)? else { return Ok(false) };
    power_of_root(x, numerator, degree, search)
}

/// [`rational_power`] of the magnitude, for an exponent in its lowest terms.
#[cfg_attr(c_library, inline(never))]
#[cfg_attr(not(c_library), inline)]
pub fn power_of_root(
    x: &DecimalView,
    numerator: i64,
    degree: u64,
    search: &mut Search,
) -> Result<bool, NoRoom> {
    let (zeros, precision) = (x.trailing_zeros(), search.goal.digits);
    let (length, exponent) = ((x.digits() - zeros) as u64, x.exponent + zeros);
    // A boundary has at most `precision + 1` digits. So then has `r`, or `1 / r`, and a power of five is at
    // most 2.33 times as long as its reciprocal. A root of degree one is at hand, whatever its length.
    let root_length = length.div_ceil(degree);
    if !exponent.unsigned_abs().is_multiple_of(degree) || degree > 1 && root_length > 3 * (precision + 2) {
        return Ok(false);
    }
    let Some(root) = exact_root(x.without_digits(zeros)?, degree, root_length)? else { return Ok(false) };
    let root = DecimalView::new(false, &root, exponent.signum() * (exponent.unsigned_abs() / degree) as i64);
    integer_power(root, numerator, precision, &mut search.digits).map(|()| true)
}

/// `y` as the fraction `a / b`, or `None` if it is an integer or either term is too large to give a rounding
/// boundary.
#[inline]
fn lowest_terms(y: DecimalView) -> Result<Option<(i64, u64)>, NoRoom> {
    let zeros = y.trailing_zeros();
    let places = -(y.exponent + zeros);
    if !(1..=MOST_PLACES).contains(&places) || y.adjusted >= 10 {
        return Ok(None);
    }
    let limbs = y.without_digits(zeros)?;
    let mut numerator = DecimalRadix::join(limbs.get(1).copied().unwrap_or(0), limbs[0]);
    let mut denominator = 10u128.pow(places as u32);
    for prime in [2, 5] {
        while numerator.is_multiple_of(prime) && denominator.is_multiple_of(prime) {
            (numerator, denominator) = (numerator / prime, denominator / prime);
        }
    }
    let small = numerator <= LARGEST_NUMERATOR && denominator < 2 << MOST_PLACES;
    Ok(small.then(|| (if y.negative { -(numerator as i64) } else { numerator as i64 }, denominator as u64)))
}

/// The integer of `length` digits whose `degree`th power is `radicand`, if there is one. The only candidate
/// is the real root rounded to nearest. That root is an integer or irrational, so never a midpoint, and the
/// search for it ends.
#[inline]
fn exact_root(radicand: DecimalLimbs, degree: u64, length: u64) -> Result<Option<DecimalLimbs>, NoRoom> {
    if *radicand == [1] || degree == 1 {
        return Ok(Some(radicand));
    }
    if degree > bits_at_most(&radicand) {
        return Ok(None);
    }
    let mut search = Search::new(Goal::unbounded(length));
    search.find(&Root { x: &DecimalView::new(false, &radicand, 0), degree: degree as i64 })?;
    let (mut root, rest) = (search.digits.coefficient, search.digits.rest);
    let carried = add_assign::<DecimalRadix>(&mut root, &[u64::from(rest == Discarded::ABOVE_HALF)]);
    // Either condition means that the root rounds to a power of ten, which it cannot equal: the radicand has
    // no trailing zero.
    if search.digits.exponent != 0 || carried {
        return Ok(None);
    }
    Ok(is_power(&radicand, &root, degree)?.then_some(root))
}
