from datetime import datetime
from typing import Literal

from sqlalchemy import JSON, Index, UniqueConstraint
from sqlmodel import Field

from models.columns import FRESH_IDS, big_int, choice, reference, serial, sorted_text
from models.opentil.generated.wire import Language, Visibility
from models.opentil.tables.taxonomy import LabelRef
from models.table import Table


class ListedEntry(Table):
    """The columns that a list shows. `content_html` is not one, since it may have megabytes."""

    id: int = serial()
    slug: str = sorted_text(default="")
    title: str | None = None
    summary: str | None = None
    visibility: Visibility = choice(default="public")
    lang: Language = choice(default="en")
    category_id: int | None = big_int(default=None)
    labels: list[LabelRef] = Field(default=[], sa_type=JSON)
    source: Literal["human", "agent"] = choice(default="human")
    agent_name: str | None = None
    agent_model: str | None = None
    views_count: int = big_int(default=0)
    unique_views_count: int = big_int(default=0)
    # A draft has none, and a scheduled entry's is still to come.
    published_at: datetime | None = None
    # Set when `published_at` changes. Until then a `published_at` in the past stands for it.
    first_published_at: datetime | None = None
    created_at: datetime
    updated_at: datetime
    excerpt: str = ""
    content: str = ""


class Entry(ListedEntry, table=True):
    __tablename__ = "opentil_entries"
    __table_args__ = (
        UniqueConstraint("site_id", "slug"),
        Index(None, "site_id", "sorted_at", "id"),
        Index(None, "site_id", "category_id", "sorted_at", "id"),
        Index(None, "site_id", "published_at", "updated_at", "id"),
        Index(None, "site_id", "content_digest"),
        FRESH_IDS,
    )

    site_id: int = reference("opentil_sites.id")
    title_key: str = ""
    meta_description: str | None = None
    meta_image: str | None = None
    sorted_at: datetime  # `published_at`, else `created_at`.
    content_digest: str = ""
    content_html: str = ""


class EntryCount(Table, table=True):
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


class Tagging(Table, table=True):
    __tablename__ = "opentil_taggings"

    label_id: int = reference("opentil_labels.id", primary_key=True)
    entry_id: int = reference("opentil_entries.id", primary_key=True, index=True)


class Reader(Table, table=True):
    """Somebody who has opened an entry's page, known only by a keyed hash."""

    __tablename__ = "opentil_readers"

    entry_id: int = reference("opentil_entries.id", primary_key=True)
    digest: str = Field(primary_key=True)
