//! A sink for text of any length, which needs no memory but a buffer on the stack.

use super::sink::Sink;

/// Gathers text, and passes it on whenever its buffer is full.
pub struct Pieces<F> {
    buffer: [u8; 64],
    length: usize,
    emit: F,
}

impl<F: FnMut(&[u8])> Pieces<F> {
    /// Passes to `emit` all that `print` appends.
    #[inline(always)]
    pub fn gather(emit: F, print: impl FnOnce(&mut Self)) {
        let mut pieces = Self { buffer: [0; _], length: 0, emit };
        print(&mut pieces);
        (pieces.emit)(&pieces.buffer[..pieces.length]);
    }

    #[inline]
    pub fn push(&mut self, byte: u8) {
        self.advance(1)[0] = byte;
    }
}

impl<F: FnMut(&[u8])> Sink for Pieces<F> {
    type Byte = u8;

    /// `count` is at most the buffer's length, so this sink is not for a coefficient that prints in bulk.
    #[inline]
    fn advance(&mut self, count: usize) -> &mut [u8] {
        if self.length + count > self.buffer.len() {
            (self.emit)(&self.buffer[..self.length]);
            self.length = 0;
        }
        self.length += count;
        &mut self.buffer[self.length - count..self.length]
    }

    #[inline]
    fn append<const SIZE: usize>(&mut self, bytes: [u8; SIZE], count: usize) {
        self.advance(count).copy_from_slice(&bytes[..count]);
    }

    fn append_zeros(&mut self, count: usize) {
        (0..count).for_each(|_| self.push(b'0'));
    }
}
