//! Lets a narrow width take the operands of an elementary function only if they are well formed. Its loops end, and its
//! tables have an entry, only for those. The general width mends any other, and the test costs little beside the function.

use crate::arithmetic::{Answer, Operation};
use crate::context::Context;
use crate::number::powers::BASE;
use crate::number::{Finite, NoRoom, Number, Width};

#[inline]
pub fn apply<C: Width, const N: usize>(
    operation: impl Operation<N>,
    operands: [Number<C>; N],
    context: &Context,
) -> Answer<C> {
    let is_well_formed = |operand: &Number<C>| match operand {
        Number::Finite(Finite { digits, coefficient, .. }) => {
            coefficient.limbs().iter().all(|&limb| limb < BASE) && coefficient.digits() == *digits
        }
        _ => false,
    };
    if operands.iter().all(is_well_formed) { operation.apply(operands, context) } else { Err(NoRoom) }
}
