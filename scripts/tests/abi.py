"""Calls the tool in abi/."""

import re
from collections.abc import Iterable
from pathlib import Path

from support import run


def abi_tool(*arguments: str | Path) -> str:
    return run("cargo", "run", "--quiet", "--profile=tools", "--package=rdecimal-abi", *arguments)


def facts(headers: Path, *compiler_flags: str) -> set[str]:
    """A line for each constant, signature, field, size and offset that bindgen finds."""
    return set(abi_tool("describe", headers, *compiler_flags).splitlines())


def symbols_in(described: Iterable[str]) -> set[str]:
    return {match[1] for fact in described if (match := re.match(r"(?:function|table) (\w+)", fact))}
