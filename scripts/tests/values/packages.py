"""Independent implementations of the mathematical functions (MPFR), of XXH64 and of Arrow's columns, installed under build/ unless they are there."""

import importlib
import sys
import sysconfig
from types import ModuleType

from platforms import one_at_a_time
from support import BUILD, pip

REQUIREMENTS = ["gmpy2==2.3.2", "pyarrow==27.0.0", "xxhash==4.1.0"]
ENVIRONMENT = BUILD / "-".join([sys.implementation.cache_tag, *REQUIREMENTS]).replace("==", "-")


def package(name: str) -> ModuleType:
    with one_at_a_time():
        if not (complete := ENVIRONMENT / "complete").exists():
            pip(ENVIRONMENT, "install", "--no-compile", "--only-binary=:all:", *REQUIREMENTS)
            complete.touch()
    sys.path.insert(0, sysconfig.get_path("platlib", "venv", {"platbase": str(ENVIRONMENT)}))
    return importlib.import_module(name)


gmpy2 = package("gmpy2")
pyarrow = package("pyarrow")
xxhash = package("xxhash")
