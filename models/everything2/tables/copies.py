"""Copies of nodes, which last for a time. Each may name a file, so none goes with a foreign key."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON
from sqlmodel import Field

from models.columns import FRESH_IDS, big_int, serial
from models.table import Table


class Tomb(Table, table=True):
    """A deleted node's own rows, by the names of their tables."""

    __tablename__ = "everything2_tombs"

    node_id: int = big_int(primary_key=True, sa_column_kwargs={"autoincrement": False})
    expires_at: datetime = Field(index=True)
    picture: str | None = None
    rows: dict[str, list[dict[str, Any]]] = Field(sa_type=JSON)


class Download(Table, table=True):
    """A zip of an author's texts. `user_id` is who asked for it."""

    __tablename__ = "everything2_downloads"
    __table_args__ = (FRESH_IDS,)

    id: int = serial()
    token_digest: str = Field(unique=True)
    user_id: int = big_int(index=True)
    filename: str
    expires_at: datetime = Field(index=True)
