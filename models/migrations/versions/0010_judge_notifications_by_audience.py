"""Give a restricted reply's notification its audience, and take it out of the stored count."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"

_IS_UNREAD_AND_RESTRICTED = sa.text("unread AND audience_id IS NOT NULL")


def upgrade() -> None:
    sorted_text = sa.String().with_variant(sa.String(collation="C"), "postgresql")
    op.add_column("vutuv_notifications", sa.Column("audience_id", sorted_text))
    op.create_index(
        "ix_vutuv_notifications_member_id_audience_id_actor_id",
        "vutuv_notifications",
        ["member_id", "audience_id", "actor_id"],
        sqlite_where=_IS_UNREAD_AND_RESTRICTED,
        postgresql_where=_IS_UNREAD_AND_RESTRICTED,
    )
    op.execute(
        """
        UPDATE vutuv_notifications SET audience_id = reply.audience_id
        FROM vutuv_posts AS reply
        WHERE kind = 'reply' AND reply.id = cause_id AND reply.audience_id IS NOT NULL
        """
    )
    op.execute(
        """
        UPDATE vutuv_members SET unread_count = unread_count - restricted.items
        FROM (
            SELECT member_id, count(*) AS items
            FROM vutuv_notifications JOIN vutuv_members AS actor ON actor.id = actor_id
            WHERE unread AND audience_id IS NOT NULL AND actor.state = 'active'
            GROUP BY member_id
        ) AS restricted
        WHERE id = restricted.member_id
        """
    )
