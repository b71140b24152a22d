//! One case, through the public interface.

use std::collections::BTreeSet;

use rdecimal::{Context, Rounding};

use crate::reader::{Case, Token};
use crate::subject::{Skip, Subject};

/// A result as text, and the names of its conditions.
pub type Answer = (String, BTreeSet<String>);

/// The answer that the type gives, and the one that the case expects.
pub fn run<T: Subject>(case: &Case) -> Result<[Answer; 2], Skip> {
    if !case.directives.extended {
        return Err("the X3.274 subset, which only the C library has");
    }
    if case.directives.traps {
        return Err("a trap, which only the C library has");
    }
    if case.operation.starts_with("dec") {
        return Err("a call to a C function");
    }
    if T::IS_BID && case.operation.starts_with("remainder") && case.conditions.contains("division_impossible")
    {
        return Err("a remainder that IEEE 754 answers");
    }
    let mut context = T::context(&case.directives)?.with_rounding(rounding(&case.directives.rounding)?);
    let result = result(case, &mut context)?;
    let raised = context.conditions().to_string().to_lowercase();
    let raised = raised.split_terminator(", ").map(str::to_owned).collect();

    let expected = match case.result.around_hash() {
        Some(("", _)) if !T::IS_BID => case.result.text.to_lowercase(),
        Some(_) => operand::<T>(&case.result)?.to_hex()?,
        None if case.result.text == "?" => result.clone(),
        None => case.result.text.clone(),
    };
    let conditions = case.conditions.iter().filter(|name| !T::SILENT.contains(&name.as_str())).cloned();
    Ok([(result, raised), (expected, conditions.collect())])
}

fn rounding(name: &str) -> Result<Rounding, Skip> {
    Ok(match name {
        "ceiling" => Rounding::Ceiling,
        "up" => Rounding::Up,
        "half_up" => Rounding::HalfUp,
        "half_even" => Rounding::HalfEven,
        "half_down" => Rounding::HalfDown,
        "down" => Rounding::Down,
        "floor" => Rounding::Floor,
        "05up" => Rounding::ZeroFiveUp,
        "invalid" => return Err("a bad rounding mode, which Rounding cannot hold"),
        _ => panic!("unknown rounding mode {name}"),
    })
}

fn operand<T: Subject>(token: &Token) -> Result<T, Skip> {
    let parse = |text| T::widest().parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    match token.around_hash() {
        None => Ok(parse(&token.text)),
        Some(("", "")) => Err("a null reference, which Rust cannot pass"),
        Some(("", hex)) => T::from_hex(hex),
        Some((bits, text)) if bits.parse() == Ok(8 * size_of::<T>()) && !T::SILENT.is_empty() => {
            Ok(parse(text))
        }
        Some(_) => Err("an operand that is first put in another format"),
    }
}

/// Conversions alone read their operand in the case's context. The specification's result for bad text is a NaN.
fn convert<T: Subject>(token: &Token, context: &mut Context<T>) -> Result<T, Skip> {
    let text =
        if token.around_hash().is_some() { operand::<T>(token)?.to_string() } else { token.text.clone() };
    Ok(context.parse(&text).unwrap_or_else(|_| "NaN".parse().unwrap()))
}

fn result<T: Subject>(case: &Case, context: &mut Context<T>) -> Result<String, Skip> {
    let number = match case.operation.as_str() {
        "toeng" => return Ok(convert(&case.operands[0], context)?.to_engineering()),
        "tosci" | "apply" => convert(&case.operands[0], context)?,
        name => match (name, &case.operands.iter().map(operand).collect::<Result<Vec<T>, _>>()?[..]) {
            ("class", [a]) => return Ok(context.class(a).to_string()),
            (name, operands) => compute(name, operands, context),
        },
    };
    if case.result.around_hash().is_some() { number.to_hex() } else { Ok(number.to_string()) }
}

fn compute<T: Subject>(operation: &str, operands: &[T], context: &mut Context<T>) -> T {
    match (operation, operands) {
        ("abs", [a]) => context.abs(a),
        ("add", [a, b]) => context.add(a, b),
        ("and", [a, b]) => context.and(a, b),
        ("canonical", [a]) => context.canonical(a),
        ("compare", [a, b]) => {
            let result = context.compare(a, b);
            assert_eq!(a.partial_cmp(b), result.partial_cmp(&0.into()), "PartialOrd of {a} and {b}");
            result
        }
        ("comparesig", [a, b]) => context.compare_signal(a, b),
        ("comparetotal", [a, b]) => (context.compare_total(a, b) as i32).into(),
        ("comparetotmag", [a, b]) => (context.compare_total_mag(a, b) as i32).into(),
        ("copy", [a]) => context.copy(a),
        ("copyabs", [a]) => context.copy_abs(a),
        ("copynegate", [a]) => context.copy_negate(a),
        ("copysign", [a, b]) => context.copy_sign(a, b),
        ("divide", [a, b]) => context.div(a, b),
        ("divideint", [a, b]) => context.div_integer(a, b),
        ("exp", [a]) => context.exp(a),
        ("fma", [a, b, c]) => context.mul_add(a, b, c),
        ("invert", [a]) => context.invert(a),
        ("ln", [a]) => context.ln(a),
        ("log10", [a]) => context.log10(a),
        ("logb", [a]) => context.logb(a),
        ("max", [a, b]) => context.max(a, b),
        ("maxmag", [a, b]) => context.max_mag(a, b),
        ("min", [a, b]) => context.min(a, b),
        ("minmag", [a, b]) => context.min_mag(a, b),
        ("minus", [a]) => context.minus(a),
        ("multiply", [a, b]) => context.mul(a, b),
        ("nextminus", [a]) => context.next_minus(a),
        ("nextplus", [a]) => context.next_plus(a),
        ("nexttoward", [a, b]) => context.next_toward(a, b),
        ("or", [a, b]) => context.or(a, b),
        ("plus", [a]) => context.plus(a),
        ("power", [a, b]) => context.pow(a, b),
        ("quantize", [a, b]) => context.quantize(a, b),
        ("reduce", [a]) => context.reduce(a),
        ("remainder", [a, b]) => context.rem(a, b),
        ("remaindernear", [a, b]) => context.rem_near(a, b),
        ("rescale", [a, b]) => context.rescale(a, b),
        ("rotate", [a, b]) => context.rotate(a, b),
        ("samequantum", [a, b]) => i32::from(context.same_quantum(a, b)).into(),
        ("scaleb", [a, b]) => context.scaleb(a, b),
        ("shift", [a, b]) => context.shift(a, b),
        ("squareroot", [a]) => context.sqrt(a),
        ("subtract", [a, b]) => context.sub(a, b),
        ("tointegral", [a]) => context.round_to_integral_value(a),
        ("tointegralx", [a]) => context.round_to_integral_exact(a),
        ("trim", [a]) => a.trimmed(),
        ("xor", [a, b]) => context.xor(a, b),
        _ => panic!("unknown operation {operation} of {} operands", operands.len()),
    }
}
