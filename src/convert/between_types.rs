//! From one type of number to another.

use crate::arithmetic::{Outcome, finalize, if_final, reduce};
use crate::context::Conditions;
use crate::dispatch::operations::{Export, Narrow};
use crate::dispatch::{Destination, Output, general, widths};
use crate::encoding::{Codec, Operand, Store, Stored};
use crate::number::powers::LIMB_DIGITS;
use crate::number::{Fixed, Number, Small, Tail, Width};
use crate::settings::FOR_SIZE;

/// Rounds to the destination's context. A NaN keeps its kind, and the last digits of its payload.
pub fn narrow<D: Destination>(number: impl Operand, destination: D) -> D::Return {
    widths::choose(Narrow, [number], destination)
}

/// From a decNumber to an interchange format. Units that need no rounding are packed directly, unless they are so few
/// that the narrowest width reads them with no branch on their count.
pub fn export<D: Destination<Output: Store>>(number: impl Operand, mut destination: D) -> D::Return {
    if !FOR_SIZE
        && !Operand::fit([number], Small::OPERAND_DIGITS)
        && number.is_finite()
        && let Some(finite) = if_final(number.view_finite(), &destination.context())
    {
        destination.output().store(Codec::pack_stored(finite));
        return destination.finish(Conditions::NONE);
    }
    widths::choose(Export, [number], destination)
}

/// Writes an encoded number exactly.
#[inline(always)]
pub fn import<S: Operand>(number: S, output: &mut impl Output) {
    const { assert!(S::IS_FIXED) };
    let upper_limb = |view: S::View| if S::MOST_DIGITS > LIMB_DIGITS { view.limb(1) } else { 0 };
    match number.view() {
        Number::Finite(finite) if finite.digits <= LIMB_DIGITS => {
            output.write_finite(&finite.map(|view| view.limb(0)))
        }
        other => output.write(&other.map(|view| Fixed([view.limb(0), upper_limb(view)]))),
    }
}

/// trim, for a result that does not lie where its operand does. The context holds the operand.
/// If it clamps, the zeros that its exponent range needs are kept.
#[inline(never)]
pub fn trim<D: Destination>(number: impl Operand, destination: D) -> D::Return {
    general::finish(destination, |context| match reduce::trim(general::read(number)?) {
        Number::Finite(finite) => finalize(finite, Tail::Zero, context),
        number => Ok(Outcome { number, conditions: Conditions::NONE }),
    })
}
