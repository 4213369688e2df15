"""`triptych seed`, `backup` and `restore`."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, StorageUrl, opened, option
from triptych.kit.errors import SetupError
from triptych.kit.settings import Settings

if TYPE_CHECKING:
    from triptych.kit.backup.archive import Manifest, Meter


def seed(
    file: Annotated[Path, typer.Argument(help="A seed document in YAML or JSON.")],
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
    storage_url: StorageUrl = None,
) -> None:
    """Load a seed file in one transaction."""
    from triptych.seeding import loader

    source = loader.read(file)
    if source.is_empty:
        raise SetupError(f"{file} is empty, so nothing was loaded")
    with (
        opened(data_dir, database_url, storage_url, create=True) as service,
        service.database.transaction(write=True) as db,
    ):
        loaded = loader.load_files(service, db, [source])
    print(f"Loaded {file}" if source.seed.given() else f"{file} names nothing to load")
    for warning in loaded.warnings:
        typer.echo(warning, err=True)
    for token in loaded.minted:
        print(f"Token for {token.owner}: {token.token}")


def backup(
    file: Annotated[Path, typer.Argument(help="The archive to write.")],
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
    storage_url: StorageUrl = None,
    allow_missing_files: Annotated[
        bool, option("--allow-missing-files", "Save the rest if uploads cannot be found.")
    ] = False,
) -> None:
    """Save every row and upload in one archive. The server may keep running."""
    from triptych.kit.backup import backups

    settings = Settings(data_dir=data_dir, database_url=database_url, storage_url=storage_url)
    with _progress() as meter:
        saved = backups.back_up(settings, file, meter, allow_missing_files=allow_missing_files)
    print(f"Saved {_contents(saved)} in {file}")


def restore(
    file: Annotated[Path, typer.Argument(help="An archive from `backup`.")],
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
    storage_url: StorageUrl = None,
) -> None:
    """Load an archive into an empty database of either kind."""
    from triptych.kit.backup import backups

    settings = Settings(data_dir=data_dir, database_url=database_url, storage_url=storage_url)
    with _progress() as meter:
        loaded = backups.restore(settings, file, meter)
    print(f"Restored {_contents(loaded)} from {file}")


def _contents(manifest: "Manifest") -> str:
    lost = f" (without {len(manifest.missing_files):,} missing)" if manifest.missing_files else ""
    return f"{sum(manifest.rows.values()):,} rows and {len(manifest.files):,} files{lost}"


@contextmanager
def _progress() -> Iterator["Meter"]:
    """A bar for each kind of item, on a terminal only."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    from triptych.kit.backup.archive import Meter

    console = Console(stderr=True)
    columns = *Progress.get_default_columns(), MofNCompleteColumn()
    with Progress(*columns, console=console, disable=not console.is_terminal) as bars:
        bar = cache(bars.add_task)
        yield Meter(lambda kind, done, total: bars.update(bar(kind), completed=done, total=total))
