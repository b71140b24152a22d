//! Numbers in JSON, and in a format that does not describe itself.

use rdecimal::Decimal64;
use serde_test::{Configure, Token, assert_de_tokens, assert_tokens};

use crate::number;

#[test]
fn json_keeps_the_digits_and_takes_numbers_too() {
    for_each_type!({
        let values: Vec<D> = serde_json::from_str(r#"["1.50", "-Inf", "1e3", -7, 12, 19.99]"#).unwrap();
        assert_eq!(
            serde_json::to_string(&values).unwrap(),
            r#"["1.50","-Infinity","1E+3","-7","12","19.99"]"#
        );
        assert_tokens(&number::<D>("1.50").compact(), &[Token::Str("1.50")]);
        assert_de_tokens(&D::from(3).readable(), &[Token::U8(3)]);
    });
}

#[test]
fn an_error_says_why() {
    let error = |json| serde_json::from_str::<Decimal64>(json).unwrap_err().to_string();
    assert!(error(r#""1,5""#).starts_with("invalid character at byte 1"));
    assert!(error("12345678901234567").starts_with("the number cannot be converted without rounding"));
    assert!(error("true").contains("expected a decimal number"));
}
