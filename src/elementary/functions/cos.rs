//! The cosine.

use super::prelude::*;
use super::sin::Sin;

pub const COS: OfOne = OfOne(&Rule::new(cos, Symmetry::Even));

#[inline]
fn cos(x: &Input, search: &mut Search) -> Found {
    match x {
        Input::Finite(x) => search.find(&Sin { x, quarters: 1 }),
        Input::Zero { .. } => Ok(Value::ONE),
        _ => Ok(Value::UNDEFINED),
    }
}
