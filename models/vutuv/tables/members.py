from datetime import date, datetime

from sqlalchemy import Index
from sqlmodel import Field

from models.columns import choice, reference, sorted_text
from models.vutuv.tables.base import MEMBER, Record


class Member(Record, table=True):
    __tablename__ = "vutuv_members"
    __table_args__ = (Index(None, "followers_count", "id"),)

    slug: str = sorted_text(unique=True)
    state: str = choice(default="active")
    password_hash: str | None = None
    verified: bool = False
    first_name: str | None = None
    middle_name: str | None = None
    last_name: str | None = None
    nickname: str | None = None
    honorific_prefix: str | None = None
    honorific_suffix: str | None = None
    name_pronunciation: str | None = None
    headline: str | None = None
    gender: str | None = None
    birthdate: date | None = None
    locale: str | None = None
    noindex: bool = False
    noai: bool = False
    created_at: datetime
    # What lists show of a member, kept here so that they need no other table.
    name: str = sorted_text(default="")
    work_info: str | None = None
    # `triptych.vutuv.core.counters` defines these.
    followers_count: int = 0
    following_count: int = 0
    connections_count: int = 0
    public_items_count: int = 0
    unread_count: int = 0
    # The clock hour of the latest message request, and how many were opened in it.
    requests_hour: datetime | None = None
    requests_opened: int = 0

    @property
    def active(self) -> bool:
        """A member in any other state is hidden from everybody else."""
        return self.state == "active"


class Token(Record, table=True):
    """A personal token or, with a grant, an app's access token."""

    __tablename__ = "vutuv_tokens"

    digest: str = Field(unique=True)
    member_id: str = reference(MEMBER, index=True)
    grant_id: str | None = reference("vutuv_grants.id", optional=True, index=True)
    scopes: str  # Separated by spaces.
    expires_at: datetime
    revoked: bool = False
