//! The decTest file format.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// The directives in force at a case.
#[derive(Clone)]
pub struct Directives {
    pub precision: i64,
    pub rounding: String,
    pub emax: i64,
    /// It is `-emax` unless a directive says otherwise.
    pub emin: Option<i64>,
    pub clamp: bool,
    pub extended: bool,
    pub traps: bool,
}

pub struct Case {
    pub id: String,
    /// In lower case, as the conditions are.
    pub operation: String,
    pub operands: Vec<Token>,
    pub result: Token,
    pub conditions: BTreeSet<String>,
    pub directives: Directives,
}

#[derive(Clone)]
pub struct Token {
    pub text: String,
    pub is_quoted: bool,
}

impl Token {
    /// What stands before and after the `#` of an encoding or a null reference.
    pub fn around_hash(&self) -> Option<(&str, &str)> {
        self.text.split_once('#').filter(|_| !self.is_quoted)
    }
}

fn tokens(line: &str) -> Vec<Token> {
    let (mut tokens, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() && !rest.starts_with("--") {
        let quote = rest.chars().next().filter(|first| matches!(first, '\'' | '"'));
        let (text, after) = match quote {
            Some(quote) => unquote(&rest[1..], quote),
            None => {
                let (text, after) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
                (text.to_owned(), after)
            }
        };
        tokens.push(Token { text, is_quoted: quote.is_some() });
        rest = after.trim_start();
    }
    tokens
}

/// The text up to the closing quote, in which a doubled quote stands for one, and what follows.
fn unquote(mut rest: &str, quote: char) -> (String, &str) {
    let mut text = String::new();
    loop {
        let (part, after) = rest.split_once(quote).expect("a quote is closed");
        text.push_str(part);
        let Some(after) = after.strip_prefix(quote) else { return (text, after) };
        text.push(quote);
        rest = after;
    }
}

pub fn read(path: &Path) -> Vec<Case> {
    let mut directives = Directives {
        precision: 0,
        rounding: String::new(),
        emax: 0,
        emin: None,
        clamp: false,
        extended: true,
        traps: false,
    };
    let mut cases = Vec::new();
    for line in String::from_utf8_lossy(&fs::read(path).expect("the file can be read")).lines() {
        match &tokens(line)[..] {
            [] => {}
            [keyword, value] if keyword.text.ends_with(':') => directives.set(&keyword.text, &value.text),
            [id, operation, rest @ ..] => {
                let arrow = rest.iter().position(|token| token.text == "->" && !token.is_quoted);
                let (operands, outcome) =
                    rest.split_at(arrow.unwrap_or_else(|| panic!("no arrow in {line}")));
                cases.push(Case {
                    id: id.text.clone(),
                    operation: operation.text.to_lowercase(),
                    operands: operands.to_vec(),
                    result: outcome[1].clone(),
                    conditions: outcome[2..].iter().map(|name| name.text.to_lowercase()).collect(),
                    directives: directives.clone(),
                });
            }
            _ => panic!("neither a directive nor a case: {line}"),
        }
    }
    cases
}

impl Directives {
    fn set(&mut self, keyword: &str, value: &str) {
        let integer = || value.parse::<i64>().expect("the directive has an integer");
        match keyword.to_lowercase().as_str() {
            "precision:" => self.precision = integer(),
            "rounding:" => self.rounding = value.to_lowercase(),
            "maxexponent:" => self.emax = integer(),
            "minexponent:" => self.emin = Some(integer()),
            "clamp:" => self.clamp = integer() != 0,
            "extended:" => self.extended = integer() != 0,
            "traps:" => self.traps = integer() != 0,
            // Every file is run by itself, so one that names others adds nothing.
            "version:" | "dectest:" => {}
            _ => panic!("unknown directive {keyword}"),
        }
    }
}
