"""Both forms in which the source is distributed install, and the installation outlives them."""

import shutil
from pathlib import Path

from support import Installation, make_variable, run, snapshot_repository
from tests.installed import ScratchTest


class Sources(ScratchTest):
    def install_and_discard(self, source: Path) -> None:
        # A small build reads every file that another does and one more, in a third of the time.
        installed = Installation.make(self.scratch / "prefix", source, settings={"OPTIMIZE": "size"})
        examples = (source / "examples").rename(self.scratch / "examples")
        shutil.rmtree(source)
        self.assert_example_runs(installed.lib / "pkgconfig", examples)

    def test_a_clone_of_a_git_url(self) -> None:
        run("git", "clone", snapshot_repository(self.scratch / "origin.git"), self.scratch / "clone")
        self.install_and_discard(self.scratch / "clone")

    def test_the_unpacked_crate(self) -> None:
        name = f"rdecimal-{make_variable('VERSION')}"
        run("cargo", "package", "--package=rdecimal", "--allow-dirty", "--no-verify", "--target-dir", self.scratch)
        run("tar", "-xf", self.scratch / f"package/{name}.crate", cwd=self.scratch)
        self.install_and_discard(self.scratch / name)
