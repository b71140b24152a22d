//! The layout of an accumulator's bytes. Users store them, so it may never change: docs/formats.md defines it.

use core::hash::Hasher;

use twox_hash::XxHash64;

const VERSION: u8 = 1;
const HEAD_BYTES: usize = 4;
const ENTRY_BYTES: usize = 10;
const CHECKSUM_BYTES: usize = 8;

#[derive(Clone, Copy)]
pub struct Flags(u8);

bitflags::bitflags! {
    impl Flags: u8 {
        const POSITIVE = 1 << 0;
        const NEGATIVE = 1 << 1;
        const INFINITE = 1 << 2;
        const NAN = 1 << 3;
        const SIGNALING = 1 << 4;
        const INVALID = 1 << 5;
        const LOST = 1 << 6;
    }
}

/// The entries are balanced limbs, each with its index. The exponent and the indices fit 16 bits.
pub struct State<E> {
    pub flags: Flags,
    pub exponent: i64,
    pub entries: E,
}

/// The bytes of a state with so many entries.
pub const fn length(entries: usize) -> usize {
    HEAD_BYTES + entries * ENTRY_BYTES + CHECKSUM_BYTES
}

pub fn write(state: State<impl Iterator<Item = (i64, i64)>>, emit: &mut dyn FnMut(&[u8])) {
    let mut checksum = XxHash64::with_seed(0);
    let mut append = |bytes: &[u8]| {
        checksum.write(bytes);
        emit(bytes);
    };
    append(&[VERSION, state.flags.bits()]);
    append(&(state.exponent as i16).to_be_bytes());
    for (index, limb) in state.entries {
        append(&(index as i16).to_be_bytes());
        append(&limb.to_be_bytes());
    }
    emit(&checksum.finish().to_be_bytes());
}

/// Only takes the bytes apart. They are good if [`write()`] gives them back, version and checksum included.
pub fn read(bytes: &[u8]) -> Option<State<impl Iterator<Item = (i64, i64)>>> {
    let (&[_, flags, exponent @ ..], rest) = bytes.split_first_chunk::<HEAD_BYTES>()?;
    let entries = rest.split_last_chunk::<CHECKSUM_BYTES>()?.0.as_chunks::<ENTRY_BYTES>().0.iter();
    Some(State {
        flags: Flags::from_bits_retain(flags),
        exponent: i16::from_be_bytes(exponent).into(),
        entries: entries.map(|&[high, low, limb @ ..]| {
            (i16::from_be_bytes([high, low]).into(), i64::from_be_bytes(limb))
        }),
    })
}
