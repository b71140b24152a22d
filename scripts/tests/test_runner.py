"""`make test` cannot report a broken or skipped step as a success."""

import sys
from collections import Counter

from run_tests import Step, judge
from support import ROOT, attempt
from tests.installed import ScratchTest
from totals import Totals, totals_in

STEP = Step("", "")

RUST_TESTS = """
#[test] fn passes() {}
#[test] #[ignore = "needs AVX2"] fn explained() {}
#[test] #[ignore] fn unexplained() {}
"""

PYTHON_TESTS = """
import unittest

class Sample(unittest.TestCase):
    def test_passes(self): pass
    def test_is_skipped(self): self.skipTest("no history")
    def test_fails_twice(self):
        for number in (1, 2):
            with self.subTest(number): self.fail()
"""


class Judging(ScratchTest):
    def test_each_kind_of_total_is_read(self) -> None:
        cargo = "test result: ok. 4 passed; 0 failed; 0 ignored;\ntest result: FAILED. 1 passed; 2 failed; 0 ignored;\n"
        for status, output, expected in [
            (0, "1 passed, 9 failed\n7 passed, 0 failed\n", Totals(7, 0)),
            (0, "skipped 2: too long\n7 passed, 0 failed, 2 skipped\n", Totals(7, 0, Counter({"too long": 2}))),
            (2, "7 passed, 3 failed\nmake: *** Error 1\n", Totals(7, 3)),
            (1, cargo, Totals(5, 2)),
        ]:
            self.assertEqual(judge(STEP, status, output), expected, output)

    def test_a_crash_or_silence_is_a_failure(self) -> None:
        self.assertEqual(judge(STEP, 139, "7 passed, 0 failed\n"), Totals(7, 1))
        self.assertEqual(judge(STEP, 0, "all is well\n"), Totals(0, 1))
        self.assertEqual(judge(STEP, 0, "0 passed, 0 failed\n"), Totals(0, 1))

    def test_a_build_need_only_succeed(self) -> None:
        self.assertEqual(judge(Step("", "", is_build=True), 0, ""), Totals(0, 0))
        self.assertEqual(judge(Step("", "", is_build=True), 2, ""), Totals(0, 1))

    def test_a_skip_without_a_reason_is_a_failure(self) -> None:
        self.assertEqual(judge(STEP, 0, "7 passed, 0 failed, 2 skipped\n"), Totals(7, 2))

    def test_a_whole_step_may_be_skipped_with_a_reason(self) -> None:
        skipped = Totals(0, 0, Counter({"no history": 1}))
        self.assertEqual(judge(STEP, 0, str(skipped)), skipped)

    def test_ignored_rust_tests_are_skipped(self) -> None:
        attempt("rustc", "--test", "-", "-o", self.scratch / "tests", stdin=RUST_TESTS).check_returncode()
        result = attempt(self.scratch / "tests")
        self.assertEqual(judge(STEP, result.returncode, result.stdout), Totals(1, 1, Counter({"needs AVX2": 1})))

    def test_python_tests_report_their_totals(self) -> None:
        (self.scratch / "sample.py").write_text(PYTHON_TESTS)
        env = {"PYTHONPATH": f"{ROOT / 'scripts'}:{self.scratch}"}
        result = attempt(sys.executable, "-m", "tests", "sample", env=env)
        self.assertEqual((result.returncode, totals_in(result.stdout)), (1, Totals(1, 2, Counter({"no history": 1}))))
        self.assertEqual(attempt(sys.executable, "-m", "tests", "sample", "-k", "absent", env=env).returncode, 1)
