"""Index the parts of the names of Everything2's users and groups."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

TABLE = "everything2_name_fragments"
SORTED_TEXT = sa.String().with_variant(sa.String(collation="C"), "postgresql")


def upgrade() -> None:
    op.create_table(
        TABLE,
        sa.Column("fragment", SORTED_TEXT, nullable=False),
        sa.Column("title_key", SORTED_TEXT, nullable=False),
        sa.Column("type", sa.String(), nullable=False),
        sa.Column("node_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.ForeignKeyConstraint(
            ["node_id"],
            ["everything2_nodes.id"],
            name=op.f(f"fk_{TABLE}_node_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("fragment", "title_key", "type", name=op.f(f"pk_{TABLE}")),
        sqlite_with_rowid=False,
    )
    op.create_index(op.f(f"ix_{TABLE}_node_id"), TABLE, ["node_id"])
    op.execute(
        """
        INSERT INTO everything2_name_fragments (fragment, title_key, type, node_id)
        WITH RECURSIVE
            starts (title_key, type, id, start) AS (
                SELECT title_key, type, id, 1 FROM everything2_nodes
                WHERE type IN ('user', 'usergroup')
                UNION ALL
                SELECT title_key, type, id, start + 1 FROM starts WHERE start < length(title_key)
            ),
            sizes (size) AS (SELECT 1 UNION ALL SELECT size + 1 FROM sizes WHERE size < 8)
        SELECT DISTINCT substr(title_key, start, size), title_key, type, id FROM starts, sizes
        """
    )
