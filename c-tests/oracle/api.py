"""The answers of the functions that decTest has no operation for, in the form that harness/api_call.h describes."""

import re
from collections.abc import Callable
from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

from .encodings import FORMATS, Format
from .numbers import MAX_EXPONENT, NAN, ZERO, Outcome, context_for, digits_of, evaluate, exponent_of, finite, fit
from .operands import parse, read_encoding, read_number
from .records import Answer, Case, Settings, quoted, unquoted

FAMILY_BITS = {"decSingle": 32, "decDouble": 64, "decQuad": 128, "decimal32": 32, "decimal64": 64, "decimal128": 128}
FUNCTION_NAME = re.compile(r"(decimal\d+|dec[A-Z][a-z]+)(.*)")
ROUNDINGS = ("ceiling", "up", "half_up", "half_even", "half_down", "down", "floor", "05up")
SPECIAL_EXPONENTS = {0x78000000: "Inf", 0x7C000000: "NaN", 0x7E000000: "sNaN"}
SIGN_BIT = -(2**31)
INVALID = frozenset({"Invalid_operation"})


class Silence(Enum):
    """Why the oracle names no answer."""

    DECNUMBER_DECIDES = auto()  # only the interface is in question, and there decNumber's answer is right
    UNDEFINED = auto()  # the input breaks a documented precondition, so anything but a fault will do


class Call(NamedTuple):
    form: Format  # decimal128 for the functions that have no format
    name: str
    settings: Settings
    operands: list[str]

    def number(self) -> Decimal:
        return read_number(self.operands[0])

    def format_settings(self) -> Settings:
        return self.form.settings(self.settings.rounding)

    def encoded(self, outcome: Outcome) -> Answer:
        return listing("ok", self.form.show(self.form.encode(outcome.value)), conditions=outcome.conditions)


Model = Callable[[Call], Answer | Silence]


def listing(*parts: object, conditions: frozenset[str] = frozenset()) -> Answer:
    return Answer(quoted(",".join(map(str, parts))), conditions)


def as_int32(value: int) -> int:
    return (value - SIGN_BIT) % 2**32 + SIGN_BIT


def unpacked(digits: str) -> str:
    return "x" + "".join(f"0{digit}" for digit in digits)


def exponent_code(value: Decimal) -> int:
    if value.is_finite():
        return exponent_of(value)
    return 0x78000000 if value.is_infinite() else 0x7E000000 if value.is_snan() else 0x7C000000


def assemble(call: Call, negative: bool, digits: str, exponent: int) -> Answer | Silence:
    """The functions that build an encoding from its parts do not check them."""
    form, special = call.form, SPECIAL_EXPONENTS.get(exponent)
    if not digits.isdecimal() or not (special or -form.bias <= exponent <= form.emax - form.precision + 1):
        return Silence.UNDEFINED
    if not special:
        return call.encoded(Outcome(finite(negative, digits, exponent)))
    if int(digits[0] if special != "Inf" else digits):
        return Silence.UNDEFINED
    return call.encoded(Outcome(Decimal(f"{'-' * negative}{special}{digits * (special != 'Inf')}")))


def bcd_digits(token: str) -> str:
    return "".join(str(byte) if byte < 10 else "?" for byte in bytes.fromhex(token[1:]))


def from_bcd(call: Call) -> Answer | Silence:
    exponent, digits, sign = call.operands
    return assemble(call, sign != "0", bcd_digits(digits), int(exponent))


def set_coefficient(call: Call) -> Answer | Silence:
    old, digits = call.number(), bcd_digits(call.operands[1])
    if old.is_infinite():
        return Silence.DECNUMBER_DECIDES
    return assemble(call, call.operands[2] != "0", digits, exponent_code(old))


def from_packed(call: Call) -> Answer | Silence:
    exponent, nibbles = int(call.operands[0]), call.operands[1][1:]
    digits, sign = nibbles[-1 - call.form.precision : -1], nibbles[-1]
    if call.name == "FromPackedChecked":
        answer = assemble(call, sign in "bd", digits, exponent)
        padded = nibbles[:-1] == digits.zfill(len(nibbles) - 1)
        return answer if padded and sign.isalpha() and answer is not Silence.UNDEFINED else Answer("NULL")
    ignored = {"Inf": len(digits), "NaN": 1, "sNaN": 1}.get(SPECIAL_EXPONENTS.get(exponent, ""), 0)
    return assemble(call, sign in "bd", digits[ignored:].zfill(len(digits)), exponent)


def to_parts(call: Call) -> Answer:
    value = call.number()
    sign, digits = SIGN_BIT * value.is_signed(), digits_of(value).zfill(call.form.precision)
    if call.name == "GetCoefficient":
        return listing(sign, unpacked(digits))
    packed = f"x{digits.zfill(call.form.precision | 1)}{'d' if sign else 'c'}"
    exponent = exponent_code(value)
    if value.is_infinite() and call.name == "ToBCD":
        exponent = infinity_code(call)
    return listing(sign, exponent, unpacked(digits) if call.name == "ToBCD" else packed)


def infinity_code(call: Call) -> int:
    """An infinity's code includes the encoding's next bit, which a canonical one has clear."""
    form, encoding = read_encoding(call.operands[0])
    return encoding >> form.bits - 32 & 0x7E000000


