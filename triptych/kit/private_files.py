"""Keeps the files that hold secrets from the machine's other users."""

import os
import stat
from contextlib import suppress
from pathlib import Path


def create_private(file: Path) -> None:
    """An existing file is not opened: closing it would drop SQLite's locks on it."""
    with suppress(FileExistsError):
        os.close(os.open(file, os.O_CREAT | os.O_EXCL, 0o600))
    restrict(file)


def restrict(path: Path) -> None:
    """Makes it the owner's alone, if it was open to all. Access for just a group is left alone."""
    with suppress(OSError):
        mode = stat.S_IMODE(path.stat().st_mode)
        if mode & stat.S_IRWXO:
            path.chmod(mode & ~(stat.S_IRWXG | stat.S_IRWXO))
