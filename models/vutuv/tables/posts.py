from datetime import datetime
from typing import Literal

from sqlalchemy import JSON, Index, UniqueConstraint
from sqlmodel import Field

from models.columns import choice, reference, sorted_text
from models.table import Table
from models.vutuv.tables.base import MEMBER, Record

ReactionKind = Literal["like", "bookmark", "repost"]


class Audience(Record, table=True):
    """A set of denials. An author's posts share it, so a total need not visit each of them."""

    __tablename__ = "vutuv_audiences"
    __table_args__ = (UniqueConstraint("author_id", "digest"),)

    author_id: str = reference(MEMBER)
    digest: str
    posts_count: int = 0


class Denial(Table, table=True):
    __tablename__ = "vutuv_denials"

    audience_id: str = reference("vutuv_audiences.id", primary_key=True)
    target: str = sorted_text(primary_key=True)  # A wildcard, or a member's id.


class Post(Record, table=True):
    """It is public unless it has an audience. A reply outlives its parent."""

    __tablename__ = "vutuv_posts"
    __table_args__ = (Index(None, "parent_id", "created_at", "id"),)

    author_id: str = reference(MEMBER)
    audience_id: str | None = reference("vutuv_audiences.id", optional=True, index=True)
    parent_id: str | None = reference("vutuv_posts.id", on_delete="SET NULL")
    parent_author_id: str | None = reference(MEMBER, on_delete="SET NULL")
    created_at: datetime
    likes_count: int = 0
    bookmarks_count: int = 0
    reposts_count: int = 0
    replies_count: int = 0
    # The same reactions, without those of hidden members.
    listed_likes_count: int = 0
    listed_bookmarks_count: int = 0
    listed_reposts_count: int = 0
    tags: list[str] = Field(default=[], sa_type=JSON)  # Names, which never change.
    body: str = ""


class Reaction(Record, table=True):
    __tablename__ = "vutuv_reactions"
    __table_args__ = (
        UniqueConstraint("post_id", "member_id", "kind"),
        Index(None, "post_id", "kind", "id"),
    )

    post_id: str = reference("vutuv_posts.id")
    member_id: str = reference(MEMBER)
    kind: ReactionKind = choice()


class TimelineItem(Record, table=True):
    """A post or a repost in a member's archive. It has the id of that post or reaction."""

    __tablename__ = "vutuv_timeline_items"
    __table_args__ = (Index(None, "member_id", "at", "id"),)

    member_id: str = reference(MEMBER)
    post_id: str = reference("vutuv_posts.id", index=True)
    at: datetime


class PeriodCount(Table, table=True):
    """How many items of a member's archive fall in a period, split by who may see them."""

    __tablename__ = "vutuv_period_counts"

    member_id: str = reference(MEMBER, primary_key=True)
    period: str = sorted_text(primary_key=True)  # In UTC: `2026`, `2026-03` or `2026-03-02`.
    audience_id: str = sorted_text(primary_key=True)  # Empty for public posts.
    hidden_author_id: str = sorted_text(primary_key=True)  # Empty unless their author is hidden.
    items_count: int


class Image(Record, table=True):
    """It is pending until it has a post."""

    __tablename__ = "vutuv_images"
    __table_args__ = (Index(None, "post_id", "created_at"),)

    token: str = Field(unique=True)
    owner_id: str = reference(MEMBER)
    post_id: str | None = reference("vutuv_posts.id", optional=True)
    position: int = 0
    alt: str
    width: int
    height: int
    created_at: datetime
