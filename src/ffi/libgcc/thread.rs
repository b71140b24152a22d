//! The thread's rounding mode and exception flags. They stay libgcc's, so `__dfp_set_round` and its kin keep working.

use core::arch::asm;

use crate::context::{Conditions, Rounding};
use crate::dispatch::Environment;

/// The offset of a variable of libgcc's from the thread pointer. It is found by a TLS descriptor, whose call keeps the
/// integer registers, and which the linker turns into a constant in a program.
macro_rules! offset_of_variable {
    ($name:literal) => {{
        let offset: usize;
        // SAFETY: this is the ABI's sequence. Some versions of glibc fail to keep the vector registers.
        unsafe {
            asm!(
                concat!("leaq ", $name, "@TLSDESC(%rip), %rax; call *", $name, "@TLSCALL(%rax)"),
                out("rax") offset,
                out("xmm0") _, out("xmm1") _, out("xmm2") _, out("xmm3") _, out("xmm4") _, out("xmm5") _,
                out("xmm6") _, out("xmm7") _, out("xmm8") _, out("xmm9") _, out("xmm10") _, out("xmm11") _,
                out("xmm12") _, out("xmm13") _, out("xmm14") _, out("xmm15") _,
                options(att_syntax, pure, nomem),
            )
        };
        offset
    }};
}

/// In the order of libgcc's codes.
const MODES: [Rounding; 5] =
    [Rounding::HalfEven, Rounding::Floor, Rounding::Ceiling, Rounding::Down, Rounding::HalfUp];

const FLAGS: [(Conditions, u32); 5] = [
    (Conditions::INVALID, 0x01),
    (Conditions::DIVISION_BY_ZERO, 0x04),
    (Conditions::OVERFLOW, 0x08),
    (Conditions::UNDERFLOW, 0x10),
    (Conditions::INEXACT, 0x20),
];

/// x86's flag for a subnormal binary operand, which IEEE 754 does not have.
pub const DENORMAL_FLAG: u32 = 0x02;

#[derive(Clone, Copy)]
pub struct Thread;

impl Thread {
    #[inline(always)]
    pub fn set_flags(self, flags: u32) {
        let offset = offset_of_variable!("__bid_IDEC_glbflags");
        // SAFETY: the variable has 32 bits, and is this thread's.
        unsafe { asm!("or fs:[{}], {:e}", in(reg) offset, in(reg) flags, options(nostack)) }
    }
}

impl Environment for Thread {
    #[inline(always)]
    fn rounding_code(&self) -> u32 {
        let offset = offset_of_variable!("__bid_IDEC_glbround");
        let code: u32;
        // SAFETY: as in `set_flags`.
        unsafe {
            asm!("mov {:e}, fs:[{}]", lateout(reg) code, in(reg) offset, options(nostack, pure, readonly))
        };
        MODES.get(code as usize).copied().unwrap_or(Rounding::HalfEven) as u32
    }

    #[inline(always)]
    fn raise(self, conditions: Conditions) {
        if !conditions.is_empty() {
            let flags = FLAGS.map(|(any, flag)| flag * u32::from(conditions.intersects(any)));
            self.set_flags(flags.iter().sum());
        }
    }
}
