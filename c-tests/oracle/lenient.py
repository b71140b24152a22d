"""What ParseLenient and ParseAccounting accept."""

import re
from itertools import chain, repeat

from .formatting import END_OF_GROUPING, Style
from .numbers import Outcome, failure, parse
from .records import Settings

SPACES = " \u00a0\u2009\u202f"
APOSTROPHES = "'\u2019"
DIRECTION_MARKS = "\u200e\u200f\u061c"
BLANKS = SPACES + DIRECTION_MARKS + "\t\n\v\f\r\u2007\u3000\ufeff"
SIGNS = {"+": "+", "-": "-", "\u2212": "-"}


def separators(style: Style) -> list[str]:
    """The separator, and whatever stands for it unless that is the point."""
    alike = next((marks for marks in (SPACES, APOSTROPHES) if style.separator in set(marks)), [style.separator])
    return [mark for mark in alike if mark != style.point]


def is_well_grouped(groups: list[str], grouping: bytes) -> bool:
    sizes = chain(grouping, repeat(grouping[-1] if grouping else END_OF_GROUPING))
    for group, size in zip(reversed(groups[1:]), sizes):
        if len(group) != size or size >= END_OF_GROUPING:
            return False
    last_size = next(sizes)
    return bool(groups[0]) and (len(groups[0]) <= last_size or last_size >= END_OF_GROUPING)


def plain_numeral(text: str, style: Style) -> str | None:
    """The same number for FromString, which is left to judge all but the blanks, the sign and the marks."""
    text = text.strip(BLANKS)
    sign = SIGNS.get(text[:1], "")
    separator = "|".join(map(re.escape, separators(style))) or "(?!)"
    parts = re.fullmatch(
        rf"(?P<integer>(\d|{separator})*)({re.escape(style.point)}(?P<fraction>\d*))?(?P<rest>[a-z][-+a-z\d]*)?",
        text[len(sign) :].lstrip(DIRECTION_MARKS),
        re.ASCII | re.IGNORECASE,
    )
    if not parts:
        return None
    groups = re.split(separator, parts["integer"])
    if len(groups) > 1 and (parts["rest"] or groups[0].startswith("0") or not is_well_grouped(groups, style.grouping)):
        return None
    fraction = "" if parts["fraction"] is None else f".{parts['fraction']}"
    return sign + "".join(groups) + fraction + (parts["rest"] or "")


def parse_leniently(text: bytes, style: Style, settings: Settings) -> Outcome:
    if not style.is_valid():
        return failure()
    numeral = plain_numeral(text.decode(errors="surrogateescape"), style)
    return failure("Conversion_syntax") if numeral is None else parse(numeral, settings)


def accounting_numeral(text: str, currency: str, style: Style) -> str | None:
    affix = "|".join(map(re.escape, filter(None, [currency, *SIGNS, *"()", *BLANKS])))
    parts = re.fullmatch(rf"((?:{affix})*)(.*?)((?:{affix})*)", text, re.DOTALL)
    assert parts
    before, after = ([each for each in re.findall(affix, side) if each not in BLANKS] for side in parts.group(1, 3))
    leading, trailing = (
        "".join(SIGNS.get(each, each) for each in side if each != currency) for side in (before, after)
    )
    sign = {("", ""): "", ("(", ")"): "-", ("-", ""): "-", ("", "-"): "-", ("+", ""): "", ("", "+"): ""}.get(
        (leading, trailing)
    )
    digits = parts[2]
    is_dash_for_cents = trailing in ("+", "-") and digits.endswith(style.point)
    is_abbreviated = currency in before and re.search("[A-Za-z]$", currency) and digits.startswith(style.point)
    if sign is None or (before + after).count(currency) > 1 or is_dash_for_cents or is_abbreviated:
        return None
    numeral = plain_numeral(digits, style)
    return sign + numeral if numeral and not numeral[0].isalpha() else None


def parse_accounting(text: bytes, currency: str, style: Style, settings: Settings) -> Outcome:
    currency = currency.strip(BLANKS)
    if not style.is_valid() or re.search("[-+()0-9\u2212]", currency) or currency.startswith(style.point):
        return failure()
    numeral = accounting_numeral(text.decode(errors="surrogateescape"), currency, style)
    return failure("Conversion_syntax") if numeral is None else parse(numeral, settings)
