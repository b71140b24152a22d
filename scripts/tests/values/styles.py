"""Points, separators and groupings."""

from random import Random

from oracle.formatting import Style

MARKS = [
    (".", ","), (".", ","), (",", "."), (",", " "), (",", "\u00a0"), (",", "\u202f"), (".", "\u2009"), (".", "'"),
    (".", "\u2019"), ("\u066b", "\u066c"), ("\u00b7", "_"), (",", ""), ("\u2019", "'"),
    ("\U0001f539", "\U0001f538"),
]  # fmt: skip
LONG_MARKS = [("::", ", "), (".", "\u00b7\u00b7\u00b7"), ("<\u00b7>", "<>")]
GROUPINGS = [b"\3", b"\3", b"\3", b"\3\2", b"\4", b"\1", b"", b"\3\177", b"\2\377\2", b"\177", b"\1\2\3", b"\3\2\200"]
INVALID = [
    Style(point, separator)
    for point, separator in [
        ("", ","), ("", ""), (".", "."), (",", ","), ("..", "."), (".", ".,"), ("e", ","), (".", "Z"), ("0", ","),
        (".", " 9"), ("+", ","), (".", "-"), (".x", ""),
    ]
]  # fmt: skip


def any_style(chance: Random, marks: list[tuple[str, str]]) -> Style:
    return Style(*chance.choice(marks), chance.choice(GROUPINGS))


def style_arguments(style: Style, chance: Random) -> list[bytes | None]:
    """NULL stands for each default."""
    given = (style.point.encode(), style.separator.encode(), style.grouping)
    defaults = (b".", b",", b"\3")
    return [None if own == usual and chance.random() < 0.5 else own for own, usual in zip(given, defaults, strict=True)]
