"""The committed headers, reference and ABI baseline agree with the source."""

import unittest

from support import ROOT
from tests.abi import abi_tool, facts


class GeneratedFiles(unittest.TestCase):
    def test_headers_and_reference_are_fresh(self) -> None:
        self.assertNotIn("make headers", abi_tool("check"))

    def test_abi_is_the_baseline(self) -> None:
        baseline = set((ROOT / "abi/baseline.txt").read_text().splitlines())
        current = facts(ROOT / "include", "-DRDECIMAL_ALIGNED_DECIMALS")
        self.assertEqual(
            sorted(baseline - current),
            [],
            "compiled programs rely on these; only a new major version may delete them from abi/baseline.txt",
        )
        self.assertEqual(sorted(current - baseline), [], "`make headers` records these additions")
