from datetime import datetime
from typing import Literal

from sqlalchemy import Index, UniqueConstraint
from typing_extensions import TypedDict

from models.columns import FRESH_IDS, choice, reference, serial, sorted_text
from models.table import Table

LabelKind = Literal["tag", "category", "series"]


class Label(Table, table=True):
    """A tag, a category or a series."""

    __tablename__ = "opentil_labels"
    __table_args__ = (
        UniqueConstraint("site_id", "kind", "slug"),
        Index(None, "site_id", "kind", "entries_count"),
        FRESH_IDS,
    )

    id: int = serial()
    site_id: int = reference("opentil_sites.id")
    kind: LabelKind = choice()
    name: str
    slug: str = sorted_text()
    description: str | None = None
    entries_count: int = 0
    created_at: datetime


class LabelRef(TypedDict):
    """An entry's copy of a label, which spares reads a join. Labels are never renamed."""

    kind: LabelKind
    id: int
    name: str
    slug: str
