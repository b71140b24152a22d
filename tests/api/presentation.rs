//! Rounding to places, Python's formats, and lenient parsing.

use rdecimal::{Conditions, Context, Format, ParseErrorKind, Punctuation, Rounding};

use crate::number;

#[test]
fn rounding_and_formatting_follow_the_mode() {
    for_each_type!({
        let mut context = Context::<D>::default().with_rounding(Rounding::Floor);
        let shown = |text, spec: &str| context.format(&number(text), spec.parse().unwrap()).to_string();
        assert_eq!(shown("-1234.561", "€^+13,.2f"), "€€-1,234.57€€");
        assert_eq!(shown("1234.569", "012,.2f"), "0,001,234.56");
        assert_eq!(context.round(&number("-0.001"), 2).to_string(), "-0.01");
        assert!(context.conditions().contains(Conditions::INEXACT));
    });
}

#[test]
fn what_is_formatted_reads_back() {
    let french = Punctuation::new(",", "\u{202f}", &[3]).unwrap();
    let format = ",f".parse::<Format>().unwrap().with_punctuation(french);
    for_each_type!({
        let mut context = Context::<D>::default();
        let text = context.format(&number("-1234567.50"), format).to_string();
        assert_eq!(text, "-1\u{202f}234\u{202f}567,50");
        for typed in [&text, " \u{2212}1 234 567,50\r\n", "-1234567,50"] {
            assert_eq!(context.parse_lenient(typed, &french).unwrap().to_string(), "-1234567.50");
        }
        for typed in ["1234 567,50", "1.5", "0 123", "1 234E2", ""] {
            assert_eq!(context.parse_lenient(typed, &french).unwrap_err().kind(), ParseErrorKind::Malformed);
        }
        assert_eq!(context.conditions(), Conditions::CONVERSION_SYNTAX);
    });
}