def set_exponent(call: Call) -> Answer | Silence:
    old, exponent = call.number(), int(call.operands[1])
    if exponent in SPECIAL_EXPONENTS or exponent > min(SPECIAL_EXPONENTS):
        return Silence.DECNUMBER_DECIDES if exponent in SPECIAL_EXPONENTS else Silence.UNDEFINED
    return call.encoded(fit(finite(old.is_signed(), digits_of(old), exponent), call.format_settings()))


def narrow(call: Call) -> Answer | Silence:
    value = call.number()
    if value.is_nan():
        return Silence.DECNUMBER_DECIDES
    return call.encoded(fit(value, call.format_settings()))


def to_integer(call: Call) -> Answer:
    value = call.number()
    if len(call.operands) == 1:
        outcome = Outcome(value if exponent_of(value) == 0 else NAN)
    else:
        outcome = evaluate("quantize", call.form.settings(ROUNDINGS[int(call.operands[1])]), value, ZERO)
    conditions = outcome.conditions & {"Inexact"} if call.name.endswith("Exact") else frozenset()
    low = 0 if "UInt" in call.name else SIGN_BIT
    if outcome.value.is_finite() and low <= outcome.value < low + 2**32:
        return listing(as_int32(int(outcome.value)), conditions=conditions)
    return listing(0, conditions=conditions | INVALID)


def set_bcd(call: Call) -> Answer:
    old = call.number()
    return listing("ok", finite(old.is_signed(), bcd_digits(call.operands[1]), exponent_of(old)))


def packed_to_number(call: Call) -> Answer:
    digits, sign, scale = call.operands[0][1:-1], call.operands[0][-1], int(call.operands[2])
    if digits.isdecimal() and sign.isalpha():
        value = finite(sign in "bd", digits, -scale)
        if abs(value.adjusted()) <= MAX_EXPONENT:
            return listing("ok", value)
    return listing("NULL", 0)


def is_canonical(call: Call) -> bool:
    return call.form.encode(call.number()) == read_encoding(call.operands[0])[1]


def predicate(test: Callable[[Decimal, Call], bool]) -> Model:
    return lambda call: listing(int(test(call.number(), call)))


def is_whole(value: Decimal) -> bool:
    return value.is_finite() and exponent_of(value) == 0


MODELS: dict[str, Model] = {
    "Canonical": lambda call: call.encoded(Outcome(call.number())),
    "Digits": lambda call: listing(len(digits_of(call.number()))),
    "FromBCD": from_bcd,
    "FromPacked": from_packed,
    "FromPackedChecked": from_packed,
    "FromString": lambda call: call.encoded(parse(unquoted(call.operands[0]), call.format_settings())),
    "FromWider": narrow,
    "GetCoefficient": to_parts,
    "IsCanonical": predicate(lambda _, call: is_canonical(call)),
    "IsFinite": predicate(lambda x, _: x.is_finite()),
    "IsInfinite": predicate(lambda x, _: x.is_infinite()),
    "IsInteger": predicate(lambda x, _: is_whole(x)),
    "IsLogical": predicate(lambda x, _: is_whole(x) and not x.is_signed() and set(digits_of(x)) <= set("01")),
    "IsNaN": predicate(lambda x, _: x.is_nan()),
    "IsNegative": predicate(lambda x, _: not x.is_nan() and x < 0),
    "IsNormal": predicate(lambda x, call: x.is_normal(context_for(call.settings))),
    "IsPositive": predicate(lambda x, _: not x.is_nan() and x > 0),
    "IsSignaling": predicate(lambda x, _: x.is_snan()),
    "IsSignalling": predicate(lambda x, _: x.is_snan()),
    "IsSigned": predicate(lambda x, _: x.is_signed()),
    "IsSubnormal": predicate(lambda x, call: x.is_subnormal(context_for(call.settings))),
    "IsZero": predicate(lambda x, _: x.is_zero()),
    "SetBCD": set_bcd,
    "SetCoefficient": set_coefficient,
    "SetExponent": set_exponent,
    "ToBCD": to_parts,
    "ToEngString": lambda call: listing("ok", call.number().to_eng_string()),
    "ToNumber": lambda call: listing("ok", call.number()),
    "ToPacked": to_parts,
    "ToString": lambda call: listing("ok", call.number()),
    **dict.fromkeys(("ToInt32", "ToUInt32", "ToInt32Exact", "ToUInt32Exact"), to_integer),
    # With DECEXTFLAG=0, decNumber takes an empty status for Rounded, whose bit is then 0.
    "decContextStatusToString": lambda call: (
        Silence.DECNUMBER_DECIDES if int(call.operands[0]) else listing("No status")
    ),
    "decPackedToNumber": packed_to_number,
}


def answer(case: Case) -> Answer | Silence:
    match = FUNCTION_NAME.fullmatch(case.operation)
    assert match, case.operation
    family, name = match.groups()
    model = MODELS.get(case.operation) or MODELS.get(name)
    call = Call(FORMATS[FAMILY_BITS.get(family, 128)], name, case.settings, case.operands)
    return model(call) if model else Silence.DECNUMBER_DECIDES
