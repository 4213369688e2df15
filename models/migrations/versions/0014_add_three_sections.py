"""Add languages, qualifications, messengers, a job's kind and a post's listed reactions."""

import sqlalchemy as sa
from alembic import op

revision = "0014"
down_revision = "0013"

SORTED = sa.String().with_variant(sa.String(collation="C"), "postgresql")


def upgrade() -> None:
    _create_section(
        "vutuv_languages",
        sa.Column("language_code", sa.String(), nullable=False),
        sa.Column("proficiency", sa.String(), nullable=False),
        sa.UniqueConstraint(
            "member_id", "language_code", name=op.f("uq_vutuv_languages_member_id_language_code")
        ),
    )
    _create_section(
        "vutuv_qualifications",
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("issuer", sa.String()),
        sa.Column("credential_id", sa.String()),
        sa.Column("url", sa.String()),
        sa.Column("awarded_year", sa.Integer()),
        sa.Column("awarded_month", sa.Integer()),
        sa.Column("expires_year", sa.Integer()),
        sa.Column("expires_month", sa.Integer()),
    )
    _create_section(
        "vutuv_messengers",
        sa.Column("provider", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=False),
        sa.UniqueConstraint(
            "member_id",
            "provider",
            "value",
            name=op.f("uq_vutuv_messengers_member_id_provider_value"),
        ),
    )
    op.add_column("vutuv_members", sa.Column("name_pronunciation", sa.String()))
    op.add_column(
        "vutuv_work_experiences",
        sa.Column("kind", sa.String(), nullable=False, server_default="employment"),
    )
    op.create_index(
        "ix_vutuv_reactions_post_id_kind_id", "vutuv_reactions", ["post_id", "kind", "id"]
    )
    for kind in ("like", "bookmark", "repost"):
        _count_listed_reactions(kind)


def _create_section(table: str, *parts: sa.schema.SchemaItem) -> None:
    op.create_table(
        table,
        sa.Column("id", SORTED, nullable=False),
        sa.Column("member_id", SORTED, nullable=False),
        *parts,
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f(f"fk_{table}_member_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f(f"pk_{table}")),
    )
    op.create_index(f"ix_{table}_member_id", table, ["member_id"])


def _count_listed_reactions(kind: str) -> None:
    count = f"listed_{kind}s_count"
    op.add_column("vutuv_posts", sa.Column(count, sa.Integer(), nullable=False, server_default="0"))
    op.execute(
        f"""
        UPDATE vutuv_posts SET {count} = listed.reactions
        FROM (
            SELECT post_id, count(*) AS reactions
            FROM vutuv_reactions JOIN vutuv_members AS member ON member.id = member_id
            WHERE kind = '{kind}' AND member.state = 'active'
            GROUP BY post_id
        ) AS listed
        WHERE id = listed.post_id
        """
    )
