"""The Rust crate as other crates meet it: through a git URL, and in its documentation."""

import json
import shutil
import tempfile
import unittest
from collections.abc import Iterator
from decimal import Context
from pathlib import Path
from typing import Any

from support import ROOT, run, snapshot_repository
from tests.installed import FIXTURES

SOURCES = FIXTURES / "consumer"
NO_C_COMPILER = {"CC": "false", "CXX": "false"}
PRICE_OUTPUT = ["21.639175", "0.12", str(Context(prec=60).sqrt(2))]

MANIFEST = """
[package]
name = "consumer"
edition = "2024"

{target}

[dependencies]
rdecimal = {{ git = "{url}", default-features = {alloc}, features = {features} }}
{other}

[profile.dev]
debug = false
incremental = false
{profile}
"""


class Consumers(unittest.TestCase):
    scratch: Path
    url: str
    output: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.scratch = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.url = snapshot_repository(cls.scratch / "origin.git")
        cls.output = cls.scratch / "target/debug"

    def cargo(
        self,
        source: str,
        *command: str,
        profile: str = "",
        other: str = "",
        feature: str = "",
        is_library: bool = False,
    ) -> str:
        """All consumers share one directory, and so whatever they can of their builds."""
        crate = self.scratch / "consumer"
        crate.mkdir(exist_ok=True)
        shutil.copy(SOURCES / source, crate)
        kind = '[lib]\ncrate-type = ["staticlib"]' if is_library else '[[bin]]\nname = "consumer"'
        alloc = json.dumps(not is_library)
        target = f'{kind}\npath = "{source}"'
        manifest = MANIFEST.format(
            target=target, url=self.url, alloc=alloc, features=json.dumps(feature.split()), other=other, profile=profile
        )
        (crate / "Cargo.toml").write_text(manifest)
        # Only another crate may need a C compiler.
        env = {"CARGO_TARGET_DIR": str(self.output.parent), **({} if other else NO_C_COMPILER)}
        return run("cargo", "--quiet", *command, cwd=crate, env=env)

    def test_either_panic_strategy_and_no_c_compiler(self) -> None:
        for strategy in ["unwind", "abort"]:
            with self.subTest(strategy):
                output = self.cargo("price.rs", "run", profile=f'panic = "{strategy}"')
                self.assertEqual(output.split(), PRICE_OUTPUT)

    def test_no_c_symbol_is_defined_and_libc_is_no_dependency(self) -> None:
        messages = map(json.loads, self.cargo("price.rs", "build", "--message-format=json").splitlines())
        built = {message["target"]["name"]: message["filenames"] for message in messages if "filenames" in message}
        (library,) = [name for name in built["rdecimal"] if name.endswith(".rlib")]
        lines = [line.split() for line in run("nm", "--defined-only", "--extern-only", library).splitlines()]
        symbols = [fields[2] for fields in lines if len(fields) == 3 and len(fields[1]) == 1]
        self.assertGreater(len(symbols), 10)
        # Rust's own names are mangled, or else have a dot, which no C name can.
        self.assertEqual([name for name in symbols if not name.startswith(("_ZN", "_R")) and "." not in name], [])
        self.assertNotIn("libc", built)

    def test_beside_the_crate_dec(self) -> None:
        self.assertEqual(self.cargo("beside_dec.rs", "run", other='dec = "=0.4.11"').split(), ["21.639175", "1.0825"])

    def test_json_with_arbitrary_precision(self) -> None:
        other = 'serde_json = { version = "1", features = ["arbitrary_precision"] }'
        numbers = "[19.90, 12345678901234567890.123456789, -1E+400, 7, 1.50]"
        output = self.cargo("json_numbers.rs", "run", other=other, feature="serde")
        self.assertEqual(output.splitlines(), [numbers, numbers, "true"])

    def test_the_feature_capi_only_adds(self) -> None:
        for strategy in ["unwind", "abort"]:
            with self.subTest(strategy):
                output = self.cargo("with_capi.rs", "run", profile=f'panic = "{strategy}"', feature="capi")
                self.assertEqual(output, '400 "decNumber 3.68"\n')
        self.cargo("bare.rs", "check", profile='panic = "abort"', feature="capi", is_library=True)

    def test_without_std_or_an_allocator(self) -> None:
        self.cargo("bare.rs", "build", profile='panic = "abort"', is_library=True)
        run("cc", SOURCES / "bare.c", self.output / "libconsumer.a", "-Wl,--gc-sections", "-o", self.scratch / "bare")
        self.assertEqual(run(self.scratch / "bare"), "693147180559945309\n")


def public_items(index: dict[str, Any], identifier: int) -> Iterator[Any]:
    """What users can name, from a module of rustdoc's index down. A type's example serves its variants and traits."""
    item = index[str(identifier)]
    ((kind, inner),) = item["inner"].items()
    if kind == "use":
        children = [inner["id"]]
    elif kind == "impl":
        children = [] if inner["trait"] else inner["items"]
    elif kind == "module":
        children = inner["items"]
    else:
        children = inner["impls"] if kind in ("struct", "enum") else []
        yield item
    for child in children:
        yield from public_items(index, child)


class Documentation(unittest.TestCase):
    def test_every_public_item_has_an_example_that_runs(self) -> None:
        directory = ROOT / "target/rustdoc-json"
        # Only an unstable option makes rustdoc list the items, those that macros write included.
        options = ["--", "-Zunstable-options", "--output-format=json", "--deny=warnings"]
        command = [
            "cargo",
            "rustdoc",
            "--locked",
            "--package=rdecimal",
            "--lib",
            "--features=capi,serde",
            "--profile=tools",
        ]
        run(*command, "--target-dir", directory, *options, env={"RUSTC_BOOTSTRAP": "rdecimal"})
        crate = json.loads((directory / "doc/rdecimal.json").read_text())

        items = list(public_items(crate["index"], crate["root"]))
        self.assertGreater(len(items), 150)
        self.assertLess({"Decimal", "Decimal128", "deserialize"}, {item["name"] for item in items})
        # A fence with an attribute, such as `ignore` or `no_run`, does not count.
        fences = [(item["name"], (item["docs"] or "").split("```")[1::2]) for item in items]
        lacking = [name for name, blocks in fences if not any(b.startswith("\n") and "assert" in b for b in blocks)]
        self.assertEqual(lacking, [])
