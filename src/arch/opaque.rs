//! Optimisation barriers that cost no instruction.

/// Passes a variable through an empty piece of assembly, on the processors where that is known to help.
macro_rules! conceal {
    ($variable:ident) => {
        #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
        let $variable = {
            let same;
            #[allow(clippy::pointers_in_nomem_asm_block)]
            // SAFETY: the template is a comment, so nothing is executed.
            unsafe {
                core::arch::asm!(
                    "/* {} */",
                    inout(reg) $variable => same,
                    options(pure, nomem, nostack, preserves_flags),
                );
            }
            same
        };
    };
}

/// Returns `pointer`, without letting the optimiser know that it is the same one.
///
/// If a function is known to return its argument, its callers keep their own copy across the call and return
/// that, which stops the call from being a tail call. Unlike `black_box`, this costs no instruction.
pub fn opaque<T>(pointer: *mut T) -> *mut T {
    conceal!(pointer);
    pointer
}

/// Returns `word`, without letting the optimiser know how it was made.
///
/// The optimiser turns a sum of many terms into one chain, in an order that may put the last to arrive first. Partial
/// sums that have passed through here stay apart.
pub fn opaque_word(word: u64) -> u64 {
    conceal!(word);
    word
}

/// Stops the optimiser from turning the branch that leads here into a conditional move.
pub fn keep_branch() {
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
    // SAFETY: the template is empty, so nothing is executed.
    unsafe {
        core::arch::asm!("", options(nomem, nostack, preserves_flags));
    }
}
