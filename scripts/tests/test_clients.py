"""The test suites of jq and of three crates pass on rdecimal in place of their own decNumber."""

import json
import shutil
import tomllib
import unittest
from pathlib import Path

import jq_build
from support import documented_recipe, run
from tests.installed import InstalledTest
from totals import totals_in

CRATES = {
    "dec": ("0.4.11", "09ae126ef80702bd514a66279b6dac1e58ff1dbcb12024f7110de95608348fd7"),
    "decimal": ("2.1.0", "5a8ab77e91baeb15034c3be91e87bff4665c9036216148e4996d9a9f5792114d"),
    "dec-number-sys": ("0.0.28", "9dc8f1237b15733096909beab3b1f4aca0185e9f850003a27c0d45b8715bdde8"),
}


def fetch(name: str, user: Path) -> Path:
    """Makes a package that depends on the crate, and returns the crate's source.

    Cargo checks the download against the checksum in its lock file, and that is checked against ours.
    """
    version, sha256 = CRATES[name]
    run("cargo", "new", "--vcs=none", "--name=user", user, cwd=user.parent)
    run("cargo", "add", f"{name}@={version}", cwd=user)
    packages = json.loads(run("cargo", "metadata", "--quiet", "--format-version=1", cwd=user))["packages"]
    locked = tomllib.loads((user / "Cargo.lock").read_text())["package"]
    if [package["checksum"] for package in locked if package["name"] == name] != [sha256]:
        raise RuntimeError(f"{name} {version} has the wrong checksum")
    return next(Path(package["manifest_path"]).parent for package in packages if package["name"] == name)


class Clients(InstalledTest):
    def test_jq(self) -> None:
        source = jq_build.build(self.scratch / "jq", self.installed, "--with-oniguruma=builtin", "CFLAGS=-O0")
        self.assertEqual(run(source / "jq", "--null-input", "have_decnum"), "true\n")
        self.assertRegex(run("make", "check", "VERBOSE=yes", cwd=source), r"(?m)^PASS: tests/")

    def test_the_crate_dec(self) -> None:
        source = shutil.copytree(fetch("dec", self.scratch / "user"), self.scratch / "dec")
        # Only the benchmark uses criterion, which would take longer to build than all the rest.
        run("cargo", "remove", "--dev", "criterion", cwd=source)
        host = run("rustc", "--print=host-tuple").strip()
        recipe = documented_recipe("Cargo")[0].replace("x86_64-unknown-linux-gnu", host)
        (source / ".cargo").mkdir()
        (source / ".cargo/config.toml").write_text(recipe.replace("/opt/rdecimal", str(self.installed.prefix)))
        self.assert_passes_on_rdecimal(source, "--features=serde")

    def assert_passes_on_rdecimal(self, crate: Path, *test_options: str) -> None:
        output = run("cargo", "test", *test_options, cwd=crate, env={"CARGO_PROFILE_DEV_DEBUG": "false"})
        self.assertGreater(totals_in(output).passed, 0)
        self.assertEqual(list(crate.rglob("libdec[nN]umber*.a")), [], "the crate built its own decNumber")

    def assert_patched_copy_passes(self, name: str, *test_options: str) -> None:
        _, patch, build_script = documented_recipe("Cargo")
        user = self.scratch / "user"
        copy = shutil.copytree(fetch(name, user), user / "vendor" / name)
        (copy / "build.rs").write_text(build_script.replace("/opt/rdecimal", str(self.installed.prefix)))
        with (user / "Cargo.toml").open("a") as manifest:
            manifest.write(patch.replace("decimal", name))
        self.assertIn(str(copy), run("cargo", "tree", cwd=user))
        self.assert_passes_on_rdecimal(copy, *test_options)

    def test_the_crate_decimal(self) -> None:
        # Today's Rust compiles neither its unit tests nor its default features, with any decNumber.
        self.assert_patched_copy_passes("decimal", "--no-default-features", "--doc")

    def test_the_crate_dec_number_sys(self) -> None:
        self.assert_patched_copy_passes("dec-number-sys", "--", "--exact", "--skip=test_dec_quad_get_exponent")

    @unittest.skip("dec-number-sys gives decQuadGetExponent the wrong return type, and tests a leftover register")
    def test_the_exponent_in_dec_number_sys(self) -> None:
        self.assert_patched_copy_passes("dec-number-sys", "test_dec_quad_get_exponent")
