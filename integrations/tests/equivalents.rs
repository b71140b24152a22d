//! Each row of docs/rust_decimal.md compiles in both crates, and gives what the page says.

#![allow(
    unused_imports,
    unused_variables,
    unused_mut,
    clippy::op_ref,
    reason = "every row has the same setting"
)]

use std::collections::HashSet;
use std::str::FromStr;

macro_rules! theirs {
    ($a:ident, $b:ident, $code:expr) => {{
        use rust_decimal::prelude::*;
        use rust_decimal::{Decimal, RoundingStrategy, dec};

        let (mut $a, $b) = (dec!(19.99), dec!(3));
        format!("{:?}", $code)
    }};
}

macro_rules! ours {
    ($a:ident, $b:ident, $code:expr) => {{
        use num_traits::{FromPrimitive, ToPrimitive};
        use rdecimal::{Amount as Decimal, Rounding, dec};

        let (mut $a, $b) = (dec!(19.99), dec!(3));
        format!("{:?}", $code)
    }};
}

#[test]
fn the_page_is_true() {
    let rows = include!(concat!(env!("OUT_DIR"), "/equivalents.rs"));
    assert!(rows.len() > 40);
    let wrong: Vec<_> = rows.iter().filter(|(_, results, stated)| results != stated).collect();
    assert!(wrong.is_empty(), "these lines of docs/rust_decimal.md give other results: {wrong:?}");
}
