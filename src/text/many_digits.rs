//! Ten digits or more with a point among them, a triple at a time and with no branch on where the point is.
//!
//! Each triple is one store of four bytes, whose last the next triple overwrites. Those wholly after the point go one
//! cell further on, and one that the point splits is mended at the end. After the leading triple come runs of fixed
//! length, from the top and from the bottom, which overlap so that few lengths need a loop.

use crate::encoding::triples::{self, PER_LIMB};
use crate::encoding::{Byte, Indexed, put};

/// At `128 + n`: whether `n` is positive. It is padded so that a cast to a byte can stand in for a bounds check.
static IS_POSITIVE: [bool; 256 + 3 * PER_LIMB] = {
    let mut table = [true; _];
    *table.first_chunk_mut().unwrap() = [false; 129];
    table
};

/// The most digits that need no loop: the leading triple and two long runs.
pub const LOOPLESS_DIGITS: i64 = 3 + 6 * PER_LIMB as i64;

/// Returns the length of the text, and may store to the cell after it. `places` is less than `digits`, and with none
/// there is no point. `most_digits` is a constant bound on `digits`, and `cells` has two more than they.
#[inline(always)]
pub fn print(
    coefficient: &impl Indexed,
    digits: usize,
    most_digits: i64,
    places: usize,
    cells: &mut [impl Byte],
) -> usize {
    let mut text = Text { coefficient, cells, digits, places, is_long: most_digits > LOOPLESS_DIGITS };
    let below_leading = triples::count(digits as i64).0 - 1;
    let in_leading = digits.wrapping_sub(3 * below_leading) % 4;
    if let Some(triple) = text.coefficient.ascii(below_leading, 1) {
        put(text.cells, 0, (triple(0) >> (24 - 8 * in_leading)).to_le_bytes());
    }
    if below_leading <= PER_LIMB {
        text.put_run::<3>(below_leading.wrapping_sub(3), in_leading);
        text.put_aligned_run::<3>(0);
    } else {
        text.put_run::<PER_LIMB>(below_leading - PER_LIMB, in_leading);
        if text.is_long {
            for run in (1..(below_leading - 1) / PER_LIMB).rev() {
                text.put_aligned_run::<PER_LIMB>(run);
            }
        }
        text.put_aligned_run::<PER_LIMB>(0);
    }
    text.put_point()
}

struct Text<'a, C, B> {
    coefficient: &'a C,
    cells: &'a mut [B],
    digits: usize,
    places: usize,
    /// Whether there may be more than [`LOOPLESS_DIGITS`].
    is_long: bool,
}

impl<C: Indexed, B: Byte> Text<'_, C, B> {
    /// Prints `COUNT` triples down to that at `lowest`. They start at the cell `start`, unless a point comes first.
    #[inline(always)]
    fn put_run<const COUNT: usize>(&mut self, lowest: usize, start: usize) {
        let Some(cells) = self.cells.get_mut(start..start.wrapping_add(3 * COUNT + 2)) else { return };
        // The triple at `index` is wholly after the point if `places - 3 * index - 2` is positive.
        let of_first =
            (self.places + 128 + 1).wrapping_sub(lowest.wrapping_add(COUNT).wrapping_mul(3)).cast_signed();
        let of_first = if self.is_long { of_first.clamp(0, u8::MAX.into()) } else { of_first };
        let is_after_point = &IS_POSITIVE[usize::from(of_first as u8)..];
        let Some(triple) = self.coefficient.ascii(lowest, COUNT) else { return };
        for index in 0..COUNT {
            let at = 3 * index + usize::from(is_after_point[3 * index]);
            put(cells, at, triple(COUNT - 1 - index).to_le_bytes());
        }
    }

    /// The run that has `below` others as long after it.
    fn put_aligned_run<const COUNT: usize>(&mut self, below: usize) {
        self.put_run::<COUNT>(COUNT * below, self.digits.wrapping_sub(3 * COUNT * (below + 1)));
    }

    /// The triple with the first digit after the point gets its last two digits where they belong after one. If the
    /// point does not split it they are there already, and if it splits those two it overwrites the first.
    #[inline(always)]
    fn put_point(self) -> usize {
        let has_point = usize::from(self.places > 0);
        let (length, index) = (self.digits + has_point, (self.places - has_point) as u32 / 3);
        if let Some(triple) = self.coefficient.ascii(index as usize, 1) {
            let at = (length as u32).wrapping_sub(3 * index + 2);
            put(self.cells, at as usize, ((triple(0) >> 8) as u16).to_le_bytes());
        }
        put(self.cells, self.digits.wrapping_sub(self.places), *b".");
        length
    }
}
