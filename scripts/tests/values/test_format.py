"""Format and FormatLocal write what Python's `format` does, as snprintf would."""

import re
import warnings
from decimal import Decimal

from oracle.formatting import LARGEST_FIELD, Style, fields_of, formatted
from oracle.numbers import MAX_EXPONENT, failure

from support import setting
from tests.values.library import NUMBER, blank, written
from tests.values.styles import INVALID, LONG_MARKS, MARKS, any_style, style_arguments
from tests.values.trial import GeneratedTest, Trial

FILLS = " *0z<^+,.#_1fN\n\x7f\u00e9\u20ac\U0001f4b6"
TYPES = ["", *"eEfFgG%nN"]
ALPHABET = "<>=^+- z#0001259,,_...eEfFgG%nNdx\u00e9\u0663"
# Some versions of Python accept these beyond the grammar: z out of place, zeros before a width, and later options.
DEPENDS_ON_VERSION = re.compile(r"[z#_]|0|\.\d*,|\u0663")
# Every pattern of padding and grouping here repeats within this many characters.
PERIOD = 60
# With DECCHECK, every function reports a bad context as it does a bad operand.
BAD_MODE = failure() if setting("DECCHECK") == "1" else failure("Invalid_context")


def call_format(
    trial: Trial, value: Decimal, specification: bytes, size: int, style: Style | None = None
) -> tuple[tuple[int, bytes], frozenset[str]]:
    """The length that it returns, and all that it writes."""
    buffer, marks = blank(size), style_arguments(style, trial.chance) if style else []
    arguments = trial.operand(value), specification, *marks, buffer if size else None, size
    length, conditions = trial.call_in_context("FormatLocal" if style else "Format", *arguments)
    return (length, written(buffer, min(length + 1, size))), conditions


def check(
    trial: Trial, value: Decimal, specification: str, style: Style | None = None, size: int | None = None
) -> None:
    text = formatted(value, specification, trial.settings.rounding, style)
    whole = (text or "").encode()
    size = len(whole) + trial.chance.choice((1, 40)) if size is None else size
    right = (
        (len(whole), whole[: size - 1] + b"\0" if size else b""),
        failure().conditions if text is None else frozenset(),
    )
    trial.expect(
        call_format(trial, value, specification.encode(), size, style), right, value, specification, style, size
    )


def python_accepts(specification: str) -> bool:
    try:
        with warnings.catch_warnings(action="ignore"):
            return bool(format(Decimal(1), specification))
    except ValueError:
        return False


