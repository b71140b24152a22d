"""The benchmark builds, and `ONLY` picks its rows."""

import re
import unittest

from support import attempt, run


class Benchmark(unittest.TestCase):
    def test_the_chosen_rows_are_timed_beside_decnumber(self) -> None:
        output = run("make", "--silent", "bench", "PEERS=0", "ONLY=floats decQuad(Divide|telco)/34/money")
        timed = re.findall(r"^(dec\S+) +[\d.]+ +[\d.]+ ", output, re.MULTILINE)
        self.assertEqual(timed, ["decQuadDivide/34/money", "decQuadtelco/34/money"])

    def test_a_pattern_that_matches_nothing_is_refused(self) -> None:
        refused = attempt("make", "--silent", "bench", "PEERS=0", "ONLY=nothing")
        self.assertNotEqual(refused.returncode, 0)
        self.assertIn("no row matches", refused.stdout)
