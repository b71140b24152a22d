//! A numeral in Rust's source, read as the program is compiled.

use crate::number::{Finite, Sign};

/// Panics, with a message for the programmer, unless the text is a decimal literal of up to 38 digits.
pub const fn scan_literal(mut text: &[u8]) -> Finite<u128> {
    let mut number = Finite { sign: Sign::Positive, exponent: 0, digits: 1, coefficient: 0 };
    let mut is_fraction = false;
    while let [byte, rest @ ..] = text {
        match *byte {
            b'-' => number.sign = Sign::Negative,
            b'_' | b' ' => {}
            b'.' => is_fraction = true,
            b'0'..=b'9' => {
                number.digits += (number.coefficient != 0) as i64;
                assert!(number.digits <= 38, "the literal has too many digits");
                number.coefficient = number.coefficient * 10 + (*byte - b'0') as u128;
                number.exponent -= is_fraction as i64;
            }
            b'e' | b'E' => {
                let power = scan_literal(if let [b'+', unsigned @ ..] = rest { unsigned } else { rest });
                assert!(power.digits <= 9, "the literal's exponent is out of range");
                number.exponent += power.sign.apply(power.coefficient as i64);
                break;
            }
            _ => panic!("this takes a decimal literal with no suffix and no quotes, such as 19.99"),
        }
        text = rest;
    }
    number
}
