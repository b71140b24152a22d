//! Where a text stops being a numeral.

use super::parse::{Numeral, scan, scan_sign};

/// The length of the longest start of `text` that more text could make into a numeral.
pub fn viable_length(text: &[u8]) -> usize {
    let is_mark = |byte: &u8| byte.eq_ignore_ascii_case(&b'e');
    let rest = match scan(text) {
        Some((Numeral::Finite(_), rest @ [mark, after @ ..]))
            if is_mark(mark) && !text[..text.len() - rest.len()].iter().any(is_mark) =>
        {
            scan_sign(after).1
        }
        Some((Numeral::Finite(_) | Numeral::Nan { .. }, rest)) => rest,
        _ => {
            let unsigned = scan_sign(text).1;
            let shared = |word: &str| {
                word.bytes().zip(unsigned).take_while(|(a, b)| a.eq_ignore_ascii_case(b)).count()
            };
            &unsigned[[".", "infinity", "nan", "snan"].into_iter().map(shared).max().unwrap_or(0)..]
        }
    };
    text.len() - rest.len()
}
