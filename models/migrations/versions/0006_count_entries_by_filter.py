"""Count OpenTIL's entries by filter."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.create_table(
        "opentil_entry_counts",
        sa.Column("site_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("tag_id", sa.BigInteger(), nullable=False),
        sa.Column("category_id", sa.BigInteger(), nullable=False),
        sa.Column("is_draft", sa.Boolean(), nullable=False),
        sa.Column("entries", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(
            ["site_id"],
            ["opentil_sites.id"],
            name=op.f("fk_opentil_entry_counts_site_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint(
            "site_id", "tag_id", "category_id", "is_draft", name=op.f("pk_opentil_entry_counts")
        ),
    )
    op.execute(
        """
        INSERT INTO opentil_entry_counts (site_id, tag_id, category_id, is_draft, entries)
        SELECT site_id, tag_id, COALESCE(category_id, 0), published_at IS NULL, COUNT(*)
        FROM opentil_entries JOIN (
            SELECT entry_id, label_id AS tag_id FROM opentil_taggings
            UNION ALL SELECT id, 0 FROM opentil_entries
        ) AS filed ON entry_id = id
        GROUP BY 1, 2, 3, 4
        """
    )
