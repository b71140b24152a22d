"""What ParseLenient accepts."""

import re
from itertools import chain, repeat

from .formatting import END_OF_GROUPING, Style
from .numbers import Outcome, failure, parse
from .records import Settings

SPACES = " \u00a0\u2009\u202f"
APOSTROPHES = "'\u2019"
BLANKS = SPACES + "\t\n\v\f\r\u2007\u3000\ufeff"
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
        text[len(sign) :],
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
