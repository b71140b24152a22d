//! Numbers in real formats. `scripts/tests/test_rust_crate.py` has JSON with `arbitrary_precision`, a feature
//! that would change every test here.

use rdecimal::{Amount, Decimal64, Decimal128, Number, dec};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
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

const AMOUNTS: [&str; 9] =
    ["99999999999999.99", "19.90", "-0.00", "1E+3", "1.20E-7", "1E+300", "7", "-Infinity", "sNaN12"];

#[derive(Serialize, Deserialize)]
struct Usual<T> {
    a: T,
    b: Option<T>,
}

#[derive(Serialize, Deserialize)]
struct AsText<T: Number> {
    #[serde(with = "rdecimal::serde::text")]
    a: T,
    #[serde(with = "rdecimal::serde::text::option", default, skip_serializing_if = "Option::is_none")]
    b: Option<T>,
}

#[derive(Serialize, Deserialize)]
struct AsPlain<T: Number> {
    #[serde(with = "rdecimal::serde::plain")]
    a: T,
    #[serde(with = "rdecimal::serde::plain::option")]
    b: Option<T>,
}

fn from_csv<T: DeserializeOwned>(text: &str) -> csv::Result<T> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().next().unwrap()
}

/// What comes back from each format.
fn round_trips<T: Serialize + DeserializeOwned>(value: &T) -> [T; 4] {
    let (mut table, mut cbor) = (csv::Writer::from_writer(Vec::new()), Vec::new());
    table.serialize(value).unwrap();
    ciborium::into_writer(value, &mut cbor).unwrap();
    [
        from_csv(str::from_utf8(&table.into_inner().unwrap()).unwrap()).unwrap(),
        serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap(),
        quick_xml::de::from_str(&quick_xml::se::to_string(value).unwrap()).unwrap(),
        ciborium::from_reader(&cbor[..]).unwrap(),
    ]
}

fn comes_back_as_written<T: Number + Serialize + DeserializeOwned>(text: &str) {
    let (a, b) = (number::<T>(text), Some(number::<T>(text)));
    let expected = format!("{a} {b:?}");
    for Usual { a, b } in round_trips(&Usual { a: a.clone(), b: b.clone() }) {
        assert_eq!(format!("{a} {b:?}"), expected);
    }
    for AsText { a, b } in round_trips(&AsText { a, b }) {
        assert_eq!(format!("{a} {b:?}"), expected);
    }
}

#[test]
fn every_format_gives_back_the_same_digits() {
    for_each_type!({ AMOUNTS.into_iter().for_each(comes_back_as_written::<D>) });
    ["1E+400", "12345678901234567.89"].into_iter().for_each(comes_back_as_written::<Decimal128>);
    #[cfg(feature = "alloc")]
    comes_back_as_written::<rdecimal::Decimal>(&format!("0.{}", "7".repeat(5000)));
}

