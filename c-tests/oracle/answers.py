"""The right answer to a case."""

from decimal import Decimal

from . import api, arithmetic, ieee, subset
from .encodings import FORMATS
from .numbers import WIDEST, Outcome, context_for
from .operands import is_encoding, parse, read_encoding, read_number
from .records import Answer, Case, unquoted

NUMBER_ONLY = frozenset({"Rounded", "Clamped", "Subnormal"})
CONVERSIONS = ("tosci", "toeng", "apply")
COPIES = ("copy", "copyabs", "copynegate", "copysign")

STATUS_BITS = {
    "Conversion_syntax": 0x1, "Division_by_zero": 0x2, "Division_impossible": 0x4, "Division_undefined": 0x8,
    "Insufficient_storage": 0x10, "Inexact": 0x20, "Invalid_context": 0x40, "Invalid_operation": 0x80,
    "Lost_digits": 0x100, "Overflow": 0x200, "Clamped": 0x400, "Rounded": 0x800, "Subnormal": 0x1000, "Underflow": 0x2000,
}  # fmt: skip
# With DECEXTFLAG=0.
IEEE_STATUS_BITS = {
    "Inexact": 0x1,
    "Division_by_zero": 0x2,
    "Underflow": 0x4,
    "Overflow": 0x8,
    "Invalid_operation": 0x10,
}
KINDS_OF_INVALID = {
    "Conversion_syntax", "Division_impossible", "Division_undefined", "Insufficient_storage", "Invalid_context",
}  # fmt: skip


def as_ieee_flags(conditions: frozenset[str]) -> frozenset[str]:
    merged = {"Invalid_operation" if name in KINDS_OF_INVALID else name for name in conditions}
    return frozenset(merged & IEEE_STATUS_BITS.keys())


def operand_values(case: Case) -> list[Decimal]:
    settings = case.settings if case.format_bits else WIDEST._replace(extended=case.settings.extended)
    return [read_number(token, settings) for token in case.operands]


def outcome_of(case: Case) -> Outcome:
    if case.operation in CONVERSIONS:
        token = case.operands[0]
        return parse(str(read_number(token)) if is_encoding(token) else unquoted(token), case.settings)
    if case.in_bid:
        return ieee.calculate(case.operation, case.settings, operand_values(case))
    calculate = arithmetic.calculate if case.settings.extended else subset.calculate
    outcome = calculate(case.operation, case.settings, operand_values(case))
    if case.format_bits and case.operation in ("plus", "minus") and outcome.value.is_zero():
        return Outcome(outcome.value.copy_abs(), outcome.conditions)
    return outcome


def operation_answer(case: Case) -> Answer:
    if case.operation == "class":
        return Answer(context_for(case.settings).number_class(*operand_values(case)))
    value, conditions = outcome_of(case)
    if not case.result_bits:
        return Answer(value.to_eng_string() if case.operation == "toeng" else str(value), conditions)
    form = FORMATS[case.result_bits]
    encoding = form.encode(value)
    if case.format_bits and case.operation in COPIES and is_encoding(case.operands[0]):
        # A copy changes no bit but the sign.
        encoding = encoding >> form.bits - 1 << form.bits - 1 | read_encoding(case.operands[0])[1] % (
            1 << form.bits - 1
        )
    return Answer(form.show(encoding), conditions)


def right_answer(case: Case, extended_flags: bool = True) -> Answer | api.Silence:
    direct_call = case.operation.startswith("dec")
    answer = api.answer(case) if direct_call else operation_answer(case)
    if isinstance(answer, api.Silence):
        return answer
    conditions = answer.conditions if extended_flags else as_ieee_flags(answer.conditions)
    if case.format_bits or case.operation.startswith(("decSingle", "decDouble", "decQuad")):
        return Answer(answer.result, conditions - NUMBER_ONLY)
    bits = STATUS_BITS if extended_flags else IEEE_STATUS_BITS
    # decNumberToIntegralValue sets its one condition without a trap.
    if case.operation != "tointegral" and any(bits[name] & case.settings.traps for name in conditions):
        conditions |= {"Trapped"}
    return Answer(answer.result, conditions)
