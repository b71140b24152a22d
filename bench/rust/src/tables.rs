//! Jobs on tables: amounts as the keys of a `HashMap`, and sums by group.

use std::collections::HashMap;
use std::hash::Hash;
use std::hint::black_box;
use std::ops::AddAssign;
use std::time::Instant;

use rdecimal::{Amount, Bid128, Context, GroupSum};
use rust_decimal::Decimal;

use crate::TIME_FOR_A_PROGRAM;
use crate::programs::random_words;

const ROWS: usize = 1_000_000;
const GROUPS: usize = 100_000;
const PRICE_LEVELS: u64 = 2000;

type Job<'a> = Box<dyn FnMut() + 'a>;

/// An order book's depth at each price.
fn count<T: Copy + Eq + Hash>(prices: &[T]) -> Job<'_> {
    Box::new(move || {
        let mut depths = HashMap::new();
        prices.iter().for_each(|&price| *depths.entry(price).or_insert(0) += 1);
        assert_eq!(depths.len() as u64, PRICE_LEVELS);
    })
}

fn add<'a, T: Copy + Default + AddAssign>(values: &'a [T], groups: &'a [u32]) -> Job<'a> {
    Box::new(move || {
        let mut totals = vec![T::default(); GROUPS];
        values.iter().zip(groups).for_each(|(&value, &group)| totals[group as usize] += value);
        black_box(totals);
    })
}

fn sum_by_group<'a>(values: &'a [Amount], groups: &'a [u32]) -> Job<'a> {
    Box::new(move || {
        let (mut sums, mut context) = (vec![GroupSum::new(); GROUPS], Context::<Bid128>::default());
        GroupSum::add_column(&mut sums, values, Some(groups), None).unwrap();
        black_box(sums.iter().map(|sum| context.group_total(sum)).collect::<Vec<_>>());
    })
}

/// The best nanoseconds for a row, of jobs that take turns.
fn race(mut jobs: [Job<'_>; 2]) -> [f64; 2] {
    let (mut best, began) = ([f64::INFINITY; 2], Instant::now());
    while began.elapsed() < TIME_FOR_A_PROGRAM {
        for (job, best) in jobs.iter_mut().zip(&mut best) {
            let start = Instant::now();
            job();
            *best = best.min(start.elapsed().as_nanos() as f64 / ROWS as f64);
        }
    }
    best
}

pub fn print(only: &str) {
    // A price comes with two to four places.
    let price = |word: u64| {
        (
            (10_000 + word % PRICE_LEVELS * 5) as i64 * 10i64.pow((word >> 32) as u32 % 3),
            2 + (word >> 32) as u32 % 3,
        )
    };
    let cents = |word: u64| {
        ((word % 10u64.pow(3 + (word >> 48) as u32 % 7)) as i64 * if word >> 62 == 0 { -1 } else { 1 }, 2)
    };
    let both = |parts: &dyn Fn(u64) -> (i64, u32)| -> (Vec<Amount>, Vec<Decimal>) {
        let each = |(digits, places)| (Amount::new(digits, places as i32), Decimal::new(digits, places));
        random_words(1).take(ROWS).map(parts).map(each).unzip()
    };
    let ((prices, their_prices), (values, their_values)) = (both(&price), both(&cents));
    let groups: Vec<u32> = random_words(2).take(ROWS).map(|word| (word % GROUPS as u64) as u32).collect();

    let rows = [
        ("`Amount` as a `HashMap` key", "rust_decimal", [count(&prices), count(&their_prices)]),
        (
            "`GroupSum` in a table",
            "a loop of `+=` on `Amount`",
            [sum_by_group(&values, &groups), add(&values, &groups)],
        ),
        (
            "`GroupSum` in a table",
            "the same on rust_decimal",
            [sum_by_group(&values, &groups), add(&their_values, &groups)],
        ),
    ];
    println!("\n| Job | ns a row | Rival | Its time, divided by ours |\n| --- | ---: | --- | ---: |");
    for (name, rival, jobs) in rows.into_iter().filter(|(name, ..)| name.contains(only)) {
        let [ours, theirs] = race(jobs);
        println!("| {name} | {ours:.1} | {rival} | {:.2} |", theirs / ours);
    }
}
