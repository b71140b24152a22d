"""The test suites of two real programs, jq and the crate dec, pass on rdecimal in place of their own decNumber."""

import json
import shutil
import tomllib
from pathlib import Path

import jq_build
from support import documented_recipe, run
from tests.installed import InstalledTest
from totals import totals_in

DEC_VERSION = "0.4.11"
DEC_SHA256 = "09ae126ef80702bd514a66279b6dac1e58ff1dbcb12024f7110de95608348fd7"


def fetch_dec(directory: Path) -> Path:
    """Cargo checks the download against the checksum in its lock file, and that is checked against ours."""
    run("cargo", "new", "--vcs=none", "--name=fetch", directory, cwd=directory.parent)
    run("cargo", "add", f"dec@={DEC_VERSION}", cwd=directory)
    packages = json.loads(run("cargo", "metadata", "--quiet", "--format-version=1", cwd=directory))["packages"]
    locked = tomllib.loads((directory / "Cargo.lock").read_text())["package"]
    if [package["checksum"] for package in locked if package["name"] == "dec"] != [DEC_SHA256]:
        raise RuntimeError(f"dec {DEC_VERSION} has the wrong checksum")
    manifest = next(Path(package["manifest_path"]) for package in packages if package["name"] == "dec")
    return shutil.copytree(manifest.parent, directory.with_name("dec"))


class Clients(InstalledTest):
    def test_jq(self) -> None:
        source = jq_build.build(self.scratch / "jq", self.installed, "--with-oniguruma=builtin", "CFLAGS=-O0")
        self.assertEqual(run(source / "jq", "--null-input", "have_decnum"), "true\n")
        self.assertRegex(run("make", "check", "VERBOSE=yes", cwd=source), r"(?m)^PASS: tests/")

    def test_the_crate_dec(self) -> None:
        source = fetch_dec(self.scratch / "fetch")
        # Only the benchmark uses criterion, which would take longer to build than all the rest.
        run("cargo", "remove", "--dev", "criterion", cwd=source)
        host = run("rustc", "--print=host-tuple").strip()
        recipe = documented_recipe("Cargo")[0].replace("x86_64-unknown-linux-gnu", host)
        (source / ".cargo").mkdir()
        (source / ".cargo/config.toml").write_text(recipe.replace("/opt/rdecimal", str(self.installed.prefix)))

        output = run("cargo", "test", "--features=serde", cwd=source, env={"CARGO_PROFILE_DEV_DEBUG": "false"})
        self.assertGreater(totals_in(output).passed, 0)
        self.assertEqual(list(source.rglob("libdecnumber.a")), [], "the crate built its own decNumber")
