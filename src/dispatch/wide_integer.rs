//! To and from integers of more than 64 bits.

use super::convert::write_narrow;
use super::destination::Destination;
use super::general;
use crate::arithmetic::finalize;
use crate::encoding::wide_integer::WideInteger;
use crate::number::powers::BASE;
use crate::number::{Finite, Fixed, General, Small, Tail, Width};

/// Rounds `integer * 10^exponent` to the context.
#[inline(always)]
pub fn from_wide<D: Destination>(integer: WideInteger, exponent: i64, mut destination: D) -> D::Return {
    let short = integer.magnitude().filter(|&magnitude| magnitude < BASE.into());
    let short = short.map(|magnitude| Finite::new(integer.sign, exponent, Small(magnitude as u64)));
    match write_narrow(short, &mut destination) {
        Some(conditions) => destination.finish(conditions),
        None => from_any(integer, exponent, destination),
    }
}

#[inline(never)]
fn from_any<D: Destination>(integer: WideInteger, exponent: i64, mut destination: D) -> D::Return {
    let Fixed(limbs @ [low, middle, high, ..]) = integer.to_limbs();
    let narrow = integer.magnitude().map(|_| Finite::new(integer.sign, exponent, Fixed([low, middle, high])));
    if let Some(conditions) = write_narrow(narrow, &mut destination) {
        return destination.finish(conditions);
    }
    general::finish(destination, |context| {
        let coefficient = General::from_limbs(limbs.len(), |index| limbs[index])?;
        finalize(Finite::new(integer.sign, exponent, coefficient), Tail::Zero, context)
    })
}
