"""Both forms in which the source is distributed install, and the installation outlives them."""

import shutil
from pathlib import Path

from support import ROOT, Installation, make_variable, run
from tests.installed import ScratchTest


class Sources(ScratchTest):
    def install_and_discard(self, source: Path) -> None:
        installed = Installation.make(self.scratch / "prefix", source)
        examples = (source / "examples").rename(self.scratch / "examples")
        shutil.rmtree(source)
        self.assert_example_runs(installed.lib / "pkgconfig", examples)

    def test_a_clone_of_a_git_url(self) -> None:
        # A repository of its own tests the files as they are now, committed or not, and without the ignored ones.
        origin = self.scratch / "origin.git"
        run("git", "init", "--bare", origin)
        git = ["git", f"--git-dir={origin}", f"--work-tree={ROOT}", "-c", "user.name=test", "-c", "user.email=test@"]
        run(*git, "add", "--all")
        run(*git, "commit", "--no-gpg-sign", "--no-verify", "--message=Snapshot")
        run("git", "clone", origin.as_uri(), self.scratch / "clone")
        self.install_and_discard(self.scratch / "clone")

    def test_the_unpacked_crate(self) -> None:
        name = f"rdecimal-{make_variable('VERSION')}"
        run("cargo", "package", "--package=rdecimal", "--allow-dirty", "--no-verify", "--target-dir", self.scratch)
        run("tar", "-xf", self.scratch / f"package/{name}.crate", cwd=self.scratch)
        self.install_and_discard(self.scratch / name)
