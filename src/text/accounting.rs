//! Amounts as accountants and banks write them: with a currency sign, and with parentheses or a sign on either side.

use super::lenient::{Lenient, MINUS_SIGN, scan_unsigned, trim};
use super::punctuation::Punctuation;
use crate::number::Sign;

const SIGNS: [(&str, Sign); 3] = [("-", Sign::Negative), ("+", Sign::Positive), (MINUS_SIGN, Sign::Negative)];

/// A currency's sign or code, which is empty if there is none. It cannot be taken for a part of the amount.
#[derive(Clone, Copy)]
pub struct Currency<'a>(&'a [u8]);

impl<'a> Currency<'a> {
    #[inline]
    pub fn new(name: &'a [u8], punctuation: &Punctuation<'_>) -> Option<Self> {
        let name = trim(name);
        let is_of_an_amount = |byte: &u8| byte.is_ascii_digit() || matches!(byte, b'+' | b'-' | b'(' | b')');
        let has_minus_sign = name.windows(MINUS_SIGN.len()).any(|part| part == MINUS_SIGN.as_bytes());
        let is_confusable =
            name.iter().any(is_of_an_amount) || has_minus_sign || name.starts_with(punctuation.point);
        (!is_confusable).then_some(Self(name))
    }
}

/// What stands on one side of the digits, in any order.
#[derive(Default)]
struct Affixes {
    has_currency: bool,
    has_parenthesis: bool,
    sign: Option<Sign>,
}

impl Affixes {
    /// `strip` takes a part off that side of a text.
    #[inline(always)]
    fn take<'a>(
        text: &mut &'a [u8],
        currency: &[u8],
        parenthesis: &[u8],
        strip: impl Fn(&'a [u8], &[u8]) -> Option<&'a [u8]>,
    ) -> Self {
        let mut found = Self::default();
        loop {
            *text = trim(text);
            if !found.has_currency
                && !currency.is_empty()
                && let Some(rest) = strip(text, currency)
            {
                (*text, found.has_currency) = (rest, true);
            } else if !found.has_parenthesis
                && let Some(rest) = strip(text, parenthesis)
            {
                (*text, found.has_parenthesis) = (rest, true);
            } else if found.sign.is_none()
                && let Some(signed) =
                    SIGNS.iter().find_map(|(mark, sign)| Some((strip(text, mark.as_bytes())?, Some(*sign))))
            {
                (*text, found.sign) = signed;
            } else {
                return found;
            }
        }
    }
}

/// The whole text must be one finite amount. It names the currency once at most, and its sign in one way at most.
#[inline]
pub fn scan_accounting<'a>(
    mut text: &'a [u8],
    punctuation: &Punctuation<'_>,
    Currency(currency): Currency<'_>,
) -> Option<Lenient<'a>> {
    let before = Affixes::take(&mut text, currency, b"(", |text, part| text.strip_prefix(part));
    let after = Affixes::take(&mut text, currency, b")", |text, part| text.strip_suffix(part));
    let sign = match (before.sign, after.sign, before.has_parenthesis, after.has_parenthesis) {
        (None, None, true, true) => Sign::Negative,
        (sign, None, false, false) | (None, sign, false, false) => sign.unwrap_or(Sign::Positive),
        _ => return None,
    };
    // In "75.-" the dash may stand for no cents, and in "Rs.50" the point may end an abbreviation.
    let is_ambiguous = after.sign.is_some() && text.ends_with(punctuation.point)
        || before.has_currency
            && currency.last().is_some_and(u8::is_ascii_alphabetic)
            && text.starts_with(punctuation.point);
    if is_ambiguous || before.has_currency && after.has_currency {
        return None;
    }
    scan_unsigned(sign, text, punctuation).map(Lenient::Finite)
}
