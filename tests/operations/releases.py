"""Stores this release's data for later ones to open: `python -m tests.operations.releases`.

It writes `released/<version>.tar.xz`, a data folder, and `released/<version>.zip`, its backup. Run
it last before a release, and never again for that version.
"""

import sqlite3
import tarfile
import tomllib
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.operations.support import Person, accounts
from tests.support.servers import ROOT, on_thread
from triptych.kit.backup import backups
from triptych.kit.backup.archive import Meter

FOLDER = Path(__file__).with_name("released")
VERSIONS = sorted(file.stem for file in FOLDER.glob("*.zip"))
STALE = "A released migration has changed. If it is not yet released, run tests.operations.releases"


def anonymous(entry):
    return entry.replace(uid=0, gid=0, uname="", gname="", deep=False)


def store(version):
    FOLDER.mkdir(exist_ok=True)
    with TemporaryDirectory() as scratch:
        with on_thread(scratch) as server:
            server.load_demo()
            document = accounts("zoe")
            document["vutuv"]["members"][0]["tokens"][0]["expires_in_days"] = 3650
            server.seed(**document)
            zoe = Person(server, "zoe")
            zoe.note(f"![Teal]({zoe.add_image()})", title="Kept", published=True)
            backups.back_up(server.service.settings, FOLDER / f"{version}.zip", Meter())
        with closing(sqlite3.connect(f"{scratch}/triptych.db")) as database:
            database.execute("VACUUM")
        with tarfile.open(FOLDER / f"{version}.tar.xz", "w:xz") as folder:
            for name in ("triptych.db", "uploads"):
                folder.add(f"{scratch}/{name}", name, filter=anonymous)


if __name__ == "__main__":
    store(tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"])
