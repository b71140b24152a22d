//! Quadratic multiplication, a column at a time.

use crate::limbs::column::{ColumnSum, MOST_TERMS, for_crosswise};
use crate::limbs::radix::Radix;

/// How many columns below the wanted part of a product are still summed, to estimate the carry into it.
pub const GUARDS: usize = 2;

/// Fills `out` with the low limbs of the product. The shorter operand has at most [`MOST_TERMS`] limbs.
pub fn product<R: Radix>(out: &mut [u64], a: &[u64], b: &[u64]) {
    carry_pairs::<R>(out, 0, 0, |place| two_columns::<R>(a, b, place));
}

/// As [`super::mul_high`], with `dropped` at least [`GUARDS`]. Lower columns are left out, and would add
/// less than `MOST_TERMS + 1` to the upper guard limb.
pub fn high_product<R: Radix>(out: &mut [u64], a: &[u64], b: &[u64], dropped: usize) -> bool {
    let mut carry = 0;
    let [lower, upper] = two_columns::<R>(a, b, dropped - GUARDS);
    lower.limb(&mut carry);
    let guard = upper.limb(&mut carry);
    carry_pairs::<R>(out, dropped, carry, |place| two_columns::<R>(a, b, place));
    (1..R::MAX - MOST_TERMS as u64).contains(&guard)
}

/// Columns `place` and `place + 1` of the product.
#[inline(always)]
fn two_columns<R: Radix>(a: &[u64], b: &[u64], place: usize) -> [R::ColumnSum; 2] {
    debug_assert!(a.len().min(b.len()) <= MOST_TERMS);
    let [mut low, mut high] = [R::ColumnSum::default(); 2];
    // `b[place + 1]` is too high for the low column; every limb below it serves both.
    let b = match b.get(..place + 2) {
        Some([shared @ .., top]) => {
            high.add_product(a.first().copied().unwrap_or(0), *top);
            shared
        }
        _ => b,
    };
    add_crosswise(&mut low, &mut high, a.get(place + 1 - b.len()..).unwrap_or_default(), b);
    [low, high]
}

/// As [`product`], finding each product of two different limbs once.
pub fn square<R: Radix>(out: &mut [u64], a: &[u64]) {
    debug_assert!(a.len() <= MOST_TERMS);
    carry_pairs::<R>(out, 0, 0, |place| {
        let [mut low, mut high] = [R::ColumnSum::default(); 2];
        let (below, &[middle, ref above @ ..]) = a.split_at(place / 2) else { return [low, high] };
        high.add_product(middle, above.first().copied().unwrap_or(0));
        add_crosswise(&mut low, &mut high, above, below);
        let mut low = low.doubled();
        low.add_product(middle, middle);
        [low, high.doubled()]
    });
}

/// Adds `rising[i]` to the low column and `rising[i + 1]` to the high one, each times the limb `i` places
/// below the top of `falling`. The two columns share their loads and their loop.
#[inline(always)]
fn add_crosswise<C: ColumnSum>(low: &mut C, high: &mut C, rising: &[u64], falling: &[u64]) {
    let count = rising.len().saturating_sub(1).min(falling.len());
    let Some((&(mut current), rest)) = rising.split_first() else { return };
    for_crosswise(&rest[..count], &falling[falling.len() - count..], |next, factor| {
        low.add_product(current, factor);
        high.add_product(next, factor);
        current = next;
    });
    if let Some(index) = falling.len().checked_sub(rising.len()) {
        low.add_product(current, falling[index]);
    }
}

/// Fills `out` with the limbs of the columns from `first` up, which it asks for two at a time.
#[inline(always)]
fn carry_pairs<R: Radix>(
    out: &mut [u64],
    first: usize,
    mut carry: u128,
    two_columns: impl Fn(usize) -> [R::ColumnSum; 2],
) {
    for (index, pair) in out.chunks_mut(2).enumerate() {
        let [low, high] = two_columns(first + 2 * index);
        pair[0] = low.limb(&mut carry);
        if let [_, limb] = pair {
            *limb = high.limb(&mut carry);
        }
    }
}
