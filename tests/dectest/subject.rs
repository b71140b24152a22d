//! What running a case needs of each number type.

#[cfg(feature = "alloc")]
use rdecimal::Decimal;
use rdecimal::{Bid64, Bid128, Context, Decimal64, Decimal128, Number};

use crate::reader::Directives;

/// Why a case cannot be put to the Rust API.
pub type Skip = &'static str;

pub trait Subject: Number {
    /// The conditions that the type never raises.
    const SILENT: &[&str];

    /// Its coefficient is binary. So it has no redundant bits, and follows IEEE 754 where decNumber does not.
    const IS_BID: bool = false;

    /// The context of these directives, apart from the rounding mode.
    fn context(directives: &Directives) -> Result<Context<Self>, Skip>;

    /// The context in which an operand is read.
    fn widest() -> Context<Self>;

    fn from_hex(hex: &str) -> Result<Self, Skip>;

    fn to_hex(&self) -> Result<String, Skip>;

    fn trimmed(&self) -> Self;

    fn to_engineering(&self) -> String;
}

macro_rules! fixed_subject {
    ($type:ident, $dpd:ident, $word:ty, $is_bid:literal) => {
        impl Subject for $type {
            const IS_BID: bool = $is_bid;
            const SILENT: &[&str] = &["clamped", "rounded", "subnormal"];

            fn context(directives: &Directives) -> Result<Context<Self>, Skip> {
                let given = (directives.precision, directives.emax, directives.emin);
                let is_format = given == (Self::PRECISION.into(), Self::EMAX.into(), Some(Self::EMIN.into()));
                is_format.then(Context::default).ok_or("the directives are not the format's")
            }

            fn widest() -> Context<Self> {
                Context::default()
            }

            fn from_hex(hex: &str) -> Result<Self, Skip> {
                assert_eq!(hex.len(), 2 * size_of::<Self>(), "the encoding is of this format");
                Ok($dpd::from_bits(<$word>::from_str_radix(hex, 16).expect("the digits are hexadecimal"))
                    .into())
            }

            fn to_hex(&self) -> Result<String, Skip> {
                Ok(format!("#{:01$x}", $dpd::from(*self).to_bits(), 2 * size_of::<Self>()))
            }

            fn trimmed(&self) -> Self {
                self.trim()
            }

            fn to_engineering(&self) -> String {
                self.engineering().to_string()
            }
        }
    };
}

fixed_subject!(Bid64, Decimal64, u64, true);
fixed_subject!(Bid128, Decimal128, u128, true);
fixed_subject!(Decimal64, Decimal64, u64, false);
fixed_subject!(Decimal128, Decimal128, u128, false);

#[cfg(feature = "alloc")]
impl Subject for Decimal {
    const SILENT: &[&str] = &[];

    fn context(directives: &Directives) -> Result<Context, Skip> {
        let build = || -> Result<Context, Box<dyn std::error::Error>> {
            let (emin, emax) = (directives.emin.unwrap_or(-directives.emax), directives.emax);
            let context = Context::new(directives.precision.try_into()?)?.with_clamp(directives.clamp);
            Ok(context.with_exponent_limits(emin.try_into()?, emax.try_into()?)?)
        };
        build().map_err(|_| "a precision or an exponent limit that Context refuses")
    }

    fn widest() -> Context {
        Context::new(999_999_999)
            .and_then(|wide| wide.with_exponent_limits(-999_999_999, 999_999_999))
            .unwrap()
    }

    fn from_hex(hex: &str) -> Result<Self, Skip> {
        match hex.len() {
            16 => Decimal64::from_hex(hex).map(Self::from),
            32 => Decimal128::from_hex(hex).map(Self::from),
            _ => Err("a decimal32 encoding, for which there is no type"),
        }
    }

    fn to_hex(&self) -> Result<String, Skip> {
        Err("the result is an encoding, and Decimal has none")
    }

    fn trimmed(&self) -> Self {
        self.trim()
    }

    fn to_engineering(&self) -> String {
        self.engineering().to_string()
    }
}
