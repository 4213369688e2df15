"""Keep what a withdrawn writeup had."""

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"


def upgrade() -> None:
    op.create_table(
        "everything2_former_listings",
        sa.Column("node_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("list_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("position", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(
            ["list_id"],
            ["everything2_nodes.id"],
            name=op.f("fk_everything2_former_listings_list_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["node_id"],
            ["everything2_nodes.id"],
            name=op.f("fk_everything2_former_listings_node_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("node_id", "list_id", name=op.f("pk_everything2_former_listings")),
    )
    op.create_index(
        op.f("ix_everything2_former_listings_list_id"), "everything2_former_listings", ["list_id"]
    )
    op.create_table(
        "everything2_withdrawals",
        sa.Column("published_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("notnew", sa.Boolean(), nullable=False),
        sa.Column("hidden_by_editor", sa.Boolean(), nullable=False),
        sa.Column("hits", sa.BigInteger(), nullable=False),
        sa.Column("insured_by", sa.BigInteger(), nullable=True),
        sa.Column("node_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.ForeignKeyConstraint(
            ["node_id"],
            ["everything2_nodes.id"],
            name=op.f("fk_everything2_withdrawals_node_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("node_id", name=op.f("pk_everything2_withdrawals")),
    )
    op.add_column(
        "everything2_writeups",
        sa.Column("hidden_by_editor", sa.Boolean(), nullable=False, server_default=sa.false()),
    )
    # Who hid a writeup was not stored. Taking each hide for an editor's lets none of theirs lapse.
    op.execute("UPDATE everything2_writeups SET hidden_by_editor = notnew WHERE notnew")
