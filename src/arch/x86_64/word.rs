//! Arithmetic on one and two words, for which the compiler would not choose the best instructions.

use core::arch::asm;

/// The quotient and remainder of `high * 2^64 + low` by `divisor`. The quotient must fit a word, which means
/// `high < divisor`.
///
/// Dividing a `u128` would call a library routine, since the compiler cannot know that the quotient fits.
pub fn div_wide(high: u64, low: u64, divisor: u64) -> (u64, u64) {
    debug_assert!(high < divisor);
    let (quotient, remainder);
    // SAFETY: `div` touches only these registers. If the quotient does not fit, the processor traps and no memory
    // is harmed. The block is not `pure`, so it is never moved ahead of the caller's check.
    unsafe {
        asm!(
            "div {divisor}",
            divisor = in(reg) divisor,
            inout("rax") low => quotient,
            inout("rdx") high => remainder,
            options(nomem, nostack),
        );
    }
    (quotient, remainder)
}

/// Multiplies into `rdx:rax`, adds that to the sum, and goes on with any further instruction. Quadratic methods
/// spend their time on this step, and the compiler's own code for it is twice as long because of moves.
macro_rules! accumulate {
    ($multiply:literal, $sum:expr, $a:expr, $b:expr $(, $carry:literal, $count:ident)?) => {{
        let (mut high, mut low) = (($sum >> 64) as u64, $sum as u64);
        // SAFETY: these instructions touch only the registers named.
        unsafe {
            asm!(
                concat!($multiply, " {b}"), "add {low}, rax", "adc {high}, rdx", $($carry, $count = inout(reg) $count,)?
                b = in(reg) $b, low = inout(reg) low, high = inout(reg) high, inout("rax") $a => _, out("rdx") _,
                options(pure, nomem, nostack),
            );
        }
        u128::from(high) << 64 | u128::from(low)
    }};
}

/// `sum + a * b`, which must not overflow.
pub fn mul_add(sum: u128, a: u64, b: u64) -> u128 {
    accumulate!("mul", sum, a, b)
}

/// [`mul_add`] for factors in two's complement.
pub fn signed_mul_add(sum: i128, a: u64, b: u64) -> i128 {
    accumulate!("imul", sum.cast_unsigned(), a, b).cast_signed()
}

/// `sum + a * b` modulo 2^128, and `overflows` plus the carry out of that sum.
pub fn mul_add_counting(sum: u128, overflows: u64, a: u64, b: u64) -> (u128, u64) {
    let mut count = overflows;
    (accumulate!("mul", sum, a, b, "adc {count}, 0", count), count)
}
