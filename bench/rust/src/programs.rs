//! What is timed: small programs whose calls depend on each other, and then single operations.

use std::fmt::Write;
use std::time::Duration;

use crate::types::Money;

const COUNT: usize = 4096;

pub const PROGRAMS: [&str; 8] =
    ["billing", "compound interest", "VWAP", "multiply-add", "sum", "sort", "load", "parse, add and print"];

pub const CALLS: [&str; 7] = ["add", "multiply", "divide", "round to cents", "compare", "parse", "print"];

/// The operands, and room for the results, so that a program allocates only what its numbers do.
pub struct Work<T> {
    texts: Vec<String>,
    amounts: Vec<T>,
    rates: Vec<T>,
    quantities: Vec<T>,
    products: Vec<T>,
    results: Vec<T>,
    output: String,
}

/// Marsaglia's xorshift, so that every type and every run gets the same operands.
pub fn random_words(mut state: u64) -> impl Iterator<Item = u64> {
    std::iter::repeat_with(move || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        state
    })
}

impl<T: Money> Work<T> {
    /// Amounts have 3 to 9 digits and two places, and one in four is negative. Rates are from 0.0001 to 1.9999.
    pub fn new() -> Self {
        let amount = |word: u64| {
            let least = 10u64.pow(2 + (word >> 48) as u32 % 7);
            let (sign, cents) = (if word >> 62 == 0 { "-" } else { "" }, least + word % (9 * least));
            format!("{sign}{}.{:02}", cents / 100, cents % 100)
        };
        let rate = |word: u64| T::read(&format!("{}.{:04}", word >> 63, 1 + word % 9999));
        let texts: Vec<String> = random_words(0x9e37_79b9_7f4a_7c15).take(COUNT).map(amount).collect();
        let amounts: Vec<T> = texts.iter().map(|text| T::read(text)).collect();
        let rates: Vec<T> = random_words(0x2545_f491_4f6c_dd1d).take(COUNT).map(rate).collect();
        let products = amounts.iter().zip(&rates).map(|(amount, rate)| amount.times(rate)).collect();
        let quantity = |word: u64| T::read(&(1 + word % 500).to_string());
        let quantities = random_words(0x1234_5678_9abc_def1).take(COUNT).map(quantity).collect();
        Self { texts, amounts, rates, quantities, products, results: Vec::new(), output: String::new() }
    }

    pub fn run(&mut self, program: &str) {
        let Self { texts, amounts, rates, quantities, products, results, output } = self;
        results.clear();
        output.clear();
        let (mut to_cents, mut total, zero) = (T::to_cents(), T::read("0.00"), T::read("0"));
        let priced = amounts.iter().zip(rates.iter());
        let neighbours = amounts.iter().zip(&amounts[1..]);
        match program {
            "billing" => {
                let tax_rate = T::read("0.0675");
                for (amount, rate) in priced {
                    let price = to_cents(&amount.times(rate));
                    total.accumulate(&price.plus(&to_cents(&price.times(&tax_rate))));
                }
            }
            "VWAP" => {
                for (prices, quantities) in amounts.chunks(16).zip(quantities.chunks(16)) {
                    let (mut value, mut volume) = (zero.clone(), zero.clone());
                    for (price, quantity) in prices.iter().zip(quantities) {
                        value.accumulate(&price.times(quantity));
                        volume.accumulate(quantity);
                    }
                    total.accumulate(&to_cents(&value.over(&volume)));
                }
            }
            "multiply-add" => priced.for_each(|(amount, rate)| total.accumulate(&amount.times(rate))),
            "load" => texts.iter().for_each(|text| total.accumulate(&T::read(text))),
            "sum" => amounts.iter().for_each(|amount| total.accumulate(amount)),
            "sort" => {
                results.extend_from_slice(amounts);
                results.sort_unstable_by(T::order);
            }
            "parse, add and print" => {
                for text in texts {
                    total.accumulate(&T::read(text));
                    writeln!(output, "{total}").unwrap();
                }
            }
            "compound interest" => {
                let periods = T::read("365");
                for (amount, rates) in amounts.iter().zip(rates.chunks(32)) {
                    let mut balance = amount.clone();
                    for rate in rates {
                        balance.accumulate(&to_cents(&balance.times(rate).over(&periods)));
                    }
                    total.accumulate(&balance);
                }
            }
            "add" => results.extend(neighbours.map(|(a, b)| a.plus(b))),
            "multiply" => results.extend(priced.map(|(amount, rate)| amount.times(rate))),
            "divide" => results.extend(priced.map(|(amount, rate)| amount.over(rate))),
            "round to cents" => results.extend(products.iter().map(to_cents)),
            "compare" => writeln!(output, "{}", neighbours.filter(|(a, b)| a < b).count()).unwrap(),
            "parse" => results.extend(texts.iter().map(|text| T::read(text))),
            "print" => amounts.iter().for_each(|amount| writeln!(output, "{amount}").unwrap()),
            _ => unreachable!("{program} is not among the names"),
        }
        results.push(total);
    }

    /// The last run's results in one library's type. Quotients are rounded to cents, since their lengths differ.
    pub fn answers(&self, program: &str) -> Vec<rdecimal::Decimal> {
        let mut to_cents = T::to_cents();
        let comparable = |result| if program == "divide" { to_cents(result) } else { T::clone(result) };
        let results = self.results.iter().map(comparable).map(|result| result.to_string());
        results.chain(self.output.lines().map(str::to_owned)).map(|text| text.parse().unwrap()).collect()
    }
}

/// The nanoseconds of a run for each of its operands.
pub fn per_item(time: Duration) -> f64 {
    time.as_nanos() as f64 / COUNT as f64
}
