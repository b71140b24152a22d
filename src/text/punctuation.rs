//! A locale's decimal point, and how it groups the digits before that.

/// As in C's `struct lconv`. The point and the separator can be told from each other, and from any part of a numeral.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Punctuation<'a> {
    pub point: &'a [u8],
    pub separator: &'a [u8],
    /// The sizes of the groups, from the point. The last repeats, unless it is `NO_MORE_GROUPS` or above.
    pub grouping: &'a [u8],
}

/// `CHAR_MAX` where `char` is signed.
const NO_MORE_GROUPS: u8 = 127;

impl<'a> Punctuation<'a> {
    /// `1,234,567.89`
    pub const ENGLISH: Self = Self { point: b".", separator: b",", grouping: &[3] };

    #[inline(never)]
    pub fn new(point: &'a [u8], separator: &'a [u8], grouping: &'a [u8]) -> Option<Self> {
        let is_of_a_numeral = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-');
        let are_confusable = !separator.is_empty() && point.iter().zip(separator).all(|(a, b)| a == b);
        let is_valid =
            !point.is_empty() && !are_confusable && !point.iter().chain(separator).any(is_of_a_numeral);
        is_valid.then_some(Self {
            point,
            separator,
            grouping: if separator.is_empty() { &[] } else { grouping },
        })
    }

    pub const fn ungrouped(self) -> Self {
        Self { grouping: &[], ..self }
    }

    /// Those that are listed. One that ends the grouping is greater than any count.
    fn sizes(&self) -> impl Iterator<Item = i64> {
        let listed = self.grouping.iter().take_while(|&&size| size != 0);
        listed.map(|&size| if size < NO_MORE_GROUPS { size.into() } else { i64::MAX })
    }

    /// For an integer of so many digits: how many separators it has, and how many digits follow the first of them.
    #[inline(never)]
    pub fn groups(&self, digits: i64) -> (i64, i64) {
        let (mut separators, mut after, mut repeated) = (0, 0, None);
        for size in self.sizes() {
            if digits - after <= size {
                return (separators, after);
            }
            (separators, after, repeated) = (separators + 1, after + size, Some(size));
        }
        let Some(size) = repeated else { return (0, 0) };
        let more = (digits - after - 1) / size;
        (separators + more, after + more * size)
    }

    /// For an integer of so many digits: how many follow each of its groups, from the first. The last has none after it.
    pub fn group_ends(&self, digits: i64) -> impl Iterator<Item = i64> {
        let (separators, mut after) = self.groups(digits);
        let listed = &self.grouping[..self.sizes().count()];
        (0..=separators).rev().map(move |later| {
            let end = after;
            let next_size = listed[..later.min(listed.len() as i64) as usize].last();
            after -= next_size.map_or(0, |&size| i64::from(size));
            end
        })
    }

    /// The fewest digits that take up a width, together with separators that are so wide. An integer never starts
    /// with a separator, so they may take up more.
    pub fn digits_to_fill(&self, width: i64, separator: i64) -> i64 {
        let (mut digits, mut left, mut repeated) = (0, width, None);
        for size in self.sizes() {
            if left <= size {
                return digits + left.max(1);
            }
            (digits, left, repeated) = (digits + size, left - size - separator, Some(size));
        }
        let Some(size) = repeated else { return width };
        let more = (left + separator - 1) / (size + separator);
        digits + more * size + (left - more * (size + separator)).max(1)
    }
}
