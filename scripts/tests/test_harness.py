"""The harness reads what it should and fails when it should, and the oracle agrees with decTest."""

import os
import re
import subprocess
import sys
from pathlib import Path

from oracle.answers import NUMBER_ONLY, right_answer
from oracle.records import Answer, Case, Settings, quoted, unquoted

from support import ROOT, built
from tests.installed import ScratchTest

BUILD = built("HARNESS").parent
REFERENCE = BUILD / "reference.so"
FIXTURES = ROOT / "c-tests/fixtures"
CASES = FIXTURES.parent / "cases"
ORACLE_CASES = ("corrected.decTest", "kept.decTest", "corners.decTest")
DIRECTIVES = "extended: 1\nprecision: 9\nrounding: down\nmaxexponent: 99\n"


def disputed_cases(files: list[Path]) -> list[str]:
    """The cases whose expectation is not the oracle's answer. Those with a `#` are left to the harness."""
    disputed = []
    for path in files:
        values = {"clamp": "0", "extended": "0"}
        for line in path.read_text(encoding="latin-1").splitlines():
            tokens = [
                unquote(token)
                for token in re.findall(r"""--.*|'(?:[^']|'')*'|"[^"]*"|\S+""", line)
                if token[:2] != "--"
            ]
            if len(tokens) == 2:
                values[tokens[0].lower().rstrip(":")] = tokens[1].lower()
            elif tokens and "#" not in line:
                precision, *limits = (
                    int(values[key]) for key in ("precision", "maxexponent", "minexponent", "clamp", "extended")
                )
                settings, arrow = Settings(precision, values["rounding"], *limits), tokens.index("->")
                bits = {"dd": 64, "dq": 128}.get(tokens[0][:2], 0)
                case = Case(tokens[0], tokens[1].lower(), list(map(quoted, tokens[2:arrow])), settings, bits)
                conditions = frozenset(map(str.capitalize, tokens[arrow + 2 :])) - (NUMBER_ONLY if bits else set())
                if right_answer(case) != Answer(tokens[arrow + 1], conditions):
                    disputed.append(f"{line}: {right_answer(case)}")
    return disputed


def unquote(token: str) -> str:
    return token[1:-1] if token[0] == '"' else unquoted(token)


