"""Add the service's and OpenTIL's tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "budget_uses",
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("buckets", sa.JSON(), nullable=False),
        sa.Column("expires", sa.Float(), nullable=False),
        sa.PrimaryKeyConstraint("key", name=op.f("pk_budget_uses")),
        info={"transient": True},
    )
    op.create_table(
        "opentil_sites",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("username", sa.String(), nullable=False),
        sa.Column("username_key", sa.String(), nullable=False),
        sa.Column("password_hash", sa.String(), nullable=True),
        sa.Column("email", sa.String(), nullable=True),
        sa.Column("enabled", sa.Boolean(), nullable=False),
        sa.Column("title", sa.String(), nullable=True),
        sa.Column("bio", sa.String(), nullable=True),
        sa.Column("timezone", sa.String(), nullable=False),
        sa.Column("locale", sa.String(), nullable=False),
        sa.Column("discoverable", sa.Boolean(), nullable=False),
        sa.Column("theme_mode", sa.String(), nullable=False),
        sa.Column("default_visibility", sa.String(), nullable=False),
        sa.Column("custom_instructions", sa.String(), nullable=True),
        sa.Column("entries_count", sa.Integer(), nullable=False),
        sa.Column("drafts_count", sa.Integer(), nullable=False),
        sa.Column("image_bytes", sa.BigInteger(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("updated_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_opentil_sites")),
        sa.UniqueConstraint("username_key", name=op.f("uq_opentil_sites_username_key")),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "sandbox_clock",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("seconds", sa.Float(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sandbox_clock")),
        info={"transient": True},
    )
    op.create_table(
        "sandbox_mail",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("recipient", sa.String(), nullable=False),
        sa.Column("subject", sa.String(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sandbox_mail")),
        info={"transient": True},
        sqlite_autoincrement=True,
    )
    op.create_table(
        "sandbox_faults",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("api", sa.String(), nullable=False),
        sa.Column("operation", sa.String(), nullable=True),
        sa.Column("status", sa.Integer(), nullable=True),
        sa.Column("delay_ms", sa.Integer(), nullable=False),
        sa.Column("times", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sandbox_faults")),
        info={"transient": True},
        sqlite_autoincrement=True,
    )
    op.create_table(
        "service_values",
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_service_values")),
    )
    op.create_table(
        "stored_files",
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("key", name=op.f("pk_stored_files")),
        info={"files": True},
    )
    op.create_table(
        "opentil_device_codes",
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column("user_code", sa.String(), nullable=False),
        sa.Column("scopes", sa.String(), nullable=False),
        sa.Column("state", sa.String(), nullable=False),
        sa.Column("site_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=True),
        sa.Column("polled_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["site_id"],
            ["opentil_sites.id"],
            name=op.f("fk_opentil_device_codes_site_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("digest", name=op.f("pk_opentil_device_codes")),
        sa.UniqueConstraint("user_code", name=op.f("uq_opentil_device_codes_user_code")),
    )
    op.create_table(
        "opentil_entries",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("site_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column(
            "slug", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("title", sa.String(), nullable=True),
        sa.Column("title_key", sa.String(), nullable=False),
        sa.Column("summary", sa.String(), nullable=True),
        sa.Column("visibility", sa.String(), nullable=False),
        sa.Column("lang", sa.String(), nullable=False),
        sa.Column("meta_description", sa.String(), nullable=True),
        sa.Column("meta_image", sa.String(), nullable=True),
        sa.Column("category_id", sa.BigInteger(), nullable=True),
        sa.Column("labels", sa.JSON(), nullable=False),
        sa.Column("source", sa.String(), nullable=False),
        sa.Column("agent_name", sa.String(), nullable=True),
        sa.Column("agent_model", sa.String(), nullable=True),
        sa.Column("views_count", sa.BigInteger(), nullable=False),
        sa.Column("unique_views_count", sa.BigInteger(), nullable=False),
        sa.Column("published_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("first_published_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("sorted_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("updated_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("content_digest", sa.String(), nullable=False),
        sa.Column("excerpt", sa.String(), nullable=False),
        sa.Column("content", sa.String(), nullable=False),
        sa.Column("content_html", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["site_id"],
            ["opentil_sites.id"],
            name=op.f("fk_opentil_entries_site_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_opentil_entries")),
        sa.UniqueConstraint("site_id", "slug", name=op.f("uq_opentil_entries_site_id_slug")),
        sqlite_autoincrement=True,
    )
    with op.batch_alter_table("opentil_entries", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_opentil_entries_site_id_category_id_sorted_at_id"),
            ["site_id", "category_id", "sorted_at", "id"],
            unique=False,
        )
        batch_op.create_index(
            batch_op.f("ix_opentil_entries_site_id_content_digest"),
            ["site_id", "content_digest"],
            unique=False,
        )
        batch_op.create_index(
            batch_op.f("ix_opentil_entries_site_id_published_at_updated_at_id"),
            ["site_id", "published_at", "updated_at", "id"],
            unique=False,
        )
        batch_op.create_index(
            batch_op.f("ix_opentil_entries_site_id_sorted_at_id"),
            ["site_id", "sorted_at", "id"],
            unique=False,
        )

    op.create_table(
        "opentil_images",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("site_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("content_type", sa.String(), nullable=False),
        sa.Column("byte_size", sa.Integer(), nullable=False),
        sa.Column("width", sa.Integer(), nullable=False),
        sa.Column("height", sa.Integer(), nullable=False),
        sa.Column("description", sa.String(), nullable=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["site_id"],
            ["opentil_sites.id"],
            name=op.f("fk_opentil_images_site_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_opentil_images")),
        sa.UniqueConstraint("key", name=op.f("uq_opentil_images_key")),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "opentil_labels",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("site_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column(
            "slug", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("description", sa.String(), nullable=True),
        sa.Column("entries_count", sa.Integer(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["site_id"],
            ["opentil_sites.id"],
            name=op.f("fk_opentil_labels_site_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_opentil_labels")),
        sa.UniqueConstraint(
            "site_id", "kind", "slug", name=op.f("uq_opentil_labels_site_id_kind_slug")
        ),
        sqlite_autoincrement=True,
    )
    with op.batch_alter_table("opentil_labels", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_opentil_labels_site_id_kind_entries_count"),
            ["site_id", "kind", "entries_count"],
            unique=False,
        )

    op.create_table(
        "opentil_tokens",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("site_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column("scopes", sa.String(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(
            ["site_id"],
            ["opentil_sites.id"],
            name=op.f("fk_opentil_tokens_site_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_opentil_tokens")),
        sa.UniqueConstraint("digest", name=op.f("uq_opentil_tokens_digest")),
        sqlite_autoincrement=True,
    )
    with op.batch_alter_table("opentil_tokens", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_opentil_tokens_site_id"), ["site_id"], unique=False)

    op.create_table(
        "opentil_readers",
        sa.Column("entry_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["entry_id"],
            ["opentil_entries.id"],
            name=op.f("fk_opentil_readers_entry_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("entry_id", "digest", name=op.f("pk_opentil_readers")),
    )
    op.create_table(
        "opentil_taggings",
        sa.Column("label_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("entry_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.ForeignKeyConstraint(
            ["entry_id"],
            ["opentil_entries.id"],
            name=op.f("fk_opentil_taggings_entry_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["label_id"],
            ["opentil_labels.id"],
            name=op.f("fk_opentil_taggings_label_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("label_id", "entry_id", name=op.f("pk_opentil_taggings")),
    )
    with op.batch_alter_table("opentil_taggings", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_opentil_taggings_entry_id"), ["entry_id"], unique=False
        )

    op.create_table(
        "opentil_uploads",
        sa.Column("signed_id", sa.String(), nullable=False),
        sa.Column("site_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("byte_size", sa.Integer(), nullable=False),
        sa.Column("checksum", sa.String(), nullable=False),
        sa.Column("received", sa.Boolean(), nullable=False),
        sa.Column("image_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=True),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["image_id"],
            ["opentil_images.id"],
            name=op.f("fk_opentil_uploads_image_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["site_id"],
            ["opentil_sites.id"],
            name=op.f("fk_opentil_uploads_site_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("signed_id", name=op.f("pk_opentil_uploads")),
    )
    with op.batch_alter_table("opentil_uploads", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_opentil_uploads_site_id"), ["site_id"], unique=False)
    _start_entry_ids()


def _start_entry_ids() -> None:
    """Clients take an id of eight characters for an abbreviation, so real ones have ten."""
    if op.get_bind().dialect.name == "sqlite":
        op.execute("INSERT INTO sqlite_sequence (name, seq) VALUES ('opentil_entries', 1000000000)")
    else:
        op.execute("SELECT setval('opentil_entries_id_seq', 1000000000)")
