//! What `FromStr` refuses, and what it says.

use rdecimal::ParseErrorKind::{Empty, InvalidCharacter, Overflow, PayloadTooLong, Underflow, UnexpectedEnd};
use rdecimal::{Conditions, Context, Decimal64};

#[test]
fn an_error_of_syntax_names_the_first_byte_that_cannot_be_right() {
    let invalid = [
        (" 1", 0),
        ("1 ", 1),
        ("1_000", 1),
        ("--1", 1),
        ("1..", 2),
        (".e1", 1),
        ("e1", 0),
        ("1e+x", 3),
        ("1e1e", 3),
        ("1e1.5", 3),
        ("infinx", 5),
        ("Infinity0", 8),
        ("NaN1.", 4),
        ("12€", 2),
        ("1\0", 1),
    ];
    for_each_type!({
        let problem =
            |text: &str| text.parse::<D>().map_err(|error| (error.kind(), error.position())).unwrap_err();
        assert_eq!(problem(""), (Empty, Some(0)));
        for (text, position) in invalid {
            assert_eq!(problem(text), (InvalidCharacter, Some(position)), "{text}");
        }
        for text in ["-", ".", "+.", "1e", "1.5E-", "in", "infinit", "sNa"] {
            assert_eq!(problem(text), (UnexpectedEnd, Some(text.len())), "{text}");
        }
        assert_eq!(problem("1e99999999999999999999"), (Overflow, None));
        assert_eq!(problem("1e-99999999999999999999"), (Underflow, None));
    });
}

#[test]
fn a_fixed_type_rounds_but_refuses_what_is_out_of_range() {
    let parse = |text: &str| text.parse::<Decimal64>().map(|x| x.to_string()).map_err(|error| error.kind());
    assert_eq!(parse("1.2345678901234565"), Ok("1.234567890123456".into()));
    assert_eq!(parse("1E-398"), Ok("1E-398".into()));
    assert_eq!(parse("0E+999"), Ok("0E+369".into()));
    assert_eq!(parse("9.9999999999999995E+384"), Err(Overflow));
    assert_eq!(parse("1.5E-398"), Err(Underflow));
    assert_eq!(parse("NaN1234567890123456"), Err(PayloadTooLong));
}

#[test]
fn a_context_judges_each_text_by_itself() {
    let mut context = Context::<Decimal64>::default();
    assert_eq!(context.parse("x").unwrap_err().kind(), InvalidCharacter);
    assert_eq!(context.parse("1E+385"), Ok(Decimal64::INFINITY));
    assert_eq!(
        context.conditions(),
        Conditions::CONVERSION_SYNTAX | Conditions::OVERFLOW | Conditions::INEXACT
    );
}
