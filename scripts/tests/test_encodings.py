"""DECENCODING chooses how decimal32, 64 and 128 are stored, and a program that expects the other is refused."""

import platform
import tempfile
import unittest
from pathlib import Path

from support import Installation, attempt, run
from tests.installed import FIXTURES, STRICT, InstalledTest

# -7.50 in each format, from IEEE 754's definitions.
DPD = ["a23003d0", "a2300000000003d0", "a20780000000000000000000000003d0"]
BID = ["b18002ee", "b1800000000002ee", "b03c00000000000000000000000002ee"]
# The canonical forms of 6f ff ff ...: in BID that coefficient is too large, and counts as zero.
CANONICAL_DPD = ["6ff3fcff", "6ffcff3fcff3fcff", "6fffcff3fcff3fcff3fcff3fcff3fcff"]
CANONICAL_BID = ["3f800000", "3fe0000000000000", "3ffe0000000000000000000000000000"]


def expected(stored: list[str], canonical: list[str]) -> list[str]:
    lines = []
    for name, own, dpd, made_canonical in zip(["Single", "Double", "Quad"], stored, DPD, canonical, strict=True):
        lines += [f"FromString {own} -7.50", f"FromNumber {own} -7.50", f"{name} {dpd} -7.50"]
        lines.append(f"Canonical {made_canonical} 01")
    return lines


@unittest.skipUnless(platform.machine() == "x86_64", "the expectations are those of x86-64")
class Encodings(InstalledTest):
    bid: Installation

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        prefix = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.bid = Installation.make(prefix, settings={"DECENCODING": "bid"})

    def test_only_the_interchange_types_follow_the_setting(self) -> None:
        source = FIXTURES / "encodings.c"
        self.assertEqual(self.output_of(source).splitlines(), expected(DPD, CANONICAL_DPD))
        self.assertEqual(self.output_of(source, on=self.bid).splitlines(), expected(BID, CANONICAL_BID))

    def test_code_for_one_does_not_link_with_the_other(self) -> None:
        for headers, library in [(self.installed, self.bid), (self.bid, self.installed)]:
            for file in (library.shared, library.archive):
                linked = attempt("cc", f"-I{headers.headers}", FIXTURES / "encodings.c", file, "-o", self.scratch / "x")
                self.assertRegex(linked.stdout, "undefined reference to .*decimal32FromString")

    def test_the_headers_name_the_setting_that_a_program_expects(self) -> None:
        for bits in (32, 64, 128):
            for folder, option, wanted in [
                ("bid/", "-DNOTHING", "bid"),
                ("dpd/", "-DNOTHING", "bid"),
                ("dpd/", "-DDECENCODING=dpd", "dpd"),
                ("", "-DDECENCODING=bid", "bid"),
                ("", "-DENABLE_DECIMAL_BID_FORMAT=1", "bid"),
                ("dpd/", "-DENABLE_DECIMAL_BID_FORMAT=0", "dpd"),
            ]:
                right, wrong = (self.bid, self.installed) if wanted == "bid" else (self.installed, self.bid)
                source = f'#include "{folder}decimal{bits}.h"\ndecimal{bits} stored;\n'
                command = ["cc", *STRICT, "-Wundef", "-std=c89", option, "-fsyntax-only", "-xc", "-"]
                with self.subTest(bits=bits, folder=folder, option=option):
                    run(*command, f"-I{right.headers}", stdin=source)
                    self.assertRegex(
                        attempt(*command, f"-I{wrong.headers}", stdin=source).stdout, "#error.*DECENCODING"
                    )

    def test_gccs_macros_change_the_sign(self) -> None:
        changes = ["FlipSign(&d)", "SetSign(&d, 0)", "ClearSign(&d)", "SetSign(&d, 0)", "SetSign(&d, 1)"]
        body = "".join(f"decimal128{change} puts(decimal128ToString(&d, text));\n" for change in changes)
        for folder in ("bid", "dpd"):
            source = self.scratch / "signs.c"
            source.write_text(
                f'#include "{folder}/decimal128.h"\n'
                f'int main(void) {{ char text[43]; decimal128 d; decimal128FromString(&d, "5", NULL);\n{body}}}\n'
            )
            self.assertEqual(self.output_of(source, on=self.bid).splitlines(), ["-5", "-5", "5", "5", "-5"])
