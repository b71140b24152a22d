//! The shortest decimal number that leads back to a double or a float, by Adams's Ryū with exact products in place of
//! its tables.

use core::cmp::Ordering;

use super::fields::Magnitude;
use super::natural::{Floor, Natural};

/// The coefficient and exponent of the nearest among the shortest, and the even one in a tie. The number is not zero.
#[inline]
pub fn shortest(magnitude: Magnitude, starts_a_binade: bool) -> (u64, i64) {
    let Magnitude { significand, exponent } = magnitude;
    // The fraction is log10(2). A quarter of the double's last place is then from 10 to 100 units of 10^tens, so the
    // bounds are below 2^62, and at least one digit can be dropped.
    let twos = exponent - 2;
    let mut tens = ((twos * 315_653) >> 20) - 1;
    let in_units = |quarters| Natural::<_>::new(quarters).scale::<u64>(twos - tens, -tens);
    let below = in_units(4 * significand - if starts_a_binade { 1 } else { 2 });
    let (value, above) = (in_units(4 * significand), in_units(4 * significand + 2));

    // A midpoint between two doubles leads to the even one.
    let is_even = significand.is_multiple_of(2);
    let mut least = below.integer + u64::from(!(below.is_exact && is_even));
    let mut greatest = above.integer - u64::from(above.is_exact && !is_even);
    let mut unit = 1;
    while least.div_ceil(10) <= greatest / 10 {
        (least, greatest, unit, tens) = (least.div_ceil(10), greatest / 10, unit * 10, tens + 1);
    }
    (nearest_multiple(value, unit).max(least).min(greatest), tens)
}

/// `value / unit`, rounded half-even. The unit is even.
fn nearest_multiple(value: Floor<u64>, unit: u64) -> u64 {
    let (quotient, remainder) = (value.integer / unit, value.integer % unit);
    match remainder.cmp(&(unit / 2)) {
        Ordering::Less => quotient,
        Ordering::Equal if value.is_exact => quotient + quotient % 2,
        _ => quotient + 1,
    }
}
