"""Add tombs, pictures and password resets."""

import sqlalchemy as sa
from alembic import op

revision = "0015"
down_revision = "0014"


def upgrade() -> None:
    op.create_table(
        "everything2_downloads",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("token_digest", sa.String(), nullable=False),
        sa.Column("user_id", sa.BigInteger(), nullable=False),
        sa.Column("filename", sa.String(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_everything2_downloads")),
        sa.UniqueConstraint("token_digest", name=op.f("uq_everything2_downloads_token_digest")),
        sqlite_autoincrement=True,
    )
    op.create_index(
        op.f("ix_everything2_downloads_expires_at"), "everything2_downloads", ["expires_at"]
    )
    op.create_index(op.f("ix_everything2_downloads_user_id"), "everything2_downloads", ["user_id"])
    op.create_table(
        "everything2_tombs",
        sa.Column("node_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("picture", sa.String(), nullable=True),
        sa.Column("rows", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("node_id", name=op.f("pk_everything2_tombs")),
    )
    op.create_index(op.f("ix_everything2_tombs_expires_at"), "everything2_tombs", ["expires_at"])
    op.create_table(
        "everything2_password_resets",
        sa.Column("token_digest", sa.String(), nullable=False),
        sa.Column("user_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("action", sa.String(), nullable=False),
        sa.Column("password_hash", sa.String(), nullable=False),
        sa.Column("stamp", sa.String(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["user_id"],
            ["everything2_nodes.id"],
            name=op.f("fk_everything2_password_resets_user_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("token_digest", name=op.f("pk_everything2_password_resets")),
    )
    op.create_index(
        op.f("ix_everything2_password_resets_expires_at"),
        "everything2_password_resets",
        ["expires_at"],
    )
    op.create_index(
        op.f("ix_everything2_password_resets_user_id"), "everything2_password_resets", ["user_id"]
    )
    if op.get_bind().dialect.name == "postgresql":
        # In a new database the built-in users' keys still wait for the commit, which bars an ALTER.
        op.execute("SET CONSTRAINTS ALL IMMEDIATE")
        op.execute("SET CONSTRAINTS ALL DEFERRED")
    op.add_column("everything2_users", sa.Column("picture", sa.String(), nullable=True))
    op.add_column(
        "everything2_users",
        sa.Column("picture_awaits_review", sa.Boolean(), nullable=False, server_default=sa.false()),
    )
