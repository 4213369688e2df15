from datetime import datetime

from sqlalchemy import Index, UniqueConstraint
from sqlmodel import Field

from models.columns import reference, sorted_text
from models.vutuv.tables.base import MEMBER, Record


class Tag(Record, table=True):
    __tablename__ = "vutuv_tags"

    name: str
    name_key: str = Field(unique=True)
    slug: str = sorted_text(unique=True)


class UserTag(Record, table=True):
    """A member's claim to a tag."""

    __tablename__ = "vutuv_user_tags"
    __table_args__ = (
        UniqueConstraint("member_id", "tag_id"),
        Index(None, "tag_id", "endorsements_count", "id"),
    )

    member_id: str = reference(MEMBER)
    tag_id: str = reference("vutuv_tags.id")
    endorsements_count: int = 0


class Endorsement(Record, table=True):
    __tablename__ = "vutuv_endorsements"
    __table_args__ = (
        UniqueConstraint("endorser_id", "user_tag_id"),
        Index(None, "user_tag_id", "created_at", "id"),
    )

    user_tag_id: str = reference("vutuv_user_tags.id")
    endorser_id: str = reference(MEMBER)
    created_at: datetime
