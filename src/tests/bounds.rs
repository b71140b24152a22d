//! The C layer's safe functions give no more memory than a caller has promised, whatever they are asked for.

use super::samples::Struct;
use crate::context::{Context, Rounding};
use crate::dispatch::UnitDestination;
use crate::encoding::Operand;
use crate::ffi::context::{Set, decContext};
use crate::ffi::number::decNumber;
use crate::ffi::number_type::CResult;
use crate::ffi::pointer::{Argument, In};
use crate::ffi::text::room_for;
use crate::number::{Finite, Sign};
use crate::text::Notation;

fn with_header(number: &mut Struct, digits: i32, exponent: i32) -> In<decNumber> {
    let number = number.pointer();
    // SAFETY: the struct is a whole decNumber, and outlives each test's use of it.
    unsafe {
        ((*number).digits, (*number).exponent, (*number).bits) = (digits, exponent, 0);
        number.cast_const().wrap()
    }
}

#[test]
fn a_view_has_one_unit_where_the_header_names_none() {
    let mut number = Struct::blank();
    for digits in [0, -1, -1000, i32::MIN] {
        let operand = with_header(&mut number, digits, 0);
        let view = operand.view_finite();
        assert_eq!((view.digits, view.coefficient.as_slice().len()), (1, 1));
        for most in [3, 9, 18, 90, 1080] {
            assert_eq!(operand.view_within(most).coefficient.as_slice().len(), 1);
            assert!(!Operand::fit([operand], most));
        }
    }
}

#[test]
fn a_text_has_just_its_documented_room() {
    let mut number = Struct::blank();
    for (digits, exponent, notation, room) in [
        (5, -2, Notation::Scientific, 19),
        (5, 999_999_995, Notation::Scientific, 19),
        (5, -1_000_000_004, Notation::Scientific, 20),
        (1, 0, Notation::Scientific, 15),
        (1, 0, Notation::Engineering, 17),
    ] {
        assert_eq!(room_for(with_header(&mut number, digits, exponent), notation), room);
    }
}

#[test]
fn a_result_has_no_cells_beyond_the_precision() {
    let (mut number, mut context) = (Struct::blank(), Context::new(9, 99, -99, Rounding::HalfEven, false));
    // SAFETY: the two contexts have one layout, and the struct has room for nine digits.
    let mut result: CResult<decNumber> = unsafe {
        CResult::new(number.pointer().wrap(), Set::new((&raw mut context).cast::<decContext>().wrap()))
    };
    let has_cells = [-1, 0, 1, 9, 10, i64::MAX].map(|digits| {
        result.unit_cells(Finite { sign: Sign::Positive, exponent: 0, digits, coefficient: () }).is_some()
    });
    assert_eq!(has_cells, [false, false, true, true, false, false]);
}
