//! The arccosine.

use super::asin::Angle;
use super::pi::eighth_turns;
use super::prelude::*;

pub const ACOS: OfOne = OfOne(&Rule::new(acos, Symmetry::None));

#[inline]
fn acos(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => match x.against_one() {
            Ordering::Less => search.find(&Angle { side: x, is_cosine: true }),
            Ordering::Equal => eighth_turns(if x.negative { 4 } else { 0 }, search),
            Ordering::Greater => Ok(Value::UNDEFINED),
        },
        Input::Zero { .. } => eighth_turns(2, search),
        _ => Ok(Value::UNDEFINED),
    }
}
