"""ParseLenient reads what FormatLocal writes, and takes no damaged text for another number."""

from decimal import Decimal

from oracle.formatting import Style
from oracle.lenient import BLANKS, parse_leniently, separators
from oracle.numbers import WIDEST, Outcome, failure, fit, parse

from tests.values.library import KINDS, holding
from tests.values.styles import INVALID, LONG_MARKS, MARKS, any_style, style_arguments
from tests.values.test_format import call_format
from tests.values.trial import GeneratedTest, Trial

PIECES = [
    *BLANKS,
    *"0001239+-\u2212eE.,'\u2019_%$()\0\x1c\x85\u2003\u200b\u0663\uff11",
    "E5",
    "e-2",
    "Inf",
    "NaN",
    "000",
]
GERMAN, FRENCH, SWISS, INDIAN = Style(",", "."), Style(",", "\u202f"), Style(".", "'"), Style(grouping=b"\3\2")
EXAMPLES = {
    Style(): {
        "\ufeff 1,234.50\r\n": "1234.50", "\u22121234567": "-1234567", "+.5": "0.5", "1,234.": "1234", "007": "7",
        "1.5e3": "1.5E+3", " -inf ": "-Infinity", "sNaN12": "sNaN12", "\u200f\u200e-1,234.50\u200f": "-1234.50",
        "\u061c-\u200e5": "-5",
    },
    GERMAN: {"1.234": "1234", "1,234": "1.234", "-1.234.567,0": "-1234567.0"},
    FRENCH: {"1 234\u00a0567,8 ": "1234567.8"},
    SWISS: {"1'234\u2019567.80": "1234567.80"},
    INDIAN: {"12,34,567": "1234567"},
}  # fmt: skip
REFUSED = {
    Style(): [
        "", " ", "-", ".", "- 1", "--1", "1-", "1,23", "1,2345", "1234,567", "1,234567", ",123", "123,", "1,,234",
        "0,123", "1,234E5", "1.234,567", "1 234", "1e\u22122", "NaN1,234", "1\0", "1\u200f2",
    ],
    GERMAN: ["1.5", "1,234.50", "0.123"],
    FRENCH: ["1  234", "1\u2007234", "1\t234", "1.5"],
    SWISS: ["1'23", "1`234", "1 234"],
    INDIAN: ["1,234,567", "123,456"],
}  # fmt: skip


def call_parse(trial: Trial, text: bytes, style: Style) -> Outcome:
    # Reading past the length would find another digit.
    return trial.outcome("ParseLenient", holding(text + b"7"), len(text), *style_arguments(style, trial.chance))


class Lenient(GeneratedTest):
    def any_text(self, trial: Trial, style: Style) -> tuple[Decimal, str]:
        """A number, and its text with all of its digits and its exponent."""
        chance = self.chance
        value = trial.number() if chance.random() < 0.3 else trial.finite(-chance.randint(0, 6))
        specification = chance.choice((b",", b",", b"+,", b"n", b"", b"\xc2\xa0^50,"))
        (length, _), _ = call_format(trial, value, specification, 0, style)
        (_, ended), _ = call_format(trial, value, specification, length + 1, style)
        text = ended[:-1].decode()
        if chance.random() < 0.2 and text.startswith("-"):
            text = f"\u2212{text[1:]}"
        text = "".join(chance.choice(separators(style)) if letter == style.separator else letter for letter in text)
        before, after = ("".join(chance.choices(BLANKS, k=chance.choice((0, 0, 1, 3)))) for _ in range(2))
        return value, before + text + after

    def damaged(self, text: str, style: Style) -> bytes:
        chance, letters = self.chance, list(text)
        for _ in range(chance.choice((1, 1, 2))):
            at = chance.randint(0, len(letters))
            piece = chance.choice(("", "", style.point, style.separator, chance.choice(PIECES), chance.choice(PIECES)))
            swapped = letters[at : at + 2][::-1]
            end, new = (at + 2, swapped) if chance.random() < 0.2 else (at + chance.randint(0, 1), [piece])
            letters[at:end] = new
        whole = "".join(letters).encode()
        return whole[chance.randint(0, 1) : chance.randint(0, len(whole))] if chance.random() < 0.1 else whole

    def test_examples(self) -> None:
        for kind in KINDS:
            trial = Trial(kind, self.chance, WIDEST._replace(precision=16))
            for style, examples in EXAMPLES.items():
                for text, number in examples.items():
                    trial.expect(call_parse(trial, text.encode(), style), Outcome(Decimal(number)), text, style)
                for text in REFUSED[style]:
                    trial.expect(call_parse(trial, text.encode(), style), failure("Conversion_syntax"), text, style)
            for style in INVALID:
                trial.expect(call_parse(trial, b"1", style), failure(), style)

    def test_round_trips(self) -> None:
        for trial in self.trials(300):
            style = any_style(self.chance, MARKS + LONG_MARKS)
            value, text = self.any_text(trial, style)
            right = parse(str(value), trial.settings) if value.is_nan() else fit(value, trial.settings)
            trial.expect(call_parse(trial, text.encode(), style), right, text, style)

    def test_damaged_texts(self) -> None:
        for trial in self.trials(200):
            style = any_style(self.chance, MARKS + LONG_MARKS)
            _, text = self.any_text(trial, style)
            cases = [(self.damaged(text, style), style) for _ in range(5)]
            for damaged, read_as in [*cases, (text.encode(), any_style(self.chance, MARKS))]:
                right = parse_leniently(damaged, read_as, trial.settings)
                trial.expect(call_parse(trial, damaged, read_as), right, damaged, read_as)
