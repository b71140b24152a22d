//! Units and densely packed decimal, to and from every width.

use core::mem::MaybeUninit;

use proptest::prelude::*;

use super::config;
use super::samples::{Sample, length, long_length, sample};
use crate::encoding::bid::Bid;
use crate::encoding::dpd::{Dpd, declet};
use crate::encoding::units::{self, HEADROOM, Unit, Units};
use crate::encoding::{Codec, Operand};
use crate::ffi::tables::DPD2BIN;
use crate::limbs::memory::initialised;
use crate::number::{Finite, Fixed, General, Small, Width, Word};
use crate::settings::DIGITS_PER_UNIT;

fn units_round_trip<C: Width>(sample: &Sample) {
    let length = sample.length();
    if length > C::OPERAND_DIGITS {
        return;
    }
    let wanted: Vec<Unit> = sample.groups(DIGITS_PER_UNIT).into_iter().map(|unit| unit as Unit).collect();
    // A decNumber's header lies before its units, and a store may use it.
    let mut cells = vec![MaybeUninit::new(Unit::MAX); HEADROOM + wanted.len()];
    units::store(&mut cells, length, sample.in_width::<C>().coefficient.limbs());
    assert_eq!(initialised(&cells[HEADROOM..]), wanted);

    let loaded: C = Units::new(&wanted, length).load().expect("room");
    let finite = sample.in_width::<C>().map(|_| loaded);
    assert_eq!(&Sample::of(&finite), sample);
}

/// IEEE 754's layout, field by field. Of the declets for one value, the canonical one is the least.
fn encode_slowly<const BITS: u32>(sample: &Sample) -> u128 {
    let (declets, continuation) = (Dpd::<BITS>::PRECISION as usize / 3, BITS / 16 + 4);
    let mut triples = sample.groups(3);
    triples.resize(declets + 1, 0);
    let (first, biased) = (u128::from(triples[declets]), (sample.exponent + Dpd::<BITS>::BIAS) as u128);
    let top = biased >> continuation;
    let combination = if first < 8 { top << 3 | first } else { 0b11000 | top << 1 | first & 1 };
    let head =
        (u128::from(sample.negative) << 5 | combination) << continuation | (biased % (1 << continuation));
    triples[..declets].iter().rev().fold(head, |bits, &triple| {
        bits << 10 | DPD2BIN.0.iter().position(|&value| u64::from(value) == triple).expect("a declet") as u128
    })
}

fn declets_round_trip<C: Width, const BITS: u32>(sample: &Sample, bits: u128) {
    let fits = sample.length() <= C::OPERAND_DIGITS;
    assert!(fits || !Dpd::fit([Dpd::<BITS>(bits)], C::OPERAND_DIGITS));
    if fits {
        assert_eq!(Dpd::<BITS>::pack_finite(&sample.in_width::<C>()).0, bits);
    }
    if Dpd::fit([Dpd::<BITS>(bits)], C::OPERAND_DIGITS) {
        let finite: Finite<C> = Dpd::<BITS>(bits).read().expect("room");
        assert_eq!(&Sample::of(&finite), sample);
    }
}

fn format_round_trips<W: Word, const BITS: u32>(sample: &Sample) {
    let sample = &sample.within(Dpd::<BITS>::PRECISION, Dpd::<BITS>::FORMAT.emax);
    let bits = encode_slowly::<BITS>(sample);
    declets_round_trip::<Small, BITS>(sample, bits);
    declets_round_trip::<u64, BITS>(sample, bits);
    declets_round_trip::<Fixed<2>, BITS>(sample, bits);
    declets_round_trip::<General, BITS>(sample, bits);
    assert_eq!(Dpd::pack_view(Dpd::<BITS>(bits).view_finite()).0, bits);
    assert_eq!(Dpd::<BITS>(bits).transcode::<Bid<W>>().transcode::<Dpd<BITS>>().0, bits);
}

proptest! {
    #![proptest_config(config(10_000))]

    #[test]
    fn units_are_the_same_in_every_width(sample in sample(length)) {
        units_round_trip::<Small>(&sample);
        units_round_trip::<u64>(&sample);
        units_round_trip::<Fixed<2>>(&sample);
        units_round_trip::<Fixed<3>>(&sample);
        units_round_trip::<Fixed<5>>(&sample);
        units_round_trip::<General>(&sample);
    }

    #[test]
    fn many_units_are_the_same_without_vector_kernels(sample in sample(long_length)) {
        units_round_trip::<General>(&sample);
    }

    #[test]
    fn declets_are_the_same_in_every_width(sample in sample(length), scale in prop::sample::select(&[1, 7, 100])) {
        let sample = Sample { exponent: sample.exponent * scale, ..sample };
        format_round_trips::<u32, 32>(&sample);
        format_round_trips::<u64, 64>(&sample);
        format_round_trips::<u128, 128>(&sample);
    }
}

/// IEEE 754 gives each triple one declet, and three more to each of the eight that have only 8s and 9s.
#[test]
fn declets_cover_the_triples() {
    let mut counts = [0; 1000];
    for (declet, triple) in declet::scaled_table(1).into_iter().enumerate() {
        counts[triple as usize] += 1;
        let digits = [triple / 100, triple / 10 % 10, triple % 10];
        if digits.iter().all(|&digit| digit < 8) {
            assert_eq!(declet as u32, digits[0] << 7 | digits[1] << 4 | digits[2]);
        }
    }
    for (triple, count) in counts.into_iter().enumerate() {
        let is_all_large = format!("{triple:03}").bytes().all(|digit| digit >= b'8');
        assert_eq!(count, if is_all_large { 4 } else { 1 }, "the declets of {triple}");
    }
}
