//! The quick printers, against the one that prints any number.

use proptest::prelude::*;

use super::config;
use super::samples::{Sample, length, sample};
use crate::encoding::dpd::Dpd;
use crate::encoding::text::{Notation, Page, SHORT_DIGITS, Sink, print, print_long, print_short};
use crate::encoding::triples::Stored;
use crate::encoding::units::{Unit, Units};
use crate::number::{Finite, General, Number};
use crate::settings::DIGITS_PER_UNIT;

/// It is as long as the furthest byte that was stored.
#[derive(Default)]
struct Text(Vec<u8>);

impl Sink for Text {
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize) {
        self.0.extend(&bytes[..count]);
    }

    fn append_zeros(&mut self, count: usize) {
        self.0.resize(self.0.len() + count, b'0');
    }
}

impl Page for Text {
    fn put<const SIZE: usize>(&mut self, at: usize, bytes: [u8; SIZE]) {
        self.0.resize(self.0.len().max(at + SIZE), 0);
        self.0[at..at + SIZE].copy_from_slice(&bytes);
    }
}

fn hold_equal(finite: Finite<impl Stored>) {
    let (mut expected, mut page) = (Text::default(), Text::default());
    print(Number::Finite(finite), Notation::Scientific, &mut expected);
    let printer = if finite.digits <= SHORT_DIGITS { print_short } else { print_long };
    match printer(finite, &mut page) {
        Some(length) => {
            assert_eq!(page.0[..length], expected.0);
            assert!(page.0.len() <= length + 1, "a byte was stored past the terminator");
        }
        None => {
            assert!(page.0.is_empty());
            assert!(finite.exponent != -2, "an amount of money was not printed quickly");
        }
    }
}

proptest! {
    #![proptest_config(config(30_000))]

    #[test]
    fn a_quick_text_is_the_usual_one(sample in sample(length), places in prop::option::of(0..12i64)) {
        let sample = Sample { exponent: places.map_or(sample.exponent, |places| -places), ..sample };
        let units: Vec<Unit> = sample.groups(DIGITS_PER_UNIT).into_iter().map(|unit| unit as Unit).collect();
        hold_equal(sample.in_width::<General>().map(|_| Units::new(&units, sample.length())));
        hold_equal(Dpd::<64>::encode_finite(&sample.within(16, 384).in_width::<General>()).view_finite());
        hold_equal(Dpd::<128>::encode_finite(&sample.within(34, 6144).in_width::<General>()).view_finite());
    }
}
