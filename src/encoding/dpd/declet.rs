//! Densely packed decimal: three digits in ten bits (IEEE 754-2008, tables 3.3 and 3.4).

use crate::encoding::triples::spell;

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

pub(super) struct Tables {
    /// A declet's value in each of the three positions within nine digits.
    pub values: [[u32; 1024]; 3],
    /// See [`spell`].
    pub spellings: [u32; 1024],
    /// A triple's canonical declet in each of the three positions within 30 bits; padded so that a
    /// mask can stand in for a bounds check.
    pub declets: [[u32; 1024]; 3],
}

/// One static, so that one register addresses all the tables.
pub(super) static TABLES: Tables = {
    let (mut spellings, mut declets) = ([0; 1024], [[0; 1024]; 3]);
    // Counting down leaves the lowest declet of each triple, which is the canonical one.
    let mut declet = 1024;
    while declet > 0 {
        declet -= 1;
        let triple = decode(declet as u32);
        spellings[declet] = spell(triple);
        let mut position = 0;
        while position < declets.len() {
            declets[position][triple as usize] = (declet as u32) << (10 * position);
            position += 1;
        }
    }
    Tables { values: [scaled_table(1), scaled_table(1000), scaled_table(1_000_000)], spellings, declets }
};

/// The leading digit and the top two bits of the exponent, from a combination field. Those bits are
/// both set only in an infinity or a NaN, whose leading digit is zero.
pub const fn decode_combination(field: u32) -> (u32, u32) {
    match field {
        0..24 => (field & 7, field >> 3),
        24..30 => (8 | field & 1, field >> 1 & 3),
        _ => (0, 3),
    }
}
