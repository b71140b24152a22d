"""Each program of docs/recipes.md and bid.md builds against an installation, and prints what the page says."""

import re

from support import ROOT, documented_recipe
from tests.installed import InstalledTest


class Recipes(InstalledTest):
    def test_each_prints_its_output(self) -> None:
        titles = re.findall(r"^## (.*)", (ROOT / "docs/recipes.md").read_text(), re.MULTILINE)
        self.assertTrue(titles)
        for title in [*titles, "In C"]:
            with self.subTest(title):
                program, output = documented_recipe(title)
                (source := self.scratch / "recipe.c").write_text(program)
                self.assertEqual(self.output_of(source, "-std=c99", "-pthread"), output)
