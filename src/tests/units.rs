//! The bulk conversions of units, and their vector sums, against their plain definitions.

use core::mem::MaybeUninit;

use proptest::collection::vec;
use proptest::prelude::*;

use crate::encoding::units::{HEADROOM, Unit, bulk, count};
use crate::limbs::memory::initialised;
use crate::settings::DIGITS_PER_UNIT;
use crate::text::unit_text;

fn groups(text: &[u8], digits: usize) -> impl Iterator<Item = u64> {
    text.rchunks(digits).map(|group| str::from_utf8(group).unwrap().parse().unwrap())
}

/// Runs of zeros and nines, and random digits.
fn digits() -> impl Strategy<Value = Vec<u8>> {
    let run = prop_oneof![vec(Just(b'0'), 1..40), vec(Just(b'9'), 1..40), vec(b'0'..=b'9', 1..60)];
    (b'1'..=b'9', vec(run, 0..12)).prop_map(|(first, runs)| [vec![first], runs.concat()].concat())
}

proptest! {
    #[test]
    fn text_units_and_limbs_agree(text in digits(), point: prop::sample::Index) {
        let units: Vec<Unit> = groups(&text, DIGITS_PER_UNIT).map(|unit| unit as Unit).collect();
        let limbs: Vec<u64> = groups(&text, 18).collect();

        let mut loaded = vec![7; limbs.len()];
        bulk::load(&mut loaded, &units, 0);
        prop_assert_eq!(&loaded, &limbs);

        let mut stored = vec![MaybeUninit::new(7); HEADROOM + count(text.len() as i64)];
        bulk::store(&mut stored, text.len() as i64, &limbs);
        prop_assert_eq!(initialised(&stored[HEADROOM..]), &units[..]);

        let mut cells = vec![MaybeUninit::new(7); units.len()];
        let (whole, fraction) = text.split_at(point.index(text.len() + 1));
        unit_text::from_text(&mut cells, whole, fraction);
        prop_assert_eq!(initialised(&cells), units);
    }
}

#[cfg(decdpun = "3")]
mod vectors {
    use core::cmp::Ordering;

    use super::*;
    use crate::arch::Simd;
    use crate::dispatch::fast_paths::unit_sum::vector::{Rows, UnitVector};
    use crate::number::{Coefficient, Discarded, General, Width};

    /// The steps of a rounded sum.
    fn steps<C: Coefficient>(a: C, b: &C, shift: i64, subtract: bool, cut: i64) -> (C, bool, [Ordering; 2]) {
        let (sum, flipped) = a.shift_left(shift).unwrap().add_or_subtract(b, subtract).unwrap();
        let places = 1 + cut % sum.digits();
        let (kept, discarded) = sum.shift_right(places);
        (
            kept.increment_if(cut % 2 == 0).unwrap(),
            flipped,
            [Discarded::NOTHING, Discarded::HALF].map(|mark| discarded.cmp(&mark)),
        )
    }

    proptest! {
        #[test]
        #[cfg_attr(no_simd, ignore = "no vector kernels run on this processor")]
        fn a_block_is_printed_as_its_units_are(block in prop::array::uniform16(0..1000u16)) {
            let simd = Simd::detect().expect("the test is ignored where there are no vector kernels");
            let expected: String = block.iter().rev().map(|unit| format!("{unit:03}")).collect();
            prop_assert_eq!(&crate::arch::units::to_text(simd, &block)[..], expected.as_bytes());
        }

        #[test]
        #[cfg_attr(no_simd, ignore = "no vector kernels run on this processor")]
        fn units_add_as_limbs_do(
            a in digits(), b in digits(), same_start: bool, shift in 0..9i64, subtract: bool,
            cut in prop_oneof![0..8i64, 0..999i64],
        ) {
            let simd = Simd::detect().expect("the test is ignored where there are no vector kernels");
            let b = if same_start { [&a[..], &b[..b.len().min(shift as usize)]].concat() } else { b };
            let span = (a.len() as i64 + shift).max(b.len() as i64);
            let mut zeros = vec![0; Rows::room_for(span)];
            let (rows, [a_row, b_row]) = Rows::new(simd, &mut zeros, span);
            let units = |text| groups(text, 3).map(|unit| unit as Unit).collect::<Vec<_>>();
            let long = |text| {
                let limbs: Vec<u64> = groups(text, 18).collect();
                General::from_limbs(limbs.len(), |index| limbs[index]).unwrap()
            };
            let (x, y) = (UnitVector::new(&rows, a_row, &units(&a)), UnitVector::new(&rows, b_row, &units(&b)));
            let (ours, flipped, discarded) = steps(x, &y, shift, subtract, cut);
            let expected = steps(long(&a), &long(&b), shift, subtract, cut);
            prop_assert_eq!((ours.digits(), flipped, discarded), (expected.0.digits(), expected.1, expected.2));
            let mut limbs = vec![0; expected.0.limbs().len()];
            bulk::load(&mut limbs, &ours.units()[..count(ours.digits())], 0);
            prop_assert_eq!(limbs, expected.0.limbs());
        }
    }
}
