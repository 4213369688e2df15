"""Add organizations and job postings."""

import sqlalchemy as sa
from alembic import op

revision = "0013"
down_revision = "0012"

SORTED = sa.String().with_variant(sa.String(collation="C"), "postgresql")


def upgrade() -> None:
    op.create_table(
        "vutuv_organizations",
        sa.Column("id", SORTED, nullable=False),
        sa.Column("slug", SORTED, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("website_url", sa.String(), nullable=True),
        sa.Column("verified_domains", sa.JSON(), nullable=False),
        sa.Column("aliases", sa.JSON(), nullable=False),
        sa.Column("street_address", sa.String(), nullable=True),
        sa.Column("zip_code", sa.String(), nullable=True),
        sa.Column("city", sa.String(), nullable=False),
        sa.Column("state", sa.String(), nullable=True),
        sa.Column("country", sa.String(), nullable=False),
        sa.Column("name_key", SORTED, nullable=False),
        sa.Column("search_text", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_organizations")),
        sa.UniqueConstraint("slug", name=op.f("uq_vutuv_organizations_slug")),
    )
    with op.batch_alter_table("vutuv_organizations", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_organizations_name_key_id"), ["name_key", "id"], unique=False
        )

    op.create_table(
        "vutuv_job_postings",
        sa.Column("id", SORTED, nullable=False),
        sa.Column("slug", SORTED, nullable=False),
        sa.Column("published_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("title", sa.String(), nullable=False),
        sa.Column("hiring_org_name", sa.String(), nullable=True),
        sa.Column("employment_type", sa.String(), nullable=False),
        sa.Column("workplace_type", sa.String(), nullable=False),
        sa.Column("zip_code", sa.String(), nullable=True),
        sa.Column("city", sa.String(), nullable=True),
        sa.Column("country", sa.String(), nullable=True),
        sa.Column("remote_countries", sa.JSON(), nullable=False),
        sa.Column("salary_min", sa.Integer(), nullable=True),
        sa.Column("salary_max", sa.Integer(), nullable=True),
        sa.Column("salary_currency", sa.String(), nullable=False),
        sa.Column("salary_period", sa.String(), nullable=False),
        sa.Column("required_tags", sa.JSON(), nullable=False),
        sa.Column("nice_to_have_tags", sa.JSON(), nullable=False),
        sa.Column("member_id", SORTED, nullable=False),
        sa.Column("organization_id", SORTED, nullable=True),
        sa.Column("expires_on", sa.Date(), nullable=True),
        sa.Column("closed_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("close_reason", sa.String(), nullable=True),
        sa.Column("last_day", sa.Date(), nullable=True),
        sa.Column("visibility", sa.String(), nullable=False),
        sa.Column("seo", sa.Boolean(), nullable=False),
        sa.Column("geo", sa.Boolean(), nullable=False),
        sa.Column("street_address", sa.String(), nullable=True),
        sa.Column("apply_kind", sa.String(), nullable=False),
        sa.Column("apply_url", sa.String(), nullable=True),
        sa.Column("apply_email", sa.String(), nullable=True),
        sa.Column("language", sa.String(), nullable=False),
        sa.Column("yearly_euros", sa.BigInteger(), nullable=False),
        sa.Column("words", sa.String(), nullable=False),
        sa.Column("description", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_job_postings_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["organization_id"],
            ["vutuv_organizations.id"],
            name=op.f("fk_vutuv_job_postings_organization_id"),
            ondelete="SET NULL",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_job_postings")),
        sa.UniqueConstraint("slug", name=op.f("uq_vutuv_job_postings_slug")),
    )
    with op.batch_alter_table("vutuv_job_postings", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_job_postings_member_id_last_day"),
            ["member_id", "last_day"],
            unique=False,
        )
        batch_op.create_index(
            batch_op.f("ix_vutuv_job_postings_organization_id_last_day"),
            ["organization_id", "last_day"],
            unique=False,
        )

    op.create_table(
        "vutuv_roles",
        sa.Column("organization_id", SORTED, nullable=False),
        sa.Column("member_id", SORTED, nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_roles_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["organization_id"],
            ["vutuv_organizations.id"],
            name=op.f("fk_vutuv_roles_organization_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("organization_id", "member_id", name=op.f("pk_vutuv_roles")),
    )
    op.create_table(
        "vutuv_job_terms",
        sa.Column("term", SORTED, nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("id", SORTED, nullable=False),
        sa.ForeignKeyConstraint(
            ["id"],
            ["vutuv_job_postings.id"],
            name=op.f("fk_vutuv_job_terms_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("term", "at", "id", name=op.f("pk_vutuv_job_terms")),
        sqlite_with_rowid=False,
    )
    with op.batch_alter_table("vutuv_job_terms", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_job_terms_id_term"), ["id", "term"], unique=False
        )

    with op.batch_alter_table("vutuv_work_experiences", schema=None) as batch_op:
        batch_op.add_column(sa.Column("organization_id", SORTED, nullable=True))
        batch_op.create_index(
            batch_op.f("ix_vutuv_work_experiences_organization_id"),
            ["organization_id"],
            unique=False,
        )
        batch_op.create_foreign_key(
            batch_op.f("fk_vutuv_work_experiences_organization_id"),
            "vutuv_organizations",
            ["organization_id"],
            ["id"],
            ondelete="SET NULL",
            initially="DEFERRED",
            deferrable=True,
        )
