"""The text of Format and FormatLocal. Python writes it; the grammar and `z` are here, since its versions differ on them."""

import _pydecimal
import decimal
import re
from decimal import Decimal
from typing import NamedTuple

SPECIFICATION = re.compile(
    r"(?P<alignment>.?[<>=^])?[-+ ]?(?P<z>z?)(?P<zeros>0?)(?P<width>[1-9]\d*)?(?P<comma>,?)"
    r"(?P<digits>(\.(?P<precision>\d+))?(?P<type>[eEfFgG%nN]?))",
    re.ASCII | re.DOTALL,
)
LARGEST_FIELD = 999_999_999_999_999_999
END_OF_GROUPING = 127
MIRRORED = {"floor": "ceiling", "ceiling": "floor"}


class Style(NamedTuple):
    point: str = "."
    separator: str = ","
    grouping: bytes = b"\3"

    def is_valid(self) -> bool:
        overlap = self.separator and (self.point.startswith(self.separator) or self.separator.startswith(self.point))
        return bool(self.point) and not overlap and not re.search("[-+0-9A-Za-z]", self.point + self.separator)

    def sizes(self) -> list[int]:
        """As Python's `locale` has them: a last 0 repeats the size before it."""
        sizes = [min(size, END_OF_GROUPING) for size in self.grouping]
        return sizes[: sizes.index(END_OF_GROUPING) + 1] if END_OF_GROUPING in sizes else sizes and [*sizes, 0]


def fields_of(specification: str) -> re.Match[str] | None:
    fields = SPECIFICATION.fullmatch(specification)
    if not fields or (fields["alignment"] and fields["zeros"]) or (fields["comma"] and fields["type"] in ("n", "N")):
        return None
    return fields if max(int(fields["width"] or 0), int(fields["precision"] or 0)) <= LARGEST_FIELD else None


def python_text(value: Decimal, specification: str, rounding: str, style: Style) -> str:
    mode, sizes = f"ROUND_{rounding.upper()}", style.sizes() if style.separator else []
    marks = {"decimal_point": style.point, "thousands_sep": style.separator}
    if len(style.point) > 1 or len(style.separator) > 1:
        # The C module counts a mark as one character. The other takes marks only for the type n.
        context, local = _pydecimal.Context(rounding=mode), {**marks, "grouping": sizes}
        return _pydecimal.Decimal(str(value)).__format__(specification, context, local)  # type: ignore[call-arg]
    with decimal.localcontext(decimal.Context(rounding=mode, capitals=1)):
        return value.__format__(specification, {**marks, "grouping": bytes(sizes).decode().rstrip("\0")})  # type: ignore[arg-type]


def formatted(value: Decimal, specification: str, rounding: str, style: Style | None = None) -> str | None:
    """None if the specification or the style is refused. Without a style, the type n groups nothing."""
    fields = fields_of(specification)
    if not fields or (style and not style.is_valid()):
        return None
    is_grouped = fields["comma"] or (style and fields["type"] in ("n", "N"))
    style = (style or Style()) if is_grouped else (style or Style())._replace(separator="")
    if fields["z"] and value.is_finite():
        digits = python_text(value, re.sub("[nN]", "g", fields["digits"]), rounding, Style(separator=""))
        if value.is_signed() and not Decimal(digits.rstrip("%")):
            value, rounding = value.copy_abs(), MIRRORED.get(rounding, rounding)
    without_z = specification[: fields.start("z")] + specification[fields.end("z") :]
    # Python 3.13 warns of N, which differs from G only in its grouping.
    return python_text(value, re.sub("N$", "G", without_z), rounding, style)
