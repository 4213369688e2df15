"""Where uploads are kept. Keys are paths made by the service, never by a caller."""

import logging
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Protocol

from sqlalchemy import delete, select
from sqlmodel import col

from models.kit.tables import StoredFile
from triptych.kit import parts
from triptych.kit.db.connections import Mode
from triptych.kit.db.database import Database
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Unavailable
from triptych.kit.threads import Pool

log = logging.getLogger(__name__)

# Written and deleted to learn whether a store works. It is never listed.
PROBE = ".probe"
_KEYS = Query(select(col(StoredFile.key)).where(col(StoredFile.key) != PROBE))
_DELETE = Write(delete(StoredFile).where(*matches(StoredFile, "key")))


class Files(Protocol):
    """Store a file before the row that names it, and delete it with `discard_files`.

    A request reaches the store only inside `db.commit_and_release(Pool.FILES)`, or a later pool.
    """

    def put(self, key: str, content: bytes) -> None: ...

    def get(self, key: str) -> bytes | None: ...

    def delete(self, key: str) -> None: ...

    def listing(self) -> list[str]: ...


def read_file(db: Db, files: Files, key: str) -> bytes | None:
    with db.commit_and_release(Pool.FILES):
        return files.get(key)


def store_files(db: Db, files: Files, new: Mapping[str, bytes]) -> None:
    """Files under fresh keys, which go again unless `db` commits the rows that name them."""
    with db.commit_and_release(Pool.FILES):
        db.after_rollback(Pool.FILES, partial(_delete, files, list(new)))
        for key, content in new.items():
            files.put(key, content)


def discard_files(db: Db, files: Files, keys: Iterable[str]) -> None:
    """Deletes the files once `db` has committed."""
    db.after_commit(Pool.FILES, partial(_delete, files, list(keys)))


def _delete(files: Files, keys: list[str]) -> None:
    for key in keys:
        files.delete(key)


def named_by_rows(db: Db) -> list[str]:
    """Each API lists its own in `files.stored_keys`, which must work on every released schema."""
    modules = parts.each("triptych.{}.files")
    return sorted(key for _, module in modules for key in module.stored_keys(db))


class FolderFiles:
    def __init__(self, root: Path, *, durable: bool = True) -> None:
        self._root = root
        self._durable = durable

    def put(self, key: str, content: bytes) -> None:
        target = self._root / key
        with outages():
            target.parent.mkdir(parents=True, exist_ok=True)
            # Written beside the target and renamed, so that a crash leaves no half of a file.
            with NamedTemporaryFile(dir=target.parent, prefix=".", delete=False) as draft:
                try:
                    draft.write(content)
                    draft.flush()
                    if self._durable:
                        os.fsync(draft.fileno())
                except OSError:
                    os.unlink(draft.name)
                    raise
            os.replace(draft.name, target)
            if self._durable and os.name == "posix":
                folder = os.open(target.parent, os.O_RDONLY)
                try:
                    os.fsync(folder)
                finally:
                    os.close(folder)

    def get(self, key: str) -> bytes | None:
        with outages():
            try:
                return (self._root / key).read_bytes()
            except FileNotFoundError:
                return None

    def delete(self, key: str) -> None:
        with outages():
            (self._root / key).unlink(missing_ok=True)

    def listing(self) -> list[str]:
        found = (file for file in self._root.rglob("[!.]*") if file.is_file())
        return sorted(file.relative_to(self._root).as_posix() for file in found)


@contextmanager
def outages() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        log.warning("The uploads folder is unavailable: %s", error)
        raise Unavailable from error


class DatabaseFiles:
    """The default on PostgreSQL, so that servers which share nothing else still share uploads."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def put(self, key: str, content: bytes) -> None:
        # The commit of the row that names the file makes this earlier one durable too.
        self._database.run(lambda db: db.upsert(StoredFile, key=key, content=content), Mode.COUNTER)

    def get(self, key: str) -> bytes | None:
        file = self._database.run(lambda db: db.get(StoredFile, key), Mode.READ)
        return file.content if file else None

    def delete(self, key: str) -> None:
        self._database.run(lambda db: _DELETE.run(db, key=key), Mode.COUNTER)

    def listing(self) -> list[str]:
        return sorted(self._database.run(_KEYS.all, Mode.READ))
