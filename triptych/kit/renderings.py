"""Brings columns that are rendered from users' text up to this release's renderer.

Each API lists its own as `RENDERINGS` in its `renderings` module. They are no migrations, since a
migration must give the same result in every later release.
"""

import logging
from collections.abc import Callable
from dataclasses import dataclass

from models.kit.tables import ServiceValue
from triptych.kit import parts
from triptych.kit.db.connections import Mode
from triptych.kit.db.database import Database

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Rendering:
    """Raise `version` whenever the same text would come out differently.

    `batch` renders some rows after a key, which is empty at first, and returns the last key, or
    None if no row was left. Several servers may run it at once, while others take requests.
    """

    name: str
    version: int
    batch: Callable[[Database, str], str | None]


def refresh(database: Database) -> None:
    """If it is interrupted, the next call goes on after the last whole batch."""
    for _, module in parts.each("triptych.{}.renderings"):
        for rendering in module.RENDERINGS:
            while (after := _resume_after(database, rendering)) is not None:
                last = rendering.batch(database, after)
                if last and not after:
                    log.info("Rendering the stored %s again", rendering.name)
                _note(database, rendering, last)


def _resume_after(database: Database, rendering: Rendering) -> str | None:
    """The stored value is a version, followed by a key while that version is under way."""
    with database.transaction() as db:
        stored = db.get(ServiceValue, f"rendering of {rendering.name}")
    version, _, key = (stored.value if stored else "").partition(" ")
    return (key or None) if version == str(rendering.version) else ""


def _note(database: Database, rendering: Rendering, last: str | None) -> None:
    name, value = f"rendering of {rendering.name}", f"{rendering.version} {last or ''}".strip()
    database.run(lambda db: db.upsert(ServiceValue, name=name, value=value), Mode.WRITE)
