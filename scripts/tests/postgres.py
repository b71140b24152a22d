"""A PostgreSQL server for one test class. It listens only on a socket in a private folder."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from support import ROOT, run

# The server refuses to run as root.
OWNER = "nobody"


def programs() -> Path:
    """Debian keeps the server off the path."""
    if found := shutil.which("initdb"):
        return Path(found).resolve().parent
    if not any(Path("/usr/lib/postgresql").glob("*/bin/initdb")):
        run(ROOT / "scripts/install-tools.sh", "postgresql")
    return max(Path("/usr/lib/postgresql").glob("*/bin/initdb")).parent


@dataclass(frozen=True)
class Server:
    folder: Path

    def psql(self, script: str) -> str:
        options = ["--no-psqlrc", "--quiet", "--no-align", "--tuples-only", "--set=ON_ERROR_STOP=1"]
        where = [f"--host={self.folder}", "--port=5432", "--username=tester", "--dbname=postgres"]
        return run(programs() / "psql", *options, *where, stdin=script)


@contextmanager
def running_server() -> Iterator[Server]:
    with tempfile.TemporaryDirectory() as name:
        folder, as_owner = Path(name), []
        if os.geteuid() == 0:
            shutil.chown(folder, OWNER)
            as_owner = ["runuser", f"--user={OWNER}", "--"]
        data = f"--pgdata={folder}/data"
        run(
            *as_owner,
            programs() / "initdb",
            data,
            "--no-sync",
            "--no-locale",
            "--auth=trust",
            "--username=tester",
            cwd=folder,
        )
        control = [*as_owner, str(programs() / "pg_ctl"), data, "--wait"]
        options = f"--options=-c listen_addresses= -c port=5432 -c unix_socket_directories={folder} -c fsync=off"
        run(*control, f"--log={folder}/log", options, "start", cwd=folder)
        try:
            yield Server(folder)
        finally:
            run(*control, "--mode=immediate", "stop", cwd=folder)
