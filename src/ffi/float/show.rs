//! `Show`, the library's only output.

use core::ffi::c_char;

use crate::encoding::dpd::Dpd;

/// Prints the tag, the encoding in groups of 32 bits from the top, and the number's text.
pub unsafe fn show<const BITS: u32>(value: Dpd<BITS>, tag: *const c_char, text: *const c_char) {
    const GROUP: usize = 9;
    let mut hex = [0u8; 4 * GROUP + 1];
    for (group, word) in hex.chunks_mut(GROUP).zip((0..BITS / 32).rev()) {
        libc::snprintf(group.as_mut_ptr().cast(), GROUP, c"%08x".as_ptr(), (value.0 >> (32 * word)) as u32);
        group[GROUP - 1] = b' ';
    }
    libc::printf(c">%s> %s [big-endian]  %s\n".as_ptr(), tag, hex.as_ptr(), text);
}
