//! Buffers of bytes that are to be filled. Every store is checked against the buffer's end.

use core::mem::MaybeUninit;

/// A cell of a buffer. Those of a C caller are uninitialised.
pub trait Byte: Copy {
    fn new(byte: u8) -> Self;
}

impl Byte for u8 {
    fn new(byte: u8) -> Self {
        byte
    }
}

impl Byte for MaybeUninit<u8> {
    fn new(byte: u8) -> Self {
        Self::new(byte)
    }
}

/// Stores all of `bytes`, or none if the buffer ends first.
pub fn put<B: Byte, const SIZE: usize>(buffer: &mut [B], at: usize, bytes: [u8; SIZE]) {
    if let Some(cells) = buffer.get_mut(at..at.wrapping_add(SIZE)).and_then(<[B]>::first_chunk_mut) {
        *cells = bytes.map(B::new);
    }
}

/// Stores as many of `bytes` as there are cells, and leaves the cells after them. `None` if that is not all.
pub fn fill_from<B: Byte>(cells: &mut &mut [B], bytes: &[u8]) -> Option<()> {
    bytes.iter().try_for_each(|&byte| cells.split_off_first_mut().map(|cell| *cell = B::new(byte)))
}
