"""`triptych seed`."""

from pathlib import Path
from typing import Annotated

import typer

from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, StorageUrl, opened


def seed(
    file: Annotated[Path, typer.Argument(help="A seed document in YAML or JSON.")],
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
    storage_url: StorageUrl = None,
) -> None:
    """Load a seed file in one transaction."""
    from triptych.seeding import loader

    source = loader.read(file)
    with (
        opened(data_dir, database_url, storage_url) as service,
        service.database.transaction(write=True) as db,
    ):
        minted = loader.load_files(service, db, [source])
    print(f"Loaded {file}")
    for token in minted:
        print(f"Token for {token.owner}: {token.token}")
