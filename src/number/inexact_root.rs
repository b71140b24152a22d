//! The leading digits of an inexact square root.
//!
//! Each root is estimated to at least two digits more than are wanted, with a known error. Nothing is returned if that
//! error could reach a multiple of half a unit in the last digit wanted, as it does for any exact root.

use super::coefficient::Coefficient;
use super::discarded::Discarded;
use super::fixed::Fixed;
use super::powers::{BASE, LIMB_DIGITS, split, split_column};
use super::value::Finite;
use crate::limbs::word::{halves, join, mul_wide};
use crate::limbs::{ESTIMATE_ERROR, WordRoot, short_root};

/// The digits of a width that its roots must leave unused.
pub const ROOT_GUARD_DIGITS: i64 = 2;

/// `10^k` shifted left until its top bit is set, and that shift.
static NORMALISED_POWERS: [(u128, u32); 34] = {
    let mut powers = [(0, 0); _];
    let mut exponent = 0;
    while exponent < powers.len() {
        let power = 10u128.pow(exponent as u32);
        powers[exponent] = (power << power.leading_zeros(), power.leading_zeros());
        exponent += 1;
    }
    powers
};

/// The side of a half of a fraction that lies in `least..least + doubt`, in units of `2^-64`.
#[inline(always)]
fn side_of_half(least: u64, doubt: u64) -> Option<Discarded> {
    const HALF: u64 = 1 << 63;
    (least.wrapping_sub(1) % HALF < HALF.wrapping_sub(doubt)).then_some(if least < HALF {
        Discarded::BELOW_HALF
    } else {
        Discarded::ABOVE_HALF
    })
}

/// The root of `coefficient * 10^places`, which has at most 16 digits. It is found in binary, as the root of the
/// coefficient or of ten times that, and then multiplied by a power of ten.
#[inline(always)]
pub fn in_one_word(coefficient: u64, places: i64) -> Option<(u64, Discarded)> {
    let &(power, power_shift) = NORMALISED_POWERS.get((places >> 1) as usize)?;
    let radicand = coefficient.wrapping_mul(1 + 9 * (places & 1) as u64);
    let pairs = (radicand | 1).leading_zeros() / 2;
    let root = WordRoot::new(join(radicand << (2 * pairs), 0)).one_word();
    // The power fits its high word, so the product is short by less than 1.08 + 1. It is about `2^62` or more, and the
    // root is below `2^54`, so the fraction has at least nine bits.
    let (scaled, fraction_bits) =
        (halves(mul_wide(root, halves(power).0)).0, (pairs + power_shift).wrapping_sub(96));
    let to_top = fraction_bits.wrapping_neg();
    let discarded = side_of_half(scaled.wrapping_shl(to_top), 3u64.wrapping_shl(to_top))?;
    Some((scaled.wrapping_shr(fraction_bits), discarded))
}

/// The same for a root of at most 34 digits.
#[inline(always)]
pub fn in_two_words(Fixed([low, high]): Fixed<2>, places: i64) -> Option<(Fixed<2>, Discarded)> {
    let &(power, power_shift) = NORMALISED_POWERS.get((places >> 1) as usize)?;
    let factor = 1 + 9 * (places & 1) as u64;
    let radicand = mul_wide(high, BASE * factor).wrapping_add(low.wrapping_mul(factor).into());
    let pairs = (radicand | 1).leading_zeros() / 2;
    let ((root_high, root_low), (power_high, power_low)) =
        (halves(WordRoot::new(radicand << (2 * pairs)).two_words()), halves(power));
    // Three floors leave the product short by 3 more than the root, so with 10 taken off it is short by less than 26.
    // It is about `2^126` or more, and the root is below `2^113`, so the fraction has at least fourteen bits.
    let crossed = (mul_wide(root_high, power_low) >> 64) + (mul_wide(root_low, power_high) >> 64);
    let scaled = (mul_wide(root_high, power_high).wrapping_sub(10)).wrapping_add(crossed);
    let fraction_bits = (pairs + power_shift).wrapping_sub(64);
    let discarded =
        side_of_half(halves(scaled.wrapping_shl(fraction_bits.wrapping_neg())).0, 27 << (64 - 14))?;
    let (high, low) = split_column(scaled.wrapping_shr(fraction_bits));
    Some((Fixed([low, high]), discarded))
}

/// The same for a root of `digits` digits, by decimal digit recurrence on a root that fills the limbs.
#[inline(always)]
pub fn in_limbs<const N: usize>(
    radicand: &Finite<Fixed<N>>,
    places: i64,
    digits: i64,
) -> Option<(Fixed<N>, Discarded)> {
    let spare = Fixed::<N>::CAPACITY - digits;
    // The radicand's low `N` limbs are then zero, unless it fills its own and needs a leading zero as well.
    let lift = Some(places + 2 * spare - Fixed::<N>::CAPACITY).filter(|&lift| lift >= 0)?;
    // The top limb is too small only if a C caller's operand had a wrong `digits` field, and that must not make the
    // processor trap.
    let leading = Some(radicand.coefficient.times_power(lift).0)
        .filter(|limbs| (BASE / 100..BASE).contains(&limbs[N - 1]))?;
    let mut root = [0; N];
    short_root(&mut root, &leading);
    is_clear_of_halves(root[0], spare).then(
        #[inline(always)]
        || Fixed(root).shift_right(spare),
    )
}

/// Whether the true root is sure to lie strictly between the same two multiples of `10^spare / 2` as an estimate with
/// this low limb.
#[inline(always)]
pub fn is_clear_of_halves(low_limb: u64, spare: i64) -> bool {
    split(2 * (low_limb + ESTIMATE_ERROR), spare.min(LIMB_DIGITS)).1 > 4 * ESTIMATE_ERROR
}
