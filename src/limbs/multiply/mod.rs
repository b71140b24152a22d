//! Multiplication: the choice of method.

#![forbid(unsafe_code)]

mod karatsuba;
mod schoolbook;

use super::column::MOST_TERMS;
use super::linear::{add_assign, is_zero, significant};
use super::memory::{Buffer, with_scratch};
use super::no_room::NoRoom;
use super::radix::Radix;
use super::thresholds::Thresholds;
use super::transform;
use crate::settings::FOR_SIZE;

/// An operand more than this many times as long as the other is transformed in pieces.
const UNBALANCED_RATIO: usize = 16;

/// Writes the product to `out`, which has `a.len() + b.len()` limbs. Passing one slice twice squares it.
#[inline]
pub fn mul<R: Radix>(out: &mut [u64], a: &[u64], b: &[u64]) -> Result<(), NoRoom> {
    debug_assert_eq!(out.len(), a.len() + b.len());
    if a.len().min(b.len()) < Thresholds::of::<R>().karatsuba {
        basecase::<R>(out, a, b);
        return Ok(());
    }
    with_scratch(scratch_len::<R>(a.len(), b.len()), |scratch| multiply::<R>(out, a, b, scratch))
}

/// [`mul`] into a new buffer.
#[inline(never)]
pub fn product<R: Radix, const INLINE: usize>(a: &[u64], b: &[u64]) -> Result<Buffer<INLINE>, NoRoom> {
    let mut product = Buffer::zeroed(a.len() + b.len())?;
    mul::<R>(&mut product, a, b)?;
    Ok(product)
}

/// Writes the top `out.len()` of the product's `a.len() + b.len()` limbs; the value written may be one too
/// small. Returns true if it is certainly not too small and the limbs left out are not all zero.
#[inline]
pub fn mul_high<R: Radix>(out: &mut [u64], a: &[u64], b: &[u64]) -> Result<bool, NoRoom> {
    let len = a.len() + b.len();
    let dropped = len - out.len();
    if is_mul_high_quicker::<R>(a, b, dropped) {
        return Ok(schoolbook::high_product::<R>(out, a, b, dropped));
    }
    with_scratch(len + scratch_len::<R>(a.len(), b.len()), |scratch| {
        let (product, scratch) = scratch.split_at_mut(len);
        multiply::<R>(product, a, b, scratch);
        out.copy_from_slice(&product[dropped..]);
        !is_zero(&product[..dropped])
    })
}

/// Whether [`mul_high`] beats [`mul`] if it may leave out this many limbs.
#[inline]
pub fn is_mul_high_quicker<R: Radix>(a: &[u64], b: &[u64], dropped: usize) -> bool {
    dropped > schoolbook::GUARDS && is_short_product_quicker::<R>(a.len() + b.len() - dropped, a, b)
}

/// Returns the low `len` limbs of the product, where `len <= a.len() + b.len() + 1`. The product is built in
/// `scratch`, which must be longer than [`scratch_len`] by that same bound.
pub(super) fn multiply_low<'a, R: Radix>(
    len: usize,
    a: &[u64],
    b: &[u64],
    scratch: &'a mut [u64],
) -> &'a [u64] {
    let (product, scratch) = scratch.split_at_mut(a.len() + b.len() + 1);
    if is_short_product_quicker::<R>(len, a, b) {
        schoolbook::product::<R>(&mut product[..len], a, b);
    } else if let [whole @ .., top] = product {
        multiply::<R>(whole, a, b, scratch);
        *top = 0;
    }
    &product[..len]
}

fn is_short_product_quicker<R: Radix>(wanted: usize, a: &[u64], b: &[u64]) -> bool {
    let (short, thresholds) = (a.len().min(b.len()), Thresholds::of::<R>());
    short < thresholds.karatsuba || (wanted < thresholds.short_product && short <= MOST_TERMS)
}

/// Enough scratch for operands of up to these lengths. What suffices for a transform also suffices for
/// Karatsuba's method, and for a transform of half the length beside one piece's product.
pub fn scratch_len<R: Radix>(a: usize, b: usize) -> usize {
    let short = a.min(b);
    if short < Thresholds::of::<R>().karatsuba {
        return 0;
    }
    let len = short + a.max(b).min(UNBALANCED_RATIO * short);
    transform::scratch_len(len) + if short > transform::most_terms::<R>() { 4 * len } else { 0 }
}

/// As [`mul`], with the scratch provided. Zero limbs at either end of an operand cost nothing.
pub fn multiply<R: Radix>(out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u64]) {
    let [(a_zeros, a), (b_zeros, b)] = [a, b].map(|limbs| {
        let limbs = significant(limbs);
        let zeros = limbs.iter().take_while(|&&limb| limb == 0).count();
        (zeros, &limbs[zeros..])
    });
    let (below, out) = out.split_at_mut(a_zeros + b_zeros);
    let (out, above) = out.split_at_mut(a.len() + b.len());
    below.fill(0);
    above.fill(0);

    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let thresholds = Thresholds::of::<R>();
    if short.len() < thresholds.karatsuba {
        basecase::<R>(out, long, short);
    } else if !FOR_SIZE
        && short.len() <= transform::most_terms::<R>()
        && thresholds.favour_transform(long.len(), short.len())
    {
        if long.len() > UNBALANCED_RATIO * short.len() {
            in_pieces::<R>(out, long, short, (UNBALANCED_RATIO / 2 - 1) * short.len(), scratch);
        } else {
            transform::multiply::<R>(out, long, (!core::ptr::eq(long, short)).then_some(short), scratch);
        }
    } else if short.len() > long.len().div_ceil(2) {
        karatsuba::product::<R>(out, long, short, scratch, multiply::<R>);
    } else {
        in_pieces::<R>(out, long, short, short.len(), scratch);
    }
}

#[inline]
fn basecase<R: Radix>(out: &mut [u64], a: &[u64], b: &[u64]) {
    if !FOR_SIZE && core::ptr::eq(a, b) {
        schoolbook::square::<R>(out, a)
    } else {
        schoolbook::product::<R>(out, a, b)
    }
}

/// Multiplies unbalanced factors by cutting the long one into pieces and adding up their products.
fn in_pieces<R: Radix>(out: &mut [u64], long: &[u64], short: &[u64], piece_len: usize, scratch: &mut [u64]) {
    let (product, scratch) = scratch.split_at_mut(piece_len + short.len());
    out.fill(0);
    for (index, piece) in long.chunks(piece_len).enumerate() {
        let product = &mut product[..piece.len() + short.len()];
        multiply::<R>(product, piece, short, scratch);
        add_assign::<R>(&mut out[index * piece_len..], product);
    }
}
