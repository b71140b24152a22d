"""Fetches the upstream sources that Debian 12 holds, and leaves the system's apt settings alone."""

import re
from dataclasses import dataclass
from pathlib import Path

from support import BUILD, attempt, run, verified

DOWNLOADS = BUILD / "downloads/debian"
SYSTEM_SOURCES = Path("/etc/apt/sources.list.d/debian.sources")


def apt_get() -> list[str]:
    """The command for source packages, from the first mirror that the system uses."""
    for folder in ("lists/partial", "parts"):
        (DOWNLOADS / folder).mkdir(parents=True, exist_ok=True)
    mirror = SYSTEM_SOURCES.read_text().split("\n\n")[0]
    mirror = re.sub(r"(?m)^Suites:.*", "Suites: bookworm", re.sub(r"(?m)^Types:.*", "Types: deb-src", mirror))
    (DOWNLOADS / "parts/sources.sources").write_text(mirror + "\n")
    options = {
        "Etc::sourcelist": "-",
        "Etc::sourceparts": DOWNLOADS / "parts",
        "State::lists": DOWNLOADS / "lists",
        "Cache": DOWNLOADS,
    }
    return ["apt-get", "-qq", *(f"-oDir::{name}={value}" for name, value in options.items())]


@dataclass(frozen=True)
class Source:
    file_name: str
    sha256: str

    def download(self) -> Path:
        archive = DOWNLOADS / self.file_name
        if not archive.exists():
            command = apt_get()
            run(*command, "update")
            # This also fails if Debian's own part is missing, which is not needed.
            package = self.file_name.split("_")[0]
            fetched = attempt(*command, "source", "--download-only", "--tar-only", package, cwd=DOWNLOADS)
            if not archive.exists():
                raise RuntimeError(f"apt-get did not fetch {self.file_name}:\n{fetched.stdout}")
        return verified(archive, self.sha256)

    def unpack(self, directory: Path, *paths: str) -> None:
        """The paths are patterns, relative to the archive's one top folder."""
        members = (f"*/{path}" for path in paths)
        options = ["--strip-components=1", "--wildcards", "--no-wildcards-match-slash"]
        run("tar", "-xf", self.download(), *options, *members, cwd=directory)
