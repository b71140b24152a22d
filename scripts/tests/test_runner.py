"""`make test` cannot report a broken step as a success."""

import unittest

from run_tests import Count, Step, judge


class Judging(unittest.TestCase):
    def test_each_kind_of_total_is_read(self) -> None:
        for status, output, expected in [
            (0, "1 passed, 9 failed\n7 passed, 0 failed, 2 skipped\n", Count(7, 0)),
            (2, "7 passed, 3 failed\nmake: *** Error 1\n", Count(7, 3)),
            (1, "test result: ok. 4 passed; 0 failed;\ntest result: FAILED. 1 passed; 2 failed;\n", Count(5, 2)),
            (0, "Ran 5 tests in 0.1s\n\nOK\n", Count(5, 0)),
            (1, "Ran 5 tests in 0.1s\n\nFAILED (failures=1, errors=2)\n", Count(2, 3)),
        ]:
            self.assertEqual(judge(Step("", ""), status, output), expected, output)

    def test_a_crash_or_silence_is_a_failure(self) -> None:
        self.assertEqual(judge(Step("", ""), 139, "7 passed, 0 failed\n"), Count(7, 1))
        self.assertEqual(judge(Step("", ""), 0, "all is well\n"), Count(0, 1))
        self.assertEqual(judge(Step("", ""), 0, "0 passed, 0 failed\n"), Count(0, 1))

    def test_a_build_need_only_succeed(self) -> None:
        self.assertEqual(judge(Step("", "", is_build=True), 0, ""), Count(0, 0))
        self.assertEqual(judge(Step("", "", is_build=True), 2, ""), Count(0, 1))
