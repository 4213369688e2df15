"""Freeze a sandbox's clock, and give its faults more keys."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.add_column("sandbox_clock", sa.Column("frozen_at", sa.DateTime(timezone=True)))
    # A sandbox forgets its faults at each start, so there are none to keep.
    op.execute("DELETE FROM sandbox_faults")
    with op.batch_alter_table(
        "sandbox_faults", recreate="auto", table_kwargs={"sqlite_autoincrement": True}
    ) as batch_op:
        batch_op.add_column(sa.Column("forever", sa.Boolean(), nullable=False))
        batch_op.add_column(sa.Column("skip", sa.Integer(), nullable=False))
        batch_op.add_column(sa.Column("credential", sa.String(), nullable=True))
        batch_op.add_column(sa.Column("body", sa.String(), nullable=True))
        batch_op.add_column(sa.Column("headers", sa.JSON(), nullable=False))
        batch_op.add_column(sa.Column("drops", sa.Boolean(), nullable=False))
        batch_op.add_column(sa.Column("is_after", sa.Boolean(), nullable=False))