#[test]
fn plain_notation_has_no_exponent_and_keeps_the_value() {
    let json = |a, b: Option<&str>| {
        serde_json::to_string(&AsPlain::<Decimal64> { a: number(a), b: b.map(number) }).unwrap()
    };
    assert_eq!(json("1.2E+3", Some("-1.20E-7")), r#"{"a":"1200","b":"-0.000000120"}"#);
    assert_eq!(json("0E+2", None), r#"{"a":"0","b":null}"#);
    assert_eq!(json("-Inf", Some("NaN")), r#"{"a":"-Infinity","b":"NaN"}"#);
    let extreme = if cfg!(feature = "alloc") { 6000 } else { 4000 };
    let (a, b) = (number::<Decimal128>(&format!("7E+{extreme}")), Some(number(&format!("7E-{extreme}"))));
    for back in round_trips(&AsPlain { a, b }) {
        assert_eq!((back.a, back.b), (a, b));
    }
}

#[test]
fn an_option_may_be_empty() {
    assert!(from_csv::<AsText<Decimal64>>("a,b\n1,\n").unwrap().b.is_none());
    assert!(from_csv::<Usual<Decimal64>>("a,b\n1,\n").unwrap().b.is_none());
    for json in [r#"{"a":"1"}"#, r#"{"a":"1","b":null}"#] {
        assert!(serde_json::from_str::<AsText<Decimal64>>(json).unwrap().b.is_none());
    }
}

#[test]
fn text_is_exact_or_an_error() {
    #[derive(Deserialize)]
    struct Flattened {
        #[serde(flatten)]
        inner: AsText<Decimal64>,
    }
    let error = |csv| from_csv::<AsText<Decimal64>>(csv).err().unwrap().to_string();
    assert!(error("a\n0.12345678901234567\n").contains("without rounding"));
    assert!(error("a\n1E+400\n").contains("too large"));
    // To flatten a record, serde first has the format guess each field's type.
    assert!(from_csv::<Flattened>("a\n19.90\n").err().unwrap().to_string().contains("as text"));
    assert_eq!(serde_json::from_str::<Flattened>(r#"{"a":"19.90"}"#).unwrap().inner.a.to_string(), "19.90");
    assert!(from_csv::<Usual<Decimal64>>("a,b\n12345678901234567,\n").is_err());
    assert!(from_csv::<Usual<Decimal64>>("a,b\n1E+400,\n").is_err());
}

#[test]
fn an_element_gives_its_text_and_no_other_map_is_a_number() {
    let xml = |text| quick_xml::de::from_str::<Usual<Decimal128>>(text).map(|record| record.a.to_string());
    assert_eq!(xml(r#"<r><a currency="EUR">19.90</a></r>"#).unwrap(), "19.90");
    for bad in ["<r><a/></r>", "<r><a><b>1</b></a></r>", "<r><a>1<b/>2</a></r>"] {
        assert!(xml(bad).is_err(), "{bad}");
    }
    for bad in ["{}", r#"{"amount":"1"}"#, r#"{"$text":"1","$text":"2"}"#] {
        assert!(
            serde_json::from_str::<Decimal64>(bad).unwrap_err().to_string().contains("invalid type: map")
        );
    }
}

#[test]
fn a_float_is_read_as_its_own_type_prints_it() {
    for_each_type!({
        assert_de_tokens(&number::<D>("0.1").readable(), &[Token::F32(0.1)]);
        assert_de_tokens(&number::<D>("0.1").readable(), &[Token::F64(0.1)]);
    });
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Payment {
    exact: Amount,
    #[serde(with = "rdecimal::serde::numbers::option", default)]
    loose: Option<Amount>,
}

#[test]
fn an_amount_is_plain_text_in_every_format() {
    let payment = Payment { exact: dec!(12345678901234567890.10), loose: Some(dec!(1e-9)) };
    let json = serde_json::to_string(&payment).unwrap();
    assert_eq!(json, r#"{"exact":"12345678901234567890.10","loose":"0.000000001"}"#);
    assert_eq!(serde_json::from_str::<Payment>(&json).unwrap(), payment);
    assert_eq!(from_csv::<Payment>("exact,loose\n12345678901234567890.10,1e-9").unwrap(), payment);

    let (longest, mut bytes) = (Payment { exact: Amount::MAX, loose: Some(Amount::MIN) }, Vec::new());
    ciborium::into_writer(&longest, &mut bytes).unwrap();
    assert_eq!(ciborium::from_reader::<Payment, _>(&bytes[..]).unwrap(), longest);
}

#[test]
fn an_amount_refuses_a_nan_and_takes_a_number_only_if_asked() {
    let read = |json: &str| serde_json::from_str::<Payment>(json).map_err(|error| error.to_string());
    assert_eq!(read(r#"{"exact":"1","loose":19.90}"#).unwrap().loose, Some(dec!(19.9)));
    assert!(read(r#"{"exact":19.90}"#).unwrap_err().contains("expected a decimal number as text"));
    assert!(
        read(r#"{"exact":"0.12345678901234567890123456789012345"}"#)
            .unwrap_err()
            .contains("without rounding")
    );
    for json in [r#"{"exact":"NaN"}"#, r#"{"exact":"1","loose":"-Infinity"}"#] {
        assert!(read(json).unwrap_err().starts_with("an amount cannot be an infinity or a NaN"));
    }
}
