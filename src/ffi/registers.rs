//! What keeps the way through the door in registers, and its calls jumps.

use core::ptr;

use crate::number::{NoRoom, Number, Sign};

/// Operands travel as separate arguments, so that they stay in registers across a jump.
#[inline(always)]
pub fn spread<S, const N: usize>(operands: [*const S; N]) -> [*const S; 3] {
    const { assert!(N <= 3) };
    let operand = |index: usize| operands.get(index).copied().unwrap_or(ptr::null());
    [operand(0), operand(1), operand(2)]
}

#[inline(always)]
pub fn gather<S, const N: usize>(spread: [*const S; 3]) -> [*const S; N] {
    *spread.first_chunk().unwrap_or(&[ptr::null(); N])
}

/// Returns `result`. If the compiler knew that, it would keep the pointer across each call to a
/// function that ends so, and none of those calls could be a jump.
#[inline(always)]
pub fn hand_back<D>(mut result: *mut D) -> *mut D {
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    #[allow(clippy::pointers_in_nomem_asm_block)]
    // SAFETY: there is no instruction.
    unsafe {
        core::arch::asm!("/* {} */", inout(reg) result, options(pure, nomem, nostack, preserves_flags));
    }
    result
}

/// `array::try_map`, unrolled.
#[inline(always)]
pub fn read_all<S, C, const N: usize>(
    operands: [*const S; N],
    read: impl Fn(*const S) -> Result<Number<C>, NoRoom>,
) -> Result<[Number<C>; N], NoRoom> {
    let mut numbers = [const { Number::Infinite(Sign::Positive) }; N];
    // Written out, since a loop would keep the numbers in memory. What is replaced needs no drop.
    macro_rules! read {
        ($($index:literal),*) => {$(
            if let (Some(slot), Some(&operand)) = (numbers.get_mut($index), operands.iter().nth($index)) {
                core::mem::forget(core::mem::replace(slot, read(operand)?));
            }
        )*};
    }
    read!(0, 1, 2);
    Ok(numbers)
}