class Format(GeneratedTest):
    def any_specification(self, value: Decimal, types: list[str] = TYPES) -> str:
        chance, kind = self.chance, self.chance.choice(types)
        if kind in ("f", "F", "%") and abs(value.adjusted()) > 7000:
            kind = "e"
        alignment = chance.choice(("", "", "", chance.choice("<>=^"), chance.choice(FILLS) + chance.choice("<>=^")))
        zeros = "" if alignment else chance.choice(("", "0"))
        width = chance.choice(("", chance.randint(1, 20), chance.randint(1, 70)))
        comma = "" if kind in ("n", "N") else chance.choice(("", ","))
        digits = len(value.as_tuple().digits)
        places = chance.choice((0, 1, 2, chance.randint(0, 40), max(digits - chance.randint(0, 3), 0)))
        precision = chance.choice(("", f".{places}", f".{places}"))
        sign, z = chance.choice(("", "", *"+- ")), chance.choice(("", "", "z"))
        return f"{alignment}{sign}{z}{zeros}{width}{comma}{precision}{kind}"

    def any_number(self, trial: Trial) -> Decimal:
        short = trial.fitted(trial.digits(self.chance.randint(1, 12)), self.chance.randint(-14, 3))
        return self.chance.choice((short, trial.number(), trial.finite(self.chance.randint(-40, 2))))

    def test_the_whole_grammar(self) -> None:
        for trial in self.trials(1000):
            value = self.any_number(trial)
            check(trial, value, self.any_specification(value))

    def test_local_marks(self) -> None:
        for trial in self.trials(500):
            value = self.any_number(trial)
            check(trial, value, self.any_specification(value), any_style(self.chance, MARKS))

    def test_marks_of_several_characters(self) -> None:
        for trial in self.trials(100):
            # Python's two modules pad a special value differently, and the one for these marks is not the model.
            value = trial.finite(self.chance.randint(-10, 1))
            check(trial, value, self.any_specification(value, ["n"]), any_style(self.chance, LONG_MARKS))

    def test_every_size_of_buffer(self) -> None:
        for trial in self.trials(15):
            value = trial.fitted(trial.digits(self.chance.randint(1, 16)), self.chance.randint(-20, 5))
            specification, style = self.any_specification(value), any_style(self.chance, MARKS)
            for size in range(len((formatted(value, specification, "up", style) or "").encode()) + 3):
                check(trial, value, specification, self.chance.choice((style, style, None)), size)

    def test_what_is_refused(self) -> None:
        for trial in self.trials(800):
            value = trial.fitted(trial.digits(5), -3)
            letters = list(self.any_specification(value) if self.chance.random() < 0.5 else "")
            for letter in self.chance.choices(ALPHABET, k=1 if letters else self.chance.randint(0, 5)):
                at = self.chance.randint(0, len(letters))
                letters[at : at + self.chance.randint(0, 1)] = letter
            specification = "".join(letters)
            if re.search(r"\d{5}", specification):
                continue
            check(trial, value, specification)
            if not DEPENDS_ON_VERSION.search(specification):
                self.assertEqual(bool(fields_of(specification)), python_accepts(specification), specification)

    def test_bad_fields_fills_marks_and_modes(self) -> None:
        value, empty = Decimal("1234.5"), (0, b"\0")
        fields = [f"{LARGEST_FIELD + 1}", f".{LARGEST_FIELD + 1}f", f"{2**64 + 5}", f".{2**64 + 2}", "9" * 40]
        fills = [b"\x80", b"\xc3", b"\xc0\xaa", b"\xe2\x82", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\xff", b"**"]
        for trial in self.trials(1):
            for specification in [*map(str.encode, fields), *(fill + b">9" for fill in fills)]:
                trial.expect(call_format(trial, value, specification, 9), (empty, failure().conditions), specification)
            for style in INVALID:
                check(trial, value, self.chance.choice((",f", "f", "n")), style)
            trial.settings = trial.settings._replace(rounding="invalid")
            trial.expect(call_format(trial, value, b".0f", 9), (empty, BAD_MODE.conditions))

    def check_huge(self, trial: Trial, number: str, specification: str, huge: int, style: Style | None) -> None:
        """`{}` stands for the huge field. Each period adds the same bytes, so Python formats only two short ones."""
        small = 10 * PERIOD + huge % PERIOD
        short, longer = (
            (
                formatted(Decimal(number.format(n)), specification.format(n), trial.settings.rounding, style) or ""
            ).encode()
            for n in (small, small + PERIOD)
        )
        length = len(short) + (len(longer) - len(short)) * ((huge - small) // PERIOD)
        actual = call_format(trial, Decimal(number.format(huge)), specification.format(huge).encode(), 100, style)
        trial.expect(actual, ((length, short[:99] + b"\0"), frozenset()), number, specification, huge, style)

    def test_huge_widths_and_precisions(self) -> None:
        for trial in self.trials(5):
            for specification in (
                "{}",
                "\u20ac^{}",
                "\U0001f4b6=+{},f",
                "<{}",
                "0{},.2f",
                "0{}n",
                ",.{}f",
                ".{}e",
                ".{}g",
            ):
                huge = self.chance.choice((2**31, 2**32, LARGEST_FIELD)) - self.chance.choice((0, 1, 2, 3, 4))
                value = trial.fitted(trial.digits(9), -2)
                self.check_huge(
                    trial, str(value), specification, huge, self.chance.choice((None, any_style(self.chance, MARKS)))
                )

    def test_huge_exponents_written_out(self) -> None:
        for trial in self.trials(5, [NUMBER]):
            for number, specification in [("-123E+{}", ",.2f"), ("123E-{}", "f"), ("5E+{}", ",%"), ("-5E-{}", ".3f")]:
                huge = MAX_EXPONENT - self.chance.randint(2, 20)
                self.check_huge(trial, number, specification, huge, any_style(self.chance, MARKS))
