//! An approximation is rounded as `finalize` rounds a number that lies where it says.

use crate::arithmetic::{Answer, finalize};
use crate::context::{Conditions, Context, Rounding};
use crate::elementary::approximation::Approximation;
use crate::number::{Coefficient, Discarded, Finite, General, Number, Sign, Tail};

fn fields(answer: Answer<General>) -> (Sign, Option<(u64, i64, i64)>, Conditions) {
    let outcome = answer.expect("memory");
    let finite = match &outcome.number {
        Number::Finite(finite) => Some((finite.coefficient.low_word(), finite.digits, finite.exponent)),
        _ => None,
    };
    (outcome.number.sign(), finite, outcome.conditions)
}

#[test]
fn the_rest_counts_as_one_more_digit_would() {
    let rests = [(Discarded::NOTHING, 0), (Discarded::BELOW_HALF, 2), (Discarded::ABOVE_HALF, 7)];
    for mode in (0..Rounding::Unknown as u32).map(Rounding::from_code) {
        let context = Context::new(3, 9, -9, mode, false);
        for coefficient in [120, 123, 125, 999, 1230, 1235, 9995, 12_350] {
            for (exponent, negative) in (-16..10).flat_map(|exponent| [(exponent, false), (exponent, true)]) {
                for (rest, digit) in rests {
                    let mut approximation = Approximation::empty();
                    approximation.set(&[coefficient], exponent, rest).expect("room");
                    approximation.negative = negative;
                    let (word, last) = if digit == 0 {
                        (coefficient, exponent)
                    } else {
                        (10 * coefficient + digit, exponent - 1)
                    };
                    let value = Finite::new(Sign::new(negative), last, General::from_limb(word));
                    assert_eq!(
                        fields(approximation.round(&context)),
                        fields(finalize(value, Tail::Zero, &context)),
                        "{word}E{last} {mode:?}"
                    );
                }
            }
        }
    }
}
