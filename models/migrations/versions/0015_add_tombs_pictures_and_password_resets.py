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
    with op.batch_alter_table("everything2_downloads", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_everything2_downloads_expires_at"), ["expires_at"], unique=False
        )
        batch_op.create_index(
            batch_op.f("ix_everything2_downloads_user_id"), ["user_id"], unique=False
        )

    op.create_table(
        "everything2_tombs",
        sa.Column("node_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("picture", sa.String(), nullable=True),
        sa.Column("rows", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("node_id", name=op.f("pk_everything2_tombs")),
    )
    with op.batch_alter_table("everything2_tombs", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_everything2_tombs_expires_at"), ["expires_at"], unique=False
        )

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
    with op.batch_alter_table("everything2_password_resets", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_everything2_password_resets_expires_at"), ["expires_at"], unique=False
        )
        batch_op.create_index(
            batch_op.f("ix_everything2_password_resets_user_id"), ["user_id"], unique=False
        )

    with op.batch_alter_table("everything2_users", schema=None) as batch_op:
        batch_op.add_column(sa.Column("picture", sa.String(), nullable=True))
        batch_op.add_column(sa.Column("picture_awaits_review", sa.Boolean(), nullable=False))
