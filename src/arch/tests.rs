//! Each kernel against its portable twin. Tests that need [`Simd`] are ignored on a processor that lacks it.

use core::mem::MaybeUninit;

use proptest::collection::vec;
use proptest::prelude::*;

use super::units::{LANES, UnitBlock};
use super::{Simd, limb_text, limb_units, portable, sixteen, units, word};

const PORTABLE: portable::simd::Simd = portable::simd::Simd(());

fn simd() -> Simd {
    Simd::detect().expect("the test is ignored where there are no vector kernels")
}

/// Mostly the two values through which a carry or a borrow travels.
fn unit() -> impl Strategy<Value = u16> {
    prop_oneof![Just(0), Just(999), 0..1000u16]
}

/// With runs of zeros and nines, next to which a quotient by a reciprocal is likeliest to be wrong.
fn limb() -> impl Strategy<Value = u64> {
    let digit = prop_oneof![3 => Just(0), 3 => Just(9), 2 => 0..10u64];
    prop::array::uniform18(digit).prop_map(|digits| digits.iter().fold(0, |limb, digit| 10 * limb + digit))
}

/// What `kernel` writes to `len` cells, each of which starts as a value that is no unit of three digits.
fn written<T: Copy + From<u16>>(len: usize, kernel: impl FnOnce(&mut [MaybeUninit<T>])) -> Vec<T> {
    let mut cells = vec![MaybeUninit::new(u16::MAX.into()); len];
    kernel(&mut cells);
    // SAFETY: every cell was initialised above, and the kernels store only initialised values.
    unsafe { cells.assume_init_ref() }.to_vec()
}

proptest! {
    #[test]
    fn word_arithmetic_agrees(sum: u128, a: u64, b: u64, divisor in 1u64..) {
        use portable::word as twin;
        prop_assert_eq!(word::div_wide(a % divisor, b, divisor), twin::div_wide(a % divisor, b, divisor));
        prop_assert_eq!(word::mul_add_counting(sum, 7, a, b), twin::mul_add_counting(sum, 7, a, b));
        // The other two sums may not overflow.
        prop_assert_eq!(word::mul_add(sum / 2, a / 2, b), twin::mul_add(sum / 2, a / 2, b));
        let signed = sum.cast_signed() / 4;
        prop_assert_eq!(word::signed_mul_add(signed, a, b), twin::signed_mul_add(signed, a, b));
    }

    #[test]
    fn text_blocks_agree(mask: [u8; 16], first: [u8; 16], second: [u8; 16], words: (u64, u64)) {
        use portable::sixteen as twin;
        let digits = first.map(|byte| b'0' + byte % 10);
        let numeral = first.map(|byte| b"./0123456789:"[usize::from(byte % 13)]);
        for block in [&first, &numeral] {
            prop_assert_eq!(sixteen::non_digits(block), twin::non_digits(block));
            prop_assert_eq!(sixteen::points(block), twin::points(block));
        }
        prop_assert_eq!(sixteen::of_words(words.0, words.1), twin::of_words(words.0, words.1));
        prop_assert_eq!(sixteen::after_zero(&first), twin::after_zero(&first));
        prop_assert_eq!(sixteen::blend(&mask, &first, &second), twin::blend(&mask, &first, &second));
        let value: u64 = str::from_utf8(&digits).unwrap().parse().unwrap();
        prop_assert_eq!([sixteen::value(&digits), twin::value(&digits)], [value; 2]);
        let (upper, lower) = ((value / 100_000_000) as u32, (value % 100_000_000) as u32);
        prop_assert_eq!([sixteen::digits(upper, lower), twin::digits(upper, lower)], [digits; 2]);
    }

    #[test]
    #[cfg_attr(no_simd, ignore = "no vector kernels run on this processor")]
    fn limbs_and_units_convert_alike(groups in vec(prop::array::uniform6(unit()), 4..20)) {
        let units = groups.as_flattened();
        let [mut limbs, mut expected] = [(); 2].map(|()| vec![0; groups.len()]);
        limb_units::to_limbs(simd(), &mut limbs, units);
        portable::limb_units::to_limbs(PORTABLE, &mut expected, units);
        prop_assert_eq!(&limbs, &expected);
        prop_assert_eq!(written(units.len(), |cells| limb_units::from_limbs(simd(), cells, &limbs)), units);
        let twin = written(units.len(), |cells| portable::limb_units::from_limbs(PORTABLE, cells, &limbs));
        prop_assert_eq!(twin, units);
    }

    #[test]
    #[cfg_attr(no_simd, ignore = "no vector kernels run on this processor")]
    fn units_and_text_convert_alike(
        block in prop::array::uniform16(unit()),
        triples in vec(prop::array::uniform3(b'0'..=b'9'), LANES..60),
    ) {
        prop_assert_eq!(units::to_text(simd(), &block), portable::units::to_text(PORTABLE, &block));
        prop_assert_eq!(
            written(triples.len(), |cells| units::from_text(simd(), cells, &triples)),
            written(triples.len(), |cells| portable::units::from_text(PORTABLE, cells, &triples))
        );
    }

    #[test]
    #[cfg_attr(no_simd, ignore = "no vector kernels run on this processor")]
    fn limbs_and_text_convert_alike(limbs in vec(limb(), limb_text::LIMBS..20)) {
        let [mut groups, mut expected] = [(); 2].map(|()| vec![[0; 18]; limbs.len()]);
        limb_text::to_text(simd(), &mut groups, &limbs, u8::from);
        portable::limb_text::to_text(PORTABLE, &mut expected, &limbs, u8::from);
        prop_assert_eq!(&groups, &expected);
        prop_assert_eq!(&written(limbs.len(), |cells| limb_text::from_text(simd(), cells, &groups)), &limbs);
        let twin = written(limbs.len(), |cells| portable::limb_text::from_text(PORTABLE, cells, &groups));
        prop_assert_eq!(twin, limbs);
    }

    #[test]
    #[cfg_attr(no_simd, ignore = "no vector kernels run on this processor")]
    fn units_scale_and_add_alike(
        mut a in vec(unit(), 3 * LANES + 1), mut b in vec(unit(), 3 * LANES + 1), places in 0..3usize, subtract: bool,
    ) {
        let [mut out, mut expected] = [[UnitBlock::default(); 3]; 2];
        units::scale(simd(), &mut out, &a, places);
        portable::units::scale(PORTABLE, &mut expected, &a, places);
        prop_assert_eq!(out, expected);

        // With these top units, the sum and the difference both fit.
        (a[0], b[0], a[3 * LANES], b[3 * LANES]) = (0, 0, 1, 0);
        units::add_or_subtract(simd(), &mut out, &a, &b, subtract);
        portable::units::add_or_subtract(PORTABLE, &mut expected, &a, &b, subtract);
        prop_assert_eq!(out, expected);
    }
}