class Harness(ScratchTest):
    def write(self, name: str, content: str | bytes) -> Path:
        path = self.scratch / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def run_harness(self, *arguments: str | Path, summary: str, ours: Path = REFERENCE) -> str:
        command = [BUILD / "harness", *arguments, "--ours", ours, "--reference", REFERENCE]
        run = subprocess.run(command, cwd=FIXTURES, capture_output=True, text=True, check=False)
        self.assertRegex(run.stdout.splitlines()[-1], f"^{summary}", run.stdout + run.stderr)
        self.assertEqual(run.returncode == 0, " 0 failed" in summary)
        return run.stdout + run.stderr

    def faulty_library(self, *definitions: str) -> Path:
        library = self.scratch / "faulty.so"
        compiler = os.environ.get("CC", "cc")
        options = ["-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", f"-isystem{BUILD}/decnumber"]
        subprocess.run(
            [compiler, *options, *definitions, "-o", library, "faulty.c", REFERENCE], cwd=FIXTURES, check=True
        )
        return library

    def test_every_form_is_read_however_the_file_was_saved(self) -> None:
        text = (FIXTURES / "syntax.decTest").read_text()
        for content in (
            text.encode(),
            text.rstrip().encode(),
            text.replace("\n", "\r\n").encode("utf-8-sig"),
            text.replace("\n", "\r").encode() + b"\x1a",
            text.encode("utf-16"),
            f"\ufeff{text}".encode("utf-16-be"),
            f"-- café\n{text}".encode("latin-1"),
        ):
            self.run_harness("dectest", self.write("a.decTest", content), summary="19 passed, 0 failed, 0 skipped")

    def test_wrong_expectations_fail(self) -> None:
        output = self.run_harness("dectest", "wrong.decTest", summary="0 passed, 8 failed")
        self.assertIn("wrong.decTest:6: bad1 add 1 1 -> 3  [decNumber]\n    rdecimal  FAILED: 2\n", output)

    def test_errors_name_the_file_line_and_cause(self) -> None:
        lines = enumerate((FIXTURES / "malformed.decTest").read_text().splitlines(), 1)
        expected = [f"malformed.decTest:{n}: {line.split('-- ')[1]}" for n, line in lines if "-- error" in line]
        output = self.run_harness("dectest", "malformed.decTest", summary=f"0 passed, {len(expected)} failed")
        self.assertEqual([line for line in output.splitlines() if ": error: " in line], expected)

    def test_a_missing_file_fails(self) -> None:
        self.assertIn("absent: error: No such", self.run_harness("dectest", "absent", summary="0 passed, 1 failed"))

    def test_an_included_file_inherits_nothing(self) -> None:
        self.write("inner.decTest", "in1 abs 1 -> 1\n")
        outer = self.write("outer.decTest", DIRECTIVES + "dectest: inner\nout1 abs 1 -> 1\n")
        self.assertIn("inner.decTest:1: error", self.run_harness("dectest", outer, summary="1 passed, 1 failed"))

    def test_skips_have_reasons(self) -> None:
        cases = self.write("a.decTest", DIRECTIVES + "dd1 abs 1 -> 1\nprecision: 1000000000\na2 abs 1 -> 1\n")
        output = self.run_harness("dectest", cases, summary="0 passed, 0 failed, 2 skipped")
        self.assertIn("skipped 1: the directives are not the format's", output)
        self.assertIn("skipped 1: the precision or an exponent limit is beyond", output)

    def test_an_exception_must_fail(self) -> None:
        cases = self.write("a.decTest", DIRECTIVES + "a1 abs 1 -> 2\na2 abs 1 -> 1\n")
        self.run_harness("dectest", cases, "--except", "a1", summary="1 passed, 0 failed, 1 skipped")
        self.run_harness("dectest", cases, "--except", "a1 a2", summary="0 passed, 1 failed, 1 skipped")

    def test_each_kind_of_fault_is_noticed(self) -> None:
        faults = {
            "abs": "wrote at offset",
            "minus": "crashed",
            "ln": "crashed",
            "exp": "no answer within 1000 ms",
            "reduce": "unit 0 is 1 in a number of 2 digits",
            "invert": "another answer when the result is operand 1",
            "logb": "the status 0xffffffff became 0x0",
        }
        lines = "".join(f"a{name} {name} 1 -> 1\n" for name in [*faults, "plus"])
        cases = self.write("a.decTest", DIRECTIVES + lines)
        summary = f"1 passed, {len(faults)} failed"
        output = self.run_harness("dectest", cases, "--timeout=1", summary=summary, ours=self.faulty_library())
        for name, message in faults.items():
            self.assertIn(f"{name} 1 -> 1  [decNumber]\n    rdecimal  FAILED: ({message}", output)

    def run_generated(self, command: str, count: int, summary: str, ours: Path) -> str:
        oracle = f"PYTHONPATH={FIXTURES.parent} {sys.executable} -m oracle --save {self.scratch}/saved.decTest"
        return self.run_harness(
            command, f"--oracle={oracle}", "--seed=1", f"--count={count}", summary=summary, ours=ours
        )

    def test_a_disagreement_is_decided_and_can_be_run_again(self) -> None:
        # Only one faulty function is kept: some of the others would take seconds for each case.
        library = self.faulty_library("-DONLY_PLUS")
        output = self.run_generated("diff", 1000, r"\d+ passed, [1-9]\d* failed", library)
        self.assertRegex(output, r"FAILED: rdecimal is wrong: \d+ \(.*plus")
        printed = self.write("printed.decTest", output.rpartition("-- the oracle judged")[0])
        replay = self.run_harness("dectest", printed, summary=r"\d+ passed, [1-9]\d* failed", ours=library)
        self.assertRegex(replay, r" plus .*\n    rdecimal  FAILED: .*\n    decNumber passed")
        self.assertNotIn("error", replay)

    def test_the_oracle_agrees_with_the_suite_and_our_own_cases(self) -> None:
        files = [*(BUILD / "decTest").glob("[!d]*.decTest"), *(CASES / name for name in ORACLE_CASES)]
        self.assertEqual(disputed_cases(files + list((BUILD / "decTest").glob("divide*"))), [])
