"""ParseAccounting reads what accountants and `Intl` write, and refuses what is ambiguous."""

import json
import shutil
from decimal import Decimal

from oracle.formatting import Style
from oracle.lenient import BLANKS, parse_accounting
from oracle.numbers import WIDEST, Outcome, failure

from support import run
from tests.values.library import KINDS, QUAD, holding
from tests.values.styles import MARKS, any_style, style_arguments
from tests.values.test_lenient import FRENCH, GERMAN, SWISS, call_parse
from tests.values.trial import GeneratedTest, Trial

EXAMPLES = [
    (Style(), "$", "-45.10", ["($45.10)", "$(45.10)", "$ (45.10) ", "-$45.10", "$-45.10", "45.10-", "$45.10 -", "(45.10)"]),
    (Style(), "$", "45.10", ["45.10", "$45.10", "45.10$", "+$45.10", "45.10+", "$\u00a045.10"]),
    (Style(), "$", "0.50", ["$.50"]),
    (Style(), "Rs.", "50", ["Rs.50", "Rs. 50"]),
    (GERMAN, "\u20ac", "-1075.00", ["1.075,00- \u20ac", "1.075,00 \u20ac-", "\u22121.075,00\u20ac"]),
    (FRENCH, "\u20ac", "-1234", ["(1 234 \u20ac)", "(1 234) \u20ac", "1 234 -"]),
    (SWISS, "CHF", "-1234.50", ["CHF-1\u2019234.50"]),
]  # fmt: skip
REFUSED = {
    "$": [
        "", "$", "()", "-", "(-5)", "-(5)", "(5)-", "(5-)", "-5-", "+5-", "--5", "(5", "5)", ")5(", "((5))", "$5$", "$$5",
        "5$0", "\u20ac5", "5 CR", "75.-", "75.- $", "NaN", "(Inf)", "$1,23", "1 234",
    ],
    "": ["$5"],
    "Rs": ["Rs.50", "Rs .50"],
}  # fmt: skip
CURRENCIES = ["", "$", "$", "\u20ac", "CHF", "R$", "kr", " \u20aa\u200f", "\u062f.\u0625"]

# For each locale, its marks and currency sign, and an amount in its plain, currency and accounting styles.
INTL = """
const locales = {he: "ILS", "ar-AE-u-nu-latn": "AED", "ar-EG-u-nu-latn": "EGP", "fa-u-nu-latn": "USD", "ur-IN-u-nu-latn": "INR",
    "en-US": "USD", "de-CH": "CHF", "de-DE": "EUR", "fr-FR": "EUR", "nl-NL": "EUR", "sv-SE": "SEK", "pt-BR": "BRL", fy: "EUR"};
console.log(JSON.stringify(Object.entries(locales).map(([locale, currency]) => {
    const styles = [{}, {style: "currency", currency}, {style: "currency", currency, currencySign: "accounting"}];
    const formats = styles.map(style => new Intl.NumberFormat(locale, {...style, minimumFractionDigits: 2}));
    const parts = formats[1].formatToParts(-12345.6), part = type => parts.find(each => each.type == type).value;
    return [part("decimal"), part("group"), part("currency"), formats.map(format => format.format(-12345.6))];
})));
"""


def call_accounting(trial: Trial, text: bytes, currency: str, style: Style) -> Outcome:
    name = currency.encode() or trial.chance.choice((None, b""))
    return trial.outcome(
        "ParseAccounting", holding(text + b"7"), len(text), name, *style_arguments(style, trial.chance)
    )


class Accounting(GeneratedTest):
    def test_examples(self) -> None:
        for kind in KINDS:
            trial = Trial(kind, self.chance, WIDEST._replace(precision=16))
            for style, currency, number, texts in EXAMPLES:
                for text in texts:
                    trial.expect(call_accounting(trial, text.encode(), currency, style), Outcome(Decimal(number)), text)
            for currency, texts in REFUSED.items():
                for text in texts:
                    trial.expect(
                        call_accounting(trial, text.encode(), currency, Style()), failure("Conversion_syntax"), text
                    )
            for currency in ("1", "A-", "(", ".x", "\u2212"):
                trial.expect(call_accounting(trial, b"5", currency, Style()), failure(), currency)

    def test_any_affixes(self) -> None:
        for trial in self.trials(400):
            chance, style, currency = self.chance, any_style(self.chance, MARKS), self.chance.choice(CURRENCIES)
            whole = chance.choice(("", "0", "75", f"1{style.separator}234", trial.digits(trial.length())))
            text = whole + chance.choice(("", style.point, f"{style.point}50", f"{style.point}50", "E2"))
            for _ in range(chance.randint(0, 4)):
                piece = chance.choice((currency, currency, "-", "+", "\u2212", "(", ")", " ", chance.choice(BLANKS)))
                text = chance.choice((piece + text, piece + text, text + piece, text + piece, f"({text})"))
            right = parse_accounting(text.encode(), currency, style, trial.settings)
            trial.expect(call_accounting(trial, text.encode(), currency, style), right, text, currency, style)

    def test_what_intl_writes(self) -> None:
        if not shutil.which("node"):
            self.skipTest("node, whose Intl writes the amounts, is not installed")
        trial, right = Trial(QUAD, self.chance), Outcome(Decimal("-12345.60"))
        written = run("node", "--eval", INTL)
        self.assertIn("\u200f", written)
        for point, separator, currency, texts in json.loads(written):
            style = Style(point, separator)
            trial.expect(call_parse(trial, texts[0].encode(), style), right, texts[0])
            for text in texts:
                trial.expect(call_accounting(trial, text.encode(), currency, style), right, text, currency)
