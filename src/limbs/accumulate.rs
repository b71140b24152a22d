//! Adding a product to a running sum, the step on which quadratic methods spend their time.
//!
//! On x86-64 each is written as instructions, since the compiler otherwise doubles their number with moves.

#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
use super::word::{halves, join};

/// Multiplies into `rdx:rax`, adds that to the sum, and goes on with any further instruction.
#[cfg(target_arch = "x86_64")]
macro_rules! accumulate {
    ($multiply:literal, $sum:expr, $a:expr, $b:expr $(, $carry:literal, $count:ident)?) => {{
        let (mut high, mut low) = halves($sum);
        // SAFETY: these instructions touch only the registers named.
        unsafe {
            core::arch::asm!(
                concat!($multiply, " {b}"), "add {low}, rax", "adc {high}, rdx", $($carry, $count = inout(reg) $count,)?
                b = in(reg) $b, low = inout(reg) low, high = inout(reg) high, inout("rax") $a => _, out("rdx") _,
                options(pure, nomem, nostack),
            );
        }
        join(high, low)
    }};
}

/// `sum + a * b`, which does not overflow.
#[inline(always)]
pub fn mul_add(sum: u128, a: u64, b: u64) -> u128 {
    cfg_select! {
        target_arch = "x86_64" => { accumulate!("mul", sum, a, b) }
        _ => { sum + u128::from(a) * u128::from(b) }
    }
}

/// [`mul_add`] for factors in two's complement.
#[inline(always)]
pub fn signed_mul_add(sum: i128, a: u64, b: u64) -> i128 {
    cfg_select! {
        target_arch = "x86_64" => { accumulate!("imul", sum.cast_unsigned(), a, b).cast_signed() }
        _ => { sum + i128::from(a.cast_signed()) * i128::from(b.cast_signed()) }
    }
}

/// [`mul_add`] with a count of the overflows.
#[inline(always)]
pub fn mul_add_counting(sum: u128, overflows: u64, a: u64, b: u64) -> (u128, u64) {
    cfg_select! {
        target_arch = "x86_64" => {
            let mut count = overflows;
            (accumulate!("mul", sum, a, b, "adc {count}, 0", count), count)
        }
        _ => {
            let (sum, overflowed) = sum.overflowing_add(u128::from(a) * u128::from(b));
            (sum, overflows + u64::from(overflowed))
        }
    }
}
