from datetime import datetime

from sqlalchemy import Index, text

from models.columns import reference, sorted_text
from models.vutuv.tables.base import MEMBER, Record

_IS_UNREAD_AND_RESTRICTED = text("unread AND audience_id IS NOT NULL")


class Notification(Record, table=True):
    """It lasts as long as its cause: the follow, like, reply, … that `cause_id` names."""

    __tablename__ = "vutuv_notifications"
    __table_args__ = (
        Index(None, "member_id", "at", "id"),
        Index(
            None,
            "member_id",
            "audience_id",
            "actor_id",
            sqlite_where=_IS_UNREAD_AND_RESTRICTED,
            postgresql_where=_IS_UNREAD_AND_RESTRICTED,
        ),
    )

    member_id: str = reference(MEMBER)
    actor_id: str | None = reference(MEMBER, optional=True)
    kind: str
    cause_id: str = sorted_text(index=True)
    at: datetime
    unread: bool = True
    post_id: str | None = reference("vutuv_posts.id", on_delete="SET NULL", index=True)
    tag: str | None = None
    status: str | None = None
    # A restricted reply's audience. Without a foreign key, since an audience is never deleted.
    audience_id: str | None = sorted_text(default=None)
