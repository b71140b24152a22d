//! Quotients and square roots of short numbers, each refined from one word.

use core::array::from_fn;
use core::hint::select_unpredictable;

use super::ShortTier;
use crate::elementary::fixed_point::FixedPoint;
use crate::limbs::word::{div_wide, halves, join};
use crate::limbs::{BinaryRadix, mul_limb};

impl<const N: usize> ShortTier<N> {
    /// Goldschmidt's division. A word `r` just below `1 / b` gives `b r = 1 - e` with `e < 2^-61`, and the quotient `q` is
    /// `a r (1 + e) (1 + e^2) ...`. The error of `e` costs `q` units, and that of each square `FRACTION q`. The product `a r`
    /// loses 1, and each of the others, of which there are at most three, `FRACTION`.
    #[inline(never)]
    pub(super) fn quotient(a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        // A divisor below one is read a word lower.
        let has_whole = b.whole() != 0;
        let next = if N > 2 { b[N.saturating_sub(3)] } else { 0 };
        let high = select_unpredictable(has_whole, join(b.whole(), b.top()), join(b.top(), next));
        let zeros = halves(high).0.leading_zeros() % 64;
        let reciprocal = div_wide(u64::MAX >> 1, u64::MAX, halves(high << zeros).0).0 - 2;
        let scaled = |number: &[u64; N]| -> [u64; N] {
            let mut low = *number;
            let carry = mul_limb::<BinaryRadix>(&mut low, reciprocal);
            let word = |index: usize| {
                if index < N {
                    low[index]
                } else if index == N {
                    carry
                } else {
                    0
                }
            };
            let word = |index: usize| select_unpredictable(has_whole, word(index + 1), word(index));
            from_fn(|index| (join(word(index + 1), word(index)) >> (63 - zeros)) as u64)
        };
        let (mut quotient, mut gap) = (scaled(a), scaled(b));
        gap.negate_if(true);
        for step in 0..=Self::FRACTION.ilog2() {
            gap = if step == 0 { gap } else { Self::fraction_product(&gap, &gap) };
            gap[Self::FRACTION] = 0;
            quotient.add(&Self::product(&quotient, &gap));
        }
        quotient
    }

    /// Each of Heron's steps turns an error `d` into `d^2 / 2s`, and adds half the quotient's and one unit. For two fraction
    /// words the first is under `2 s + 3.5`; a wider tier has bits to spare.
    #[inline(never)]
    pub(super) fn root(value: &[u64; N]) -> [u64; N] {
        let mut root = Self::from_words(&value.rough_root());
        for _ in 0..Self::FRACTION.next_power_of_two().ilog2() {
            root.add(&Self::quotient(value, &root));
            root.shift_down(1);
        }
        root
    }
}
