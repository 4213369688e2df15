from datetime import datetime
from typing import Literal

from sqlalchemy import JSON, Index, UniqueConstraint
from sqlmodel import Field, SQLModel

from models.columns import FRESH_IDS, big_int, choice, reference, serial, sorted_text
from models.opentil.generated.wire import Language, Visibility
from models.opentil.tables.taxonomy import LabelRef


class Entry(SQLModel, table=True):
    """A draft has no `published_at`, and a scheduled entry's is still to come."""

    __tablename__ = "opentil_entries"
    __table_args__ = (
        UniqueConstraint("site_id", "slug"),
        Index(None, "site_id", "sorted_at", "id"),
        Index(None, "site_id", "category_id", "sorted_at", "id"),
        Index(None, "site_id", "published_at", "updated_at", "id"),
        Index(None, "site_id", "content_digest"),
        FRESH_IDS,
    )

    id: int = serial()
    site_id: int = reference("opentil_sites.id")
    slug: str = sorted_text(default="")
    title: str | None = None
    title_key: str = ""
    summary: str | None = None
    visibility: Visibility = choice(default="public")
    lang: Language = choice(default="en")
    meta_description: str | None = None
    meta_image: str | None = None
    category_id: int | None = big_int(default=None)
    labels: list[LabelRef] = Field(default=[], sa_type=JSON)
    source: Literal["human", "agent"] = choice(default="human")
    agent_name: str | None = None
    agent_model: str | None = None
    views_count: int = big_int(default=0)
    unique_views_count: int = big_int(default=0)
    published_at: datetime | None = None
    # Filled in only when `published_at` changes; until then that one, once come, stands for it.
    first_published_at: datetime | None = None
    sorted_at: datetime  # `published_at`, else `created_at`.
    created_at: datetime
    updated_at: datetime
    content_digest: str = ""
    excerpt: str = ""
    content: str = ""
    content_html: str = ""


class EntryCount(SQLModel, table=True):
    """How many of a site's entries share these values, so that a list's total reads none of them.

    A `category_id` of 0 is no category. Each entry counts once for each of its tags, and once
    under the `tag_id` 0.
    """

    __tablename__ = "opentil_entry_counts"

    site_id: int = reference("opentil_sites.id", primary_key=True)
    tag_id: int = big_int(primary_key=True)
    category_id: int = big_int(primary_key=True)
    is_draft: bool = Field(primary_key=True)
    entries: int = big_int()


class Tagging(SQLModel, table=True):
    __tablename__ = "opentil_taggings"

    label_id: int = reference("opentil_labels.id", primary_key=True)
    entry_id: int = reference("opentil_entries.id", primary_key=True, index=True)


class Reader(SQLModel, table=True):
    """Somebody who has opened an entry's page, known only by a keyed hash."""

    __tablename__ = "opentil_readers"

    entry_id: int = reference("opentil_entries.id", primary_key=True)
    digest: str = Field(primary_key=True)
