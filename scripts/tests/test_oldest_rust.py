"""The Rust that Cargo.toml names builds both libraries, for this machine and for others."""

import os
import tomllib

from platforms import CORTEX_M4, PLATFORMS, Platform, rust_toolchain
from support import ROOT, needed_libraries, run
from tests.on_platform import PlatformTest

VERSION = tomllib.loads((ROOT / "Cargo.toml").read_text())["workspace"]["package"]["rust-version"] + ".0"
TARGET_DIR = f"target/rust-{VERSION}"
AARCH64 = "aarch64-unknown-linux-gnu"


def toolchain_settings() -> dict[str, str]:
    return {"PATH": f"{rust_toolchain(VERSION, AARCH64)}:{os.environ['PATH']}", "MAKEFLAGS": f"TARGET_DIR={TARGET_DIR}"}


class OnThisMachine(PlatformTest):
    def test_the_c_library_gives_the_same_answers(self) -> None:
        self.assertIn(f"rustc {VERSION} ", run("rustc", "--version", env=toolchain_settings()))
        self.install(Platform("cc"), toolchain_settings())
        self.assert_answers_as_this_machine_does()

    def test_the_crate_passes_dectest(self) -> None:
        command = f"cargo test --locked --profile tools -p rdecimal --features serde --target-dir {TARGET_DIR}"
        self.assertIn("test result: ok", run(*command.split(), "--test", "dectest", env=toolchain_settings()))


class Elsewhere(PlatformTest):
    def test_an_installed_core_is_used(self) -> None:
        self.install(PLATFORMS[AARCH64], {**toolchain_settings(), "TARGET": AARCH64})
        self.assertEqual(list((ROOT / TARGET_DIR / AARCH64).rglob("libcore-*")), [])
        self.assert_answers_as_this_machine_does()

    def test_cargo_links_the_shared_library_as_it_would_on_an_arm_server(self) -> None:
        command = f"cargo build --locked --release -p rdecimal-capi --target {AARCH64} --target-dir {TARGET_DIR}/arm"
        linker = {"CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER": PLATFORMS[AARCH64].compiler}
        run(*command.split(), env={**toolchain_settings(), **linker})
        library = ROOT / TARGET_DIR / f"arm/{AARCH64}/release/librdecimal.so"
        self.assertEqual(needed_libraries(library), ["libc.so.6"])

    def test_the_sources_in_the_toolchain_give_a_core(self) -> None:
        self.install(PLATFORMS[CORTEX_M4], {**toolchain_settings(), "TARGET": CORTEX_M4, "OPTIMIZE": "size"})
        self.assert_answers_as_this_machine_does()
