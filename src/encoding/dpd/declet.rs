//! Densely packed decimal: three digits in ten bits (IEEE 754-2008, tables 3.3 and 3.4).

use crate::encoding::packed::half_bytes;
use crate::encoding::triples::to_ascii;
use crate::settings::FOR_SIZE;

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

/// The canonical declet of a triple.
pub const fn encode(triple: u32) -> u32 {
    let (first, second, third) = (triple / 100, triple / 10 % 10, triple % 10);
    // The three fields of `decode`, but for their last bits. The third's flag is set unless all digits are small.
    let (high, middle, low) = match (first > 7, second > 7, third > 7) {
        (false, false, false) => (first, second, third),
        (false, false, true) => (first, second, 8),
        (false, true, false) => (first, third, 10),
        (true, false, false) => (third, second, 12),
        (true, true, false) => (third, 0, 14),
        (true, false, true) => (second, 2, 14),
        (false, true, true) => (first, 4, 14),
        (true, true, true) => (0, 6, 14),
    };
    (high & 6 | first & 1) << 7 | (middle & 6 | second & 1) << 4 | low & 14 | third & 1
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

/// The bits that hold three digits, one to a byte.
const LOW_HALVES: u32 = 0x000f_0f0f;

/// The size of the fields in which triples are added, and what a field may hold beyond its triple.
pub const FIELD_BITS: u32 = 11;
pub const FIELD_EXCESS: usize = (1 << FIELD_BITS) - 1000;

/// The functions below say what the first six hold. All are padded so that a mask can stand in for a bounds check.
pub struct Tables {
    pub values: [[u32; 1024]; 3],
    half_bytes: [u16; 1024],
    ascii: [u32; 1024],
    lengths: [u8; 1024],
    by_bcd_key: [u16; 1024],
    declets: [[u32; 1024]; 3],
    /// A declet's triple in the second field and in the third.
    pub upper_fields: [[u32; 1024]; 2],
    /// The canonical declet of a triple in either form that a field of a sum can have.
    pub by_field: [u16; 1 << FIELD_BITS],
}

/// One static, so that one register addresses all the tables.
pub static TABLES: Tables = {
    let mut tables = Tables {
        values: [scaled_table(1), scaled_table(1000), scaled_table(1_000_000)],
        half_bytes: [0; _],
        ascii: [0; _],
        lengths: [0; _],
        by_bcd_key: [0; _],
        declets: [[0; _]; _],
        upper_fields: [scaled_table(1 << FIELD_BITS), scaled_table(1 << (2 * FIELD_BITS))],
        by_field: [0; _],
    };
    let mut declet = 0;
    while declet < 1024 {
        let triple = decode(declet as u32);
        let canonical = encode(triple);
        tables.ascii[declet] = to_ascii(triple);
        tables.half_bytes[declet] = half_bytes(triple);
        tables.lengths[declet] = (triple | 1).ilog10() as u8 + 1;
        tables.by_bcd_key[bcd_key(to_ascii(triple))] = canonical as u16;
        tables.by_field[triple as usize] = canonical as u16;
        tables.by_field[triple as usize + FIELD_EXCESS] = canonical as u16;
        let mut position = 0;
        while position < tables.declets.len() {
            tables.declets[position][triple as usize] = canonical << (10 * position);
            position += 1;
        }
        declet += 1;
    }
    tables
};

// The functions from here on read the tables, unless the build is for size. Their arguments are below 1,024.

/// A declet's value in one of the three positions within nine digits.
pub(super) fn value(declet: usize, position: usize) -> u32 {
    if FOR_SIZE {
        decode(declet as u32) * [1, 1000, 1_000_000][position]
    } else {
        TABLES.values[position][declet]
    }
}

/// A triple's canonical declet in one of the three positions within 30 bits.
pub(super) fn placed(triple: usize, position: usize) -> u32 {
    match FOR_SIZE {
        true if triple < 1000 => encode(triple as u32) << (10 * position),
        true => 0,
        false => TABLES.declets[position][triple],
    }
}

/// A declet's triple, as [`to_ascii`] gives it.
pub(super) fn ascii_triple(declet: usize) -> u32 {
    if FOR_SIZE { to_ascii(value(declet, 0)) } else { TABLES.ascii[declet] }
}

/// A declet's digits, one to a byte with the first lowest.
pub(super) fn to_bcd(declet: usize) -> u32 {
    ascii_triple(declet) & LOW_HALVES
}

/// A declet's digits, one to a half-byte with the first highest.
pub(super) fn to_half_bytes(declet: usize) -> u16 {
    if FOR_SIZE { half_bytes(value(declet, 0)) } else { TABLES.half_bytes[declet] }
}

/// How many of a declet's digits are significant, but at least one.
pub(super) fn length(declet: usize) -> u8 {
    if FOR_SIZE { (value(declet, 0) | 1).ilog10() as u8 + 1 } else { TABLES.lengths[declet] }
}

/// The canonical declet of the three digits in the low bytes of any word.
pub(super) fn from_bcd(bytes: u32) -> u16 {
    let key = bcd_key(bytes);
    if FOR_SIZE { placed(key ^ (key & 1) << 9, 0) as u16 } else { TABLES.by_bcd_key[key] }
}

/// Ten bits that tell the triples apart, from the three digits in the low bytes of a word. They are the
/// triple, with its top bit flipped if it is odd.
const fn bcd_key(bytes: u32) -> usize {
    ((bytes & LOW_HALVES).wrapping_mul(100 << 22 | 10 << 14 | 1 << 6) >> 22) as usize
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
