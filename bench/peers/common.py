"""What every peer does alike."""

import os
import sqlite3
from datetime import datetime
from typing import Any

from triptych.kit.clock import zoned

DATABASE = os.environ["BENCH_DATABASE"]
ORIGIN = os.environ["BENCH_ORIGIN"]
SYNCHRONOUS = os.environ["BENCH_SYNCHRONOUS"]


def configure(connection: sqlite3.Connection, *_: object) -> None:
    """The same durability as the Triptych that it is compared with."""
    for pragma in ("journal_mode = WAL", f"synchronous = {SYNCHRONOUS}", "foreign_keys = ON"):
        connection.execute(f"PRAGMA {pragma}")


def stamp(moment: datetime | None) -> str | None:
    return zoned(moment) if moment else None


def page_meta(page: int, per_page: int, total: int) -> dict[str, int]:
    pages = -(-total // per_page)
    return {"current_page": page, "total_pages": pages, "total_count": total, "per_page": per_page}


def tag_fields(labels: list[Any]) -> dict[str, Any]:
    tags = [
        {"id": str(label["id"]), "name": label["name"], "slug": label["slug"]}
        for label in labels
        if label["kind"] == "tag"
    ]
    return {"tags": tags, "tag_names": [tag["name"] for tag in tags]}
