from datetime import datetime
from typing import Any

from sqlalchemy import Index, UniqueConstraint

from models.columns import FRESH_IDS, big_int, serial
from models.everything2.tables.nodes import node
from models.table import Table


class Standing(Table):
    """The columns of a writeup that last while it is a draft again.

    `notnew` keeps it out of New Writeups. With `hidden_by_editor`, its author cannot lift that.
    """

    published_at: datetime
    notnew: bool = False
    hidden_by_editor: bool = False
    hits: int = big_int(default=0)
    insured_by: int | None = big_int(default=None)

    def standing(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in Standing.model_fields}


class Writeup(Standing, table=True):
    """`author_id` repeats the node's, so that an author's writeups page on an index."""

    __tablename__ = "everything2_writeups"
    __table_args__ = (
        Index(None, "e2node_id", "position"),
        Index(None, "published_at", "node_id"),
        Index(None, "author_id", "published_at", "node_id"),
    )

    node_id: int = node(primary_key=True)
    author_id: int = big_int()
    e2node_id: int | None = node(on_delete="SET NULL")
    position: int
    type_id: int = big_int()
    upvotes: int = 0
    downvotes: int = 0
    cools: int = 0

    @property
    def reputation(self) -> int:
        return self.upvotes - self.downvotes


class Withdrawal(Standing, table=True):
    """What a draft had when it was last a writeup."""

    __tablename__ = "everything2_withdrawals"

    node_id: int = node(primary_key=True)


class FormerListing(Table, table=True):
    """A withdrawn writeup's place in a list: a category, or a user for their bookmarks."""

    __tablename__ = "everything2_former_listings"

    node_id: int = node(primary_key=True)
    list_id: int = node(primary_key=True, index=True)
    position: int | None = None


class Vote(Table, table=True):
    """Votes and C!s stay while their writeup is a draft again."""

    __tablename__ = "everything2_votes"

    writeup_id: int = node(primary_key=True)
    voter_id: int = big_int(primary_key=True)
    weight: int
    cast_at: datetime


class Cool(Table, table=True):
    __tablename__ = "everything2_cools"
    __table_args__ = (
        UniqueConstraint("writeup_id", "user_id"),
        Index(None, "cooled_at", "id"),
        Index(None, "user_id", "cooled_at", "id"),
        Index(None, "author_id", "cooled_at", "id"),
        FRESH_IDS,
    )

    id: int = serial()
    writeup_id: int = node()
    user_id: int = big_int()
    author_id: int = big_int()
    cooled_at: datetime


class EditorCool(Table, table=True):
    __tablename__ = "everything2_editor_cools"
    __table_args__ = (Index(None, "cooled_at", "node_id"),)

    node_id: int = node(primary_key=True)
    editor_id: int = big_int(index=True)
    cooled_at: datetime
