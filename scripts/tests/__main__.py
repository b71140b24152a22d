"""Runs unittest with the same arguments, and ends with the totals in the form that every other test prints."""

import sys
import unittest
from collections import Counter

from totals import Totals


class CountingResult(unittest.TextTestResult):
    """`testsRun` cannot give the number that passed: one test may fail many times, and a class's set-up is no test."""

    passed = 0

    def addSuccess(self, test: unittest.TestCase) -> None:
        super().addSuccess(test)
        self.passed += 1


class CountingRunner(unittest.TextTestRunner):
    def _makeResult(self) -> CountingResult:
        return CountingResult(self.stream, self.descriptions, self.verbosity)


def main() -> int:
    result = unittest.main(module=None, testRunner=CountingRunner, exit=False).result
    assert isinstance(result, CountingResult)
    failed = len(result.failures) + len(result.errors) + len(result.unexpectedSuccesses)
    print(Totals(result.passed, failed, Counter(reason for _, reason in result.skipped)))
    return int(failed > 0 or not (result.passed or result.skipped))


if __name__ == "__main__":
    sys.exit(main())
