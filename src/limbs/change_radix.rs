//! From decimal limbs to binary words and back, at any length. A result may have high zeros.

#![forbid(unsafe_code)]

use super::linear::{add_assign, div_limb, mul_limb, significant};
use super::memory::Buffer;
use super::multiply::product;
use super::no_room::NoRoom;
use super::radix::{BinaryRadix, DecimalRadix, Radix};
use super::word::BASE;

/// Changes the radix of a natural number by divide and conquer, from the bottom up. `convert_chunk` turns
/// each `chunk` source limbs into a slot of `slot` limbs in the new radix, which must be enough for
/// `base^chunk` too. Neighbouring slots are then merged as `high * weight + low` until one is left.
fn change_radix<To: Radix, const INLINE: usize>(
    source: &[u64],
    (chunk, mut slot): (usize, usize),
    convert_chunk: fn(&[u64], &mut [u64]),
) -> Result<Buffer<INLINE>, NoRoom> {
    let mut slots = Buffer::<INLINE>::zeroed(source.len().div_ceil(chunk) * slot)?;
    for (from, to) in source.chunks(chunk).zip(slots.chunks_mut(slot)) {
        convert_chunk(from, to);
    }
    if slots.len() <= slot {
        return Ok(slots);
    }
    let mut chunk_base = Buffer::<INLINE>::zeroed(chunk + 1)?;
    chunk_base[chunk] = 1;
    let mut weight = Buffer::<INLINE>::zeroed(slot)?;
    convert_chunk(&chunk_base, &mut weight);
    loop {
        weight.trim();
        for pair in slots.chunks_mut(2 * slot).filter(|pair| pair.len() > slot) {
            let high = &mut pair[slot..];
            let weighted = product::<To, INLINE>(high, &weight)?;
            high.fill(0);
            add_assign::<To>(pair, significant(&weighted));
        }
        slot *= 2;
        if slots.len() <= slot {
            return Ok(slots);
        }
        weight = product::<To, INLINE>(&weight, &weight)?;
    }
}

pub fn to_binary<const INLINE: usize>(limbs: &[u64]) -> Result<Buffer<INLINE>, NoRoom> {
    let chunk = limbs.len().clamp(1, 96);
    change_radix::<BinaryRadix, INLINE>(limbs, (chunk, chunk), |limbs, words| {
        for (used, &limb) in limbs.iter().rev().enumerate() {
            let carry = mul_limb::<BinaryRadix>(&mut words[..used], BASE);
            // Only `base^chunk` has more limbs than the slot has words, and its last carry is zero.
            if let Some(top) = words.get_mut(used) {
                *top = carry;
            }
            let reach = words.len().min(used + 1);
            add_assign::<BinaryRadix>(&mut words[..reach], &[limb]);
        }
    })
}

pub fn to_decimal<const INLINE: usize>(words: &[u64]) -> Result<Buffer<INLINE>, NoRoom> {
    // 2^(64 * 14) is just under 10^(18 * 15).
    const CHUNK: usize = 14;
    change_radix::<DecimalRadix, INLINE>(words, (CHUNK, CHUNK + 1), |words, limbs| {
        let mut rest = [0; CHUNK + 1];
        rest[..words.len()].copy_from_slice(words);
        for limb in limbs {
            let used = significant(&rest).len();
            *limb = div_limb::<BinaryRadix>(&mut rest[..used], BASE);
        }
    })
}
