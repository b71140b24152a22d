//! An accumulator to and from bytes. They hold only what can still bear on a result, so equal sums have equal bytes.

use super::accumulator::{Accumulator, Contents};
use super::partial_sum::Bounded;
use super::stored_bytes::{self, Flags, State};
use crate::arithmetic::summation::Seen;
use crate::encoding::{Byte, fill_from};
use crate::limbs::carry_save::Cells;
use crate::limbs::word::split_base;
use crate::number::powers::{BASE, LIMB_DIGITS, power};
use crate::number::{Finite, Fixed, Nan, Sign};

impl Contents<'_> {
    #[inline]
    pub fn byte_count(&self) -> usize {
        stored_bytes::length(self.state().entries.count())
    }

    /// The buffer has [`Contents::byte_count`] cells.
    pub fn write_bytes(&self, mut buffer: &mut [impl Byte]) {
        stored_bytes::write(self.state(), &mut |piece| _ = fill_from(&mut buffer, piece));
    }

    #[cfg_attr(c_library, inline(never))]
    #[cfg_attr(not(c_library), inline)]
    fn state(&self) -> State<impl Iterator<Item = (i64, i64)>> {
        let Self { tally, total } = self;
        let (seen, top) = (tally.seen, total.balanced().last());
        let signs = |positive, negative| {
            when(Flags::POSITIVE, seen.contains(positive)) | when(Flags::NEGATIVE, seen.contains(negative))
        };
        let none = Cells::Sparse(&[]);
        let (flags, exponent, cells) = if seen.contains(Seen::LOST) {
            (Flags::LOST, 0, none)
        } else if seen.contains(Seen::NAN) {
            let Nan { payload, signaling } = &tally.nan;
            let kind = Flags::NAN
                | when(Flags::SIGNALING, *signaling)
                | when(Flags::INVALID, seen.contains(Seen::INVALID));
            (kind | flag_of(payload.sign), 0, Cells::dense(0, &payload.coefficient.0))
        } else if seen.contains(Seen::INVALID) {
            (Flags::INVALID, 0, none)
        } else if seen.intersects(Seen::INFINITE) {
            (Flags::INFINITE | signs(Seen::PLUS_INFINITY, Seen::MINUS_INFINITY), 0, none)
        } else if let Some((_, leading)) = top {
            (flag_of(Sign::new(leading < 0)), tally.exponent(), *total)
        } else {
            (signs(Seen::POSITIVE, Seen::NEGATIVE), tally.exponent(), none)
        };
        State { flags, exponent, entries: cells.balanced() }
    }
}

impl Accumulator {
    pub const MOST_BYTES: usize =
        stored_bytes::length((Self::HIGHEST_INDEX - Self::LOWEST_INDEX + 1) as usize);

    /// An empty accumulator takes the state that these bytes hold. If they hold none, the sum is invalid.
    #[inline]
    pub fn read_bytes(&mut self, bytes: &[u8]) -> bool {
        let is_good = bytes.len() <= Self::MOST_BYTES && self.load(bytes).is_some() && self.has_bytes(bytes);
        if !is_good {
            self.clear();
            self.invalidate();
        }
        is_good
    }

    #[inline]
    fn has_bytes(&self, bytes: &[u8]) -> bool {
        let mut rest = Some(bytes);
        stored_bytes::write(self.contents().state(), &mut |piece| {
            rest = rest.and_then(|rest| rest.strip_prefix(piece))
        });
        rest.is_some_and(<[u8]>::is_empty)
    }

    /// Refuses only what `has_bytes` would not notice, or the arithmetic could not take.
    #[inline]
    fn load(&mut self, bytes: &[u8]) -> Option<()> {
        let State { flags, exponent, entries } = stored_bytes::read(bytes)?;
        let mut payload = 0;
        for (index, limb) in entries {
            // The total is a multiple of 10^exponent.
            let zeros = (exponent - index * LIMB_DIGITS).max(0);
            if limb.unsigned_abs() >= BASE
                || zeros >= LIMB_DIGITS
                || !limb.unsigned_abs().is_multiple_of(power(zeros))
            {
                return None;
            }
            self.add_limb(index, limb);
            payload = i128::saturating_add(
                payload,
                i128::from(limb) * i128::from(if index == 0 { 1 } else { BASE }),
            );
        }
        let tally = &mut self.0.tally;
        tally.seen |= when(Seen::INVALID, flags.contains(Flags::INVALID))
            | when(Seen::LOST, flags.contains(Flags::LOST));
        for sign in [Sign::Positive, Sign::Negative].into_iter().filter(|&sign| flags.contains(flag_of(sign)))
        {
            if flags.contains(Flags::NAN) {
                let payload = u128::try_from(payload).ok().filter(|&payload| payload < PAYLOAD_LIMIT)?;
                let (high, low) = split_base(payload);
                let payload = Finite::new(sign, 0, Fixed([low, high]));
                tally.note_nan(Nan { signaling: flags.contains(Flags::SIGNALING), payload });
            } else if flags.contains(Flags::INFINITE) {
                tally.note_infinity(sign);
            } else {
                tally.note_finite(sign, exponent);
            }
        }
        (Bounded::LEAST_EXPONENT..=Bounded::GREATEST_ADJUSTED).contains(&exponent).then_some(())
    }
}

const PAYLOAD_LIMIT: u128 = 10u128.pow(Bounded::PAYLOAD_DIGITS as u32);

fn flag_of(sign: Sign) -> Flags {
    if sign.is_negative() { Flags::NEGATIVE } else { Flags::POSITIVE }
}

fn when<F: bitflags::Flags>(flags: F, is_set: bool) -> F {
    if is_set { flags } else { F::empty() }
}
