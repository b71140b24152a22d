//! Where printed text goes. Every store is checked against the buffer's end.

use core::mem::{self, MaybeUninit};

/// A cell of a text buffer. Those of a C caller are uninitialised.
pub trait Byte: Copy {
    fn new(byte: u8) -> Self;
}

impl Byte for u8 {
    #[inline(always)]
    fn new(byte: u8) -> Self {
        byte
    }
}

impl Byte for MaybeUninit<u8> {
    #[inline(always)]
    fn new(byte: u8) -> Self {
        Self::new(byte)
    }
}

/// Stores all of `bytes`, or none if the buffer ends first.
#[inline(always)]
pub fn put<B: Byte, const SIZE: usize>(buffer: &mut [B], at: usize, bytes: [u8; SIZE]) {
    if let Some(cells) = buffer.get_mut(at..at.wrapping_add(SIZE)).and_then(<[B]>::first_chunk_mut) {
        *cells = bytes.map(B::new);
    }
}

/// Stores as many of `bytes` as there are cells, and leaves the cells after them. `None` if that is not all.
#[inline(always)]
pub fn fill_from<B: Byte>(cells: &mut &mut [B], bytes: &[u8]) -> Option<()> {
    bytes.iter().try_for_each(|&byte| cells.split_off_first_mut().map(|cell| *cell = B::new(byte)))
}

/// Receives a text piece by piece.
pub trait Sink {
    type Byte: Byte;

    /// Passes over `count` cells, and returns those that the buffer has for the caller to fill.
    fn advance(&mut self, count: usize) -> &mut [Self::Byte];

    /// Appends the first `count` of `bytes`. The others are overwritten by the rest of the text and one byte after
    /// it, which is C's NUL. So a sink may store them all at once.
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize);

    fn append_zeros(&mut self, count: usize);

    #[inline(always)]
    fn append_all<const SIZE: usize>(&mut self, bytes: &[u8; SIZE]) {
        self.append(*bytes, SIZE);
    }
}

/// The quickest sink, for a buffer with room for the text and one byte more. It drops any piece that does not fit.
pub struct Cursor<'a, B> {
    rest: &'a mut [B],
}

impl<'a, B: Byte> Cursor<'a, B> {
    #[inline(always)]
    pub fn new(buffer: &'a mut [B]) -> Self {
        Self { rest: buffer }
    }

    /// The cells after the text.
    #[inline(always)]
    pub fn unused(&self) -> usize {
        self.rest.len()
    }
}

impl<B: Byte> Sink for Cursor<'_, B> {
    type Byte = B;

    #[inline(always)]
    fn advance(&mut self, count: usize) -> &mut [B] {
        self.rest.split_off_mut(..count).unwrap_or_default()
    }

    #[inline(always)]
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize) {
        if let Some(cells) = self.rest.first_chunk_mut() {
            *cells = bytes.map(B::new);
            self.rest = &mut mem::take(&mut self.rest)[count.min(SIZE)..];
        }
    }

    /// Scientific and engineering notation need five at most, too few for a call to `memset`.
    #[inline(always)]
    fn append_zeros(&mut self, count: usize) {
        for left in (1..=count).rev().step_by(2) {
            self.append(*b"00", left.min(2));
        }
    }
}

/// As `snprintf` does, keeps what the buffer has room for and counts all of the text.
pub struct Truncating<'a, B> {
    buffer: &'a mut [B],
    length: usize,
}

impl<'a, B: Byte> Truncating<'a, B> {
    pub fn new(buffer: &'a mut [B]) -> Self {
        Self { buffer, length: 0 }
    }

    pub fn length(&self) -> usize {
        self.length
    }
}

impl<B: Byte> Sink for Truncating<'_, B> {
    type Byte = B;

    fn advance(&mut self, count: usize) -> &mut [B] {
        let start = self.length.min(self.buffer.len());
        self.length += count;
        let end = self.length.min(self.buffer.len());
        &mut self.buffer[start..end]
    }

    #[inline(never)]
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize) {
        for (cell, byte) in self.advance(count).iter_mut().zip(bytes) {
            *cell = B::new(byte);
        }
    }

    fn append_zeros(&mut self, count: usize) {
        self.advance(count).fill(B::new(b'0'));
    }
}
