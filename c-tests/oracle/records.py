"""A case and its answers, as the harness sends them and as decTest writes them."""

import re
from typing import NamedTuple


class Settings(NamedTuple):
    precision: int
    rounding: str
    emax: int
    emin: int
    clamp: int = 0
    extended: int = 1
    traps: int = 0

    def directives(self, previous: "Settings | None") -> list[str]:
        keywords = ("precision", "rounding", "maxexponent", "minexponent", "clamp", "extended", "traps")
        # The standard format has no `traps:`, so it appears only once it is needed.
        before = previous or (None,) * 6 + (0,)
        return [f"{keyword}: {new}" for keyword, old, new in zip(keywords, before, self, strict=True) if old != new]


class Answer(NamedTuple):
    result: str
    conditions: frozenset[str] = frozenset()

    def __str__(self) -> str:
        return " ".join([self.result, *sorted(self.conditions)])


class Case(NamedTuple):
    id: str
    operation: str
    operands: list[str]  # as decTest tokens
    settings: Settings
    format_bits: int = 0  # 64 when decDouble's functions run the case, 0 when decNumber's do
    result_bits: int = 0  # 64 when the result is shown as an encoding of that size, 0 when as text
    in_bid: bool = False  # the rdecBid type of the format runs the case

    def question(self) -> str:
        return " ".join([self.id, self.operation, *self.operands])


def parse_record(fields: list[str]) -> tuple[Case, str, str]:
    """Returns the case, rdecimal's answer and decNumber's, which is empty if it was not asked."""
    case_id, operation, format_bits, result_bits, context, ours, theirs, *operands = fields
    precision, rounding, *others = context.split()
    settings = Settings(int(precision), rounding, *map(int, others))
    return Case(case_id, operation, operands, settings, int(format_bits), int(result_bits)), ours, theirs


def parse_answer(text: str) -> Answer | None:
    """None stands for a crash, a hang or another fault, which the harness describes in parentheses."""
    if text.startswith("("):
        return None
    end = text.rindex("'") + 1 if text.startswith("'") else len(text.partition(" ")[0])
    return Answer(text[:end], frozenset(text[end:].split()))


def unquoted(token: str) -> str:
    return token[1:-1].replace("''", "'") if token.startswith("'") else token


def quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'" if re.search("[ '\"#?:>]|^--|^$", text) else text
