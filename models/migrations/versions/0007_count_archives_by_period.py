"""Count the items of vutuv's archives by year, month and day."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    sorted_text = sa.String().with_variant(sa.String(collation="C"), "postgresql")
    op.create_table(
        "vutuv_period_counts",
        sa.Column("member_id", sorted_text, nullable=False),
        sa.Column("period", sorted_text, nullable=False),
        sa.Column("audience_id", sorted_text, nullable=False),
        sa.Column("hidden_author_id", sorted_text, nullable=False),
        sa.Column("items_count", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_period_counts_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint(
            "member_id",
            "period",
            "audience_id",
            "hidden_author_id",
            name=op.f("pk_vutuv_period_counts"),
        ),
    )
    is_sqlite = op.get_bind().dialect.name == "sqlite"
    time = "item.at" if is_sqlite else "to_char(item.at AT TIME ZONE 'UTC', 'YYYY-MM-DD')"
    op.execute(
        f"""
        INSERT INTO vutuv_period_counts
            (member_id, period, audience_id, hidden_author_id, items_count)
        SELECT
            item.member_id,
            substr({time}, 1, periods.name_length),
            COALESCE(post.audience_id, ''),
            CASE WHEN author.state = 'active' THEN '' ELSE author.id END,
            COUNT(*)
        FROM vutuv_timeline_items AS item
        JOIN vutuv_posts AS post ON post.id = item.post_id
        JOIN vutuv_members AS author ON author.id = post.author_id
        CROSS JOIN (SELECT 4 AS name_length UNION ALL SELECT 7 UNION ALL SELECT 10) AS periods
        GROUP BY 1, 2, 3, 4
        """
    )
