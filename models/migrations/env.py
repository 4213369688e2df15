"""Alembic's entry point. `triptych.kit.db.migrations` gives it the connection and the tables."""

from typing import Any, Literal

from alembic import context
from sqlmodel.sql.sqltypes import AutoString, UTCDateTime


def render_item(kind: str, item: Any, _context: object) -> str | Literal[False]:
    """Writes SQLModel's types as SQLAlchemy's, so that a migration never depends on SQLModel."""
    if kind == "type" and isinstance(item, AutoString | UTCDateTime):
        return f"sa.{item.impl_instance!r}"
    return False


context.configure(**context.config.attributes, render_as_batch=True, render_item=render_item)
context.run_migrations()
