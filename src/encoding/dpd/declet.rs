//! Densely packed decimal: three digits in ten bits (IEEE 754-2008, tables 3.3 and 3.4).

use crate::encoding::packed::half_bytes;
use crate::encoding::triples::to_ascii;

/// The triple in a declet. The 24 non-canonical declets ignore their top two bits.
pub const fn decode(declet: u32) -> u32 {
    // A digit up to 7 has three bits of its own; an 8 or a 9 has one, and lends the others.
    let (first, second, third) = (declet >> 7 & 7, declet >> 4 & 7, declet & 7);
    let (large_first, large_second, large_third) = (8 | first & 1, 8 | second & 1, 8 | third & 1);
    let (hundreds, tens, ones) = match (declet >> 1 & 7, second >> 1) {
        (0..4, _) => (first, second, third),
        (4, _) => (first, second, large_third),
        (5, _) => (first, large_second, second & 6 | third & 1),
        (6, _) => (large_first, second, first & 6 | third & 1),
        (_, 0) => (large_first, large_second, first & 6 | third & 1),
        (_, 1) => (large_first, first & 6 | second & 1, large_third),
        (_, 2) => (first, large_second, large_third),
        _ => (large_first, large_second, large_third),
    };
    hundreds * 100 + tens * 10 + ones
}

/// Each declet's triple, times `scale`.
pub const fn scaled_table(scale: u32) -> [u32; 1024] {
    let mut table = [0; 1024];
    let mut declet = 0;
    while declet < table.len() {
        table[declet] = decode(declet as u32) * scale;
        declet += 1;
    }
    table
}

/// The size of the fields in which triples are added, and what a field may hold beyond its triple.
pub(super) const FIELD_BITS: u32 = 11;
pub(super) const FIELD_EXCESS: usize = (1 << FIELD_BITS) - 1000;

pub(super) struct Tables {
    /// A declet's value in each of the three positions within nine digits.
    pub values: [[u32; 1024]; 3],
    /// A declet's digits: one to a byte with the first lowest, and one to a half-byte with the first highest.
    pub digits: [u32; 1024],
    pub half_bytes: [u16; 1024],
    ascii: [u32; 1024],
    /// How many of them are significant, but at least one.
    pub lengths: [u8; 1024],
    /// Canonical declets by [`bcd_key`].
    pub by_bcd_key: [u16; 1024],
    /// A triple's canonical declet in each of the three positions within 30 bits; padded so that a
    /// mask can stand in for a bounds check.
    pub declets: [[u32; 1024]; 3],
    /// A declet's triple in the second field and in the third.
    pub upper_fields: [[u32; 1024]; 2],
    /// The canonical declet of a triple in either form that a field of a sum can have.
    pub by_field: [u16; 1 << FIELD_BITS],
}

/// One static, so that one register addresses all the tables.
pub(super) static TABLES: Tables = {
    let mut tables = Tables {
        values: [scaled_table(1), scaled_table(1000), scaled_table(1_000_000)],
        digits: [0; _],
        half_bytes: [0; _],
        ascii: [0; _],
        lengths: [0; _],
        by_bcd_key: [0; _],
        declets: [[0; _]; _],
        upper_fields: [scaled_table(1 << FIELD_BITS), scaled_table(1 << (2 * FIELD_BITS))],
        by_field: [0; _],
    };
    // Counting down leaves the lowest declet of each triple, which is the canonical one.
    let mut declet = 1024;
    while declet > 0 {
        declet -= 1;
        let triple = decode(declet as u32);
        tables.digits[declet] = to_ascii(triple) & 0x000f_0f0f;
        tables.ascii[declet] = to_ascii(triple);
        tables.half_bytes[declet] = half_bytes(triple);
        tables.lengths[declet] = (triple | 1).ilog10() as u8 + 1;
        tables.by_bcd_key[bcd_key(to_ascii(triple))] = declet as u16;
        tables.by_field[triple as usize] = declet as u16;
        tables.by_field[triple as usize + FIELD_EXCESS] = declet as u16;
        let mut position = 0;
        while position < tables.declets.len() {
            tables.declets[position][triple as usize] = (declet as u32) << (10 * position);
            position += 1;
        }
    }
    tables
};

/// A declet's triple, as [`to_ascii`] gives it.
#[inline(always)]
pub(super) fn ascii_triple(declet: usize) -> u32 {
    TABLES.ascii[declet]
}

/// Ten bits that tell the triples apart, from the three digits in the low bytes of a word. They are the
/// triple, with its top bit flipped if it is odd.
#[inline(always)]
pub(super) const fn bcd_key(bytes: u32) -> usize {
    ((bytes & 0x000f_0f0f).wrapping_mul(100 << 22 | 10 << 14 | 1 << 6) >> 22) as usize
}

/// The leading digit and the top two bits of the exponent, from a combination field. Those bits are
/// both set only in an infinity or a NaN, whose leading digit is zero.
pub const fn decode_combination(field: u32) -> (u32, u32) {
    match field {
        0..24 => (field & 7, field >> 3),
        24..30 => (8 | field & 1, field >> 1 & 3),
        _ => (0, 3),
    }
}
