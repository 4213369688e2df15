"""Backing up and restoring, each whole or not at all."""

import os
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from tempfile import NamedTemporaryFile, TemporaryDirectory
from typing import NamedTuple
from zipfile import BadZipFile, ZipFile

from pydantic import ValidationError
from sqlalchemy.exc import StatementError

from triptych.kit import accounts, renderings
from triptych.kit.backup import archive
from triptych.kit.backup.archive import Archive, Manifest, Meter
from triptych.kit.db import migrations
from triptych.kit.db.transaction import Db
from triptych.kit.errors import SetupError, Unavailable
from triptych.kit.service import Service
from triptych.kit.settings import Settings
from triptych.kit.stores import opening
from triptych.kit.stores.files import FolderFiles

# `zipfile` raises RuntimeError for encryption and for an unknown compression.
_DAMAGE = BadZipFile, zlib.error, EOFError, RuntimeError, KeyError, ValueError, OverflowError


def back_up(
    settings: Settings, target: Path, meter: Meter, *, allow_missing_files: bool = False
) -> Manifest:
    """Never migrates, so that a new release can save a database before it changes it."""
    with (
        opening.needed(f"write {target}"),
        closing(opening.existing_database(settings)) as database,
    ):
        earlier = _earlier_backup(target)
        with _whole_or_nothing(target.resolve()) as draft:
            saved = archive.write(database, opening.files(settings, database), draft, meter)
            if saved.missing_files and not allow_missing_files:
                raise SetupError(
                    f"The upload store lacks {len(saved.missing_files):,} files that rows name,"
                    f" such as {saved.missing_files[0]}, so nothing was saved. Check --storage-url"
                    " and --data-dir, or pass --allow-missing-files to save the rest"
                )
            new = _Summary.of(draft)
            if earlier and earlier.identity != new.identity and earlier.rows > new.rows:
                raise SetupError(
                    f"{target} holds another, larger database, so it is left alone."
                    " Check --database-url and --data-dir, or choose another name"
                )
        return saved


class _Summary(NamedTuple):
    identity: set[bytes]
    rows: int

    @classmethod
    def of(cls, file: Path) -> "_Summary":
        with ZipFile(file) as source:
            stored = Archive(source, Meter())
            return cls(stored.identity, sum(stored.manifest.rows.values()))


def _earlier_backup(target: Path) -> _Summary | None:
    """Raises SetupError if something else has the name."""
    if not target.exists() or (target.is_file() and not target.stat().st_size):
        return None
    if target.is_file():
        with suppress(*_DAMAGE):
            return _Summary.of(target)
    raise SetupError(f"{target} exists and is not a Triptych backup, so it is left alone")


@contextmanager
def _whole_or_nothing(target: Path) -> Iterator[Path]:
    """A file that only its owner can read, since an archive holds the signing secret."""
    with NamedTemporaryFile(dir=target.parent, prefix=f".{target.name}.", delete=False) as file:
        draft = Path(file.name)
        try:
            yield draft
            os.fsync(file.fileno())
            file.close()
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


def restore(settings: Settings, source: Path, meter: Meter) -> Manifest:
    with opening.needed(f"restore {source}"), _explained(source), ExitStack() as stack:
        stored = Archive(stack.enter_context(ZipFile(source)), meter)
        migrations.refuse_newer("The archive", stored.manifest.schema_version)
        service = stack.enter_context(closing(Service(settings)))
        with service.database.transaction() as db:
            _require_empty(db)
        current = stored
        if stored.manifest.schema_version != migrations.head():
            current = stack.enter_context(_migrated(stored, service.data_dir, meter))
        with _undone_on_failure(service, stored.manifest.files):
            stored.put_files(service.files, stored.manifest.files)
            with service.database.transaction(write=True) as db:
                _require_empty(db)
                current.replace_rows(db.connection())
        renderings.refresh(service.database)
        return stored.manifest


def _require_empty(db: Db) -> None:
    if accounts.exist(db):
        raise SetupError("The database is not empty. Restore into a new data folder or database")


@contextmanager
def _migrated(old: Archive, folder: Path, meter: Meter) -> Iterator[Archive]:
    """The rows of an earlier release, taken through the migrations in a scratch database."""
    with TemporaryDirectory(dir=folder, prefix="restore-") as scratch:
        rewritten = Path(scratch, "rows.zip")
        with closing(opening.database(Settings(data_dir=scratch))) as database:
            migrations.upgrade(database, old.manifest.schema_version)
            with database.transaction(write=True) as db:
                old.replace_rows(db.connection())
            migrations.upgrade(database)
            archive.write(database, FolderFiles(Path(scratch, "no-files")), rewritten, meter)
        with ZipFile(rewritten) as source:
            yield Archive(source, meter)


@contextmanager
def _undone_on_failure(service: Service, keys: list[str]) -> Iterator[None]:
    """Files that were there before stay: the store may be the one that the backup was made from."""
    new = set(keys) - set(service.files.listing())
    try:
        yield
    except BaseException:
        with suppress(Unavailable):
            for key in new:
                service.files.delete(key)
        raise


@contextmanager
def _explained(source: Path) -> Iterator[None]:
    try:
        yield
    except (*_DAMAGE, StatementError) as error:
        if isinstance(error, ValidationError):  # Its own text would show the value.
            first = error.errors()[0]
            cause = f"{'.'.join(map(str, (error.title, *first['loc'])))}: {first['msg']}"
        else:
            cause = str(getattr(error, "orig", error)).partition("\n")[0].strip('"')
        raise SetupError(f"{source} is damaged or is not a Triptych backup: {cause}") from error
