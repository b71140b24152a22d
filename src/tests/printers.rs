//! The fast paths of printing, against the one that prints any number.

use proptest::prelude::*;

use super::config;
use super::samples::{Sample, length, sample};
use crate::encoding::dpd::Dpd;
use crate::encoding::text::{
    LOOPLESS_DIGITS, Notation, SHORT_DIGITS, Truncating, print, print_plain, print_scaled,
};
use crate::encoding::triples::Stored;
use crate::encoding::units::{Unit, Units};
use crate::number::{Finite, General, IsZero, Number};
use crate::settings::DIGITS_PER_UNIT;

/// No text has this byte.
const UNTOUCHED: u8 = 0xff;

const ROOM: usize = 600;

/// A coefficient that has only the methods which every [`Stored`] one must have.
#[derive(Clone, Copy)]
struct OnlyLimbs<S>(S);

impl<S: Stored> IsZero for OnlyLimbs<S> {
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<S: Stored> Stored for OnlyLimbs<S> {
    fn ascii_triples(self, digits: i64) -> impl FnMut() -> u32 {
        self.0.ascii_triples(digits)
    }

    fn limb(self, index: usize) -> u64 {
        self.0.limb(index)
    }
}

/// Tries `printer` with the least room and with plenty, and returns whether it took the number with plenty.
fn agrees(
    finite: Finite<impl Stored>,
    notation: Notation,
    printer: impl Fn(&mut [u8]) -> Option<usize>,
) -> bool {
    let mut expected = [0; ROOM];
    let mut sink = Truncating::new(&mut expected);
    print(Number::Finite(finite), notation, &mut sink);
    let expected_length = sink.length();
    let [_, took] = [expected_length + 1, ROOM].map(|room| {
        let mut buffer = [UNTOUCHED; ROOM];
        let length = printer(&mut buffer[..room]);
        if let Some(length) = length {
            assert_eq!(buffer[..length], expected[..expected_length]);
        }
        let beyond = &buffer[expected_length + 1..];
        assert!(beyond.iter().all(|&byte| byte == UNTOUCHED), "a store went past the terminator");
        length.is_some()
    });
    took
}

fn hold_equal(finite: Finite<impl Stored>) {
    let bounds: &[i64] = match finite.digits {
        ..=SHORT_DIGITS => &[SHORT_DIGITS],
        digits if digits <= LOOPLESS_DIGITS => &[LOOPLESS_DIGITS, i64::MAX],
        _ => &[i64::MAX],
    };
    for &most in bounds {
        let is_plain = agrees(finite, Notation::Scientific, |buffer| print_plain(finite, most, buffer));
        let [is_scaled, _] = [Notation::Scientific, Notation::Engineering]
            .map(|notation| agrees(finite, notation, |buffer| print_scaled(finite, most, notation, buffer)));
        assert!(
            is_plain || is_scaled || finite.adjusted().abs() >= 1_000_000,
            "no fast path took the number"
        );
    }
}

fn hold_equal_in_every_storage(sample: &Sample) {
    let units: Vec<Unit> = sample.groups(DIGITS_PER_UNIT).into_iter().map(|unit| unit as Unit).collect();
    let in_units = sample.in_width::<General>().map(|_| Units::new(&units, sample.length()));
    hold_equal(in_units);
    hold_equal(in_units.map(OnlyLimbs));
    hold_equal(Dpd::<64>::encode_finite(&sample.within(16, 384).in_width::<General>()).view_finite());
    hold_equal(Dpd::<128>::encode_finite(&sample.within(34, 6144).in_width::<General>()).view_finite());
}

#[test]
fn the_point_may_be_anywhere_in_any_length() {
    for length in (1..=80).chain([150, 301]) {
        let digits: String = (0..length).map(|place| char::from(b'1' + (place * 7 % 9) as u8)).collect();
        for exponent in (-length - 9..3).chain([99, -1000, 12_345, -999_000, 1_000_000]) {
            for negative in [false, true] {
                hold_equal_in_every_storage(&Sample::new(negative, &digits, exponent));
            }
        }
    }
}

proptest! {
    #![proptest_config(config(20_000))]

    #[test]
    fn a_quick_text_is_the_usual_one(sample in sample(length), places in prop::option::of(0..48i64)) {
        hold_equal_in_every_storage(&Sample { exponent: places.map_or(sample.exponent, |places| -places), ..sample });
    }
}
