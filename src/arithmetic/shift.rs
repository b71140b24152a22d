//! shift and rotate, which move digits within a field as long as the precision.

use super::nan::propagate_nan;
use super::operation::{Answer, Operation, Outcome};
use super::restrictions;
use crate::context::Context;
use crate::number::{Finite, NoRoom, Number, Width};

#[derive(Clone, Copy)]
pub enum Move {
    Shift,
    Rotate,
}

/// The coefficient moved left by `places`, or right if that is negative, within `field` digits.
#[inline(always)]
fn shift<C: Width>(value: Finite<C>, places: i64, field: i64) -> Result<Finite<C>, NoRoom> {
    let exponent = value.exponent;
    let moved =
        if places < 0 { value.truncate(-places).0 } else { value.keep_last(field - places)?.pad(places)? };
    Ok(Finite { exponent, ..moved })
}

/// What leaves the field on one side comes back on the other.
#[inline(always)]
fn rotate<C: Width>(value: Finite<C>, places: i64, field: i64) -> Result<Finite<C>, NoRoom> {
    let left = if places < 0 { places + field } else { places };
    let returning = shift(value.try_clone()?, left - field, field)?;
    let staying = shift(value, left, field)?;
    let (coefficient, _) = staying.coefficient.add_or_subtract(&returning.coefficient, false)?;
    Ok(Finite::new(staying.sign, staying.exponent, coefficient))
}

impl Operation<2> for Move {
    #[inline(always)]
    fn apply<C: Width>(self, operands: [Number<C>; 2], context: &Context) -> Answer<C> {
        let field = context.precision();
        match operands {
            [value, Number::Finite(places)] if !value.is_nan() => {
                match (value, restrictions::count_operand(places, field)) {
                    (Number::Finite(value), Some(places)) => {
                        let value = value.keep_last(field)?;
                        Ok(Outcome::exact(match self {
                            Self::Shift => shift(value, places, field)?,
                            Self::Rotate => rotate(value, places, field)?,
                        }))
                    }
                    (infinite, Some(_)) => Ok(Outcome::infinite(infinite.sign())),
                    (_, None) => Ok(Outcome::invalid()),
                }
            }
            operands => propagate_nan(operands, context),
        }
    }
}
