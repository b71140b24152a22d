"""Reads a case's operands as the harness does."""

from decimal import Decimal

from . import numbers, subset
from .encodings import FORMATS, Format
from .numbers import WIDEST, Outcome
from .records import Settings, unquoted


def parse(text: str, settings: Settings) -> Outcome:
    return numbers.parse(text, settings) if settings.extended else subset.parse(text, settings)


def is_encoding(token: str) -> bool:
    return "#" in token and not token.startswith("'")


def read_encoding(token: str) -> tuple[Format, int]:
    bits, _, text = token.partition("#")
    if not bits:
        return FORMATS[4 * len(text)], int(text, 16)
    form = FORMATS[int(bits)]
    return form, form.encode(parse(text, form.settings()).value)


def read_number(token: str, settings: Settings = WIDEST) -> Decimal:
    if not is_encoding(token):
        return parse(unquoted(token), settings).value
    form, encoding = read_encoding(token)
    return form.decode(encoding)
