"""Add vutuv."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "vutuv_members",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "slug", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("state", sa.String(), nullable=False),
        sa.Column("password_hash", sa.String(), nullable=True),
        sa.Column("verified", sa.Boolean(), nullable=False),
        sa.Column("first_name", sa.String(), nullable=True),
        sa.Column("middle_name", sa.String(), nullable=True),
        sa.Column("last_name", sa.String(), nullable=True),
        sa.Column("nickname", sa.String(), nullable=True),
        sa.Column("honorific_prefix", sa.String(), nullable=True),
        sa.Column("honorific_suffix", sa.String(), nullable=True),
        sa.Column("headline", sa.String(), nullable=True),
        sa.Column("gender", sa.String(), nullable=True),
        sa.Column("birthdate", sa.Date(), nullable=True),
        sa.Column("locale", sa.String(), nullable=True),
        sa.Column("noindex", sa.Boolean(), nullable=False),
        sa.Column("noai", sa.Boolean(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column(
            "name", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("work_info", sa.String(), nullable=True),
        sa.Column("followers_count", sa.Integer(), nullable=False),
        sa.Column("following_count", sa.Integer(), nullable=False),
        sa.Column("connections_count", sa.Integer(), nullable=False),
        sa.Column("public_items_count", sa.Integer(), nullable=False),
        sa.Column("unread_count", sa.Integer(), nullable=False),
        sa.Column("requests_hour", sa.DateTime(timezone=True), nullable=True),
        sa.Column("requests_opened", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_members")),
        sa.UniqueConstraint("slug", name=op.f("uq_vutuv_members_slug")),
    )
    with op.batch_alter_table("vutuv_members", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_members_followers_count_id"),
            ["followers_count", "id"],
            unique=False,
        )

    op.create_table(
        "vutuv_tags",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("name_key", sa.String(), nullable=False),
        sa.Column(
            "slug", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_tags")),
        sa.UniqueConstraint("name_key", name=op.f("uq_vutuv_tags_name_key")),
        sa.UniqueConstraint("slug", name=op.f("uq_vutuv_tags_slug")),
    )
    op.create_table(
        "vutuv_addresses",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("description", sa.String(), nullable=False),
        sa.Column("line_1", sa.String(), nullable=True),
        sa.Column("line_2", sa.String(), nullable=True),
        sa.Column("line_3", sa.String(), nullable=True),
        sa.Column("line_4", sa.String(), nullable=True),
        sa.Column("zip_code", sa.String(), nullable=True),
        sa.Column("city", sa.String(), nullable=True),
        sa.Column("state", sa.String(), nullable=True),
        sa.Column("country", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_addresses_member_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_addresses")),
    )
    with op.batch_alter_table("vutuv_addresses", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_addresses_member_id"), ["member_id"], unique=False
        )

    op.create_table(
        "vutuv_apps",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "owner_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("description", sa.String(), nullable=True),
        sa.Column("client_id", sa.String(), nullable=False),
        sa.Column("secret_digest", sa.String(), nullable=False),
        sa.Column("redirect_uris", sa.JSON(), nullable=False),
        sa.Column("suspended", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["owner_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_apps_owner_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_apps")),
        sa.UniqueConstraint("client_id", name=op.f("uq_vutuv_apps_client_id")),
    )
    op.create_table(
        "vutuv_audiences",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "author_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column("posts_count", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["author_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_audiences_author_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_audiences")),
        sa.UniqueConstraint(
            "author_id", "digest", name=op.f("uq_vutuv_audiences_author_id_digest")
        ),
    )
    op.create_table(
        "vutuv_blocks",
        sa.Column(
            "blocker_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "blocked_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.ForeignKeyConstraint(
            ["blocked_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_blocks_blocked_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["blocker_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_blocks_blocker_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("blocker_id", "blocked_id", name=op.f("pk_vutuv_blocks")),
    )
    op.create_table(
        "vutuv_connections",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "requester_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "recipient_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("status", sa.String(), nullable=False),
        sa.Column("changed_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["recipient_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_connections_recipient_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["requester_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_connections_requester_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_connections")),
        sa.UniqueConstraint(
            "requester_id",
            "recipient_id",
            name=op.f("uq_vutuv_connections_requester_id_recipient_id"),
        ),
    )
    with op.batch_alter_table("vutuv_connections", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_connections_recipient_id"), ["recipient_id"], unique=False
        )

    op.create_table(
        "vutuv_conversations",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "requester_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "recipient_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("status", sa.String(), nullable=False),
        sa.Column("requester_unread", sa.Integer(), nullable=False),
        sa.Column("recipient_unread", sa.Integer(), nullable=False),
        sa.Column("last_message_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("preview", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["recipient_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_conversations_recipient_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["requester_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_conversations_requester_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_conversations")),
        sa.UniqueConstraint(
            "requester_id",
            "recipient_id",
            name=op.f("uq_vutuv_conversations_requester_id_recipient_id"),
        ),
    )
    with op.batch_alter_table("vutuv_conversations", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_conversations_recipient_id"), ["recipient_id"], unique=False
        )

    op.create_table(
        "vutuv_emails",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("value", sa.String(), nullable=False),
        sa.Column("type", sa.String(), nullable=False),
        sa.Column("public", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_emails_member_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_emails")),
        sa.UniqueConstraint("value", name=op.f("uq_vutuv_emails_value")),
    )
    with op.batch_alter_table("vutuv_emails", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_vutuv_emails_member_id"), ["member_id"], unique=False)

    op.create_table(
        "vutuv_follows",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "follower_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "followee_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["followee_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_follows_followee_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["follower_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_follows_follower_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_follows")),
        sa.UniqueConstraint(
            "follower_id", "followee_id", name=op.f("uq_vutuv_follows_follower_id_followee_id")
        ),
    )
    with op.batch_alter_table("vutuv_follows", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_follows_followee_id_created_at_id"),
            ["followee_id", "created_at", "id"],
            unique=False,
        )
        batch_op.create_index(
            batch_op.f("ix_vutuv_follows_follower_id_created_at_id"),
            ["follower_id", "created_at", "id"],
            unique=False,
        )

    op.create_table(
        "vutuv_links",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("value", sa.String(), nullable=False),
        sa.Column("description", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_links_member_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_links")),
    )
    with op.batch_alter_table("vutuv_links", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_vutuv_links_member_id"), ["member_id"], unique=False)

    op.create_table(
        "vutuv_phone_numbers",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("value", sa.String(), nullable=False),
        sa.Column("number_type", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_phone_numbers_member_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_phone_numbers")),
    )
    with op.batch_alter_table("vutuv_phone_numbers", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_phone_numbers_member_id"), ["member_id"], unique=False
        )

    op.create_table(
        "vutuv_social_media_accounts",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("provider", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_social_media_accounts_member_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_social_media_accounts")),
        sa.UniqueConstraint(
            "provider", "value", name=op.f("uq_vutuv_social_media_accounts_provider_value")
        ),
    )
    with op.batch_alter_table("vutuv_social_media_accounts", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_social_media_accounts_member_id"), ["member_id"], unique=False
        )

    op.create_table(
        "vutuv_user_tags",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "tag_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("endorsements_count", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_user_tags_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["tag_id"],
            ["vutuv_tags.id"],
            name=op.f("fk_vutuv_user_tags_tag_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_user_tags")),
        sa.UniqueConstraint(
            "member_id", "tag_id", name=op.f("uq_vutuv_user_tags_member_id_tag_id")
        ),
    )
    with op.batch_alter_table("vutuv_user_tags", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_user_tags_tag_id_endorsements_count_id"),
            ["tag_id", "endorsements_count", "id"],
            unique=False,
        )

    op.create_table(
        "vutuv_work_experiences",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("slug", sa.String(), nullable=False),
        sa.Column("title", sa.String(), nullable=False),
        sa.Column("organization", sa.String(), nullable=False),
        sa.Column("description", sa.String(), nullable=True),
        sa.Column("start_year", sa.Integer(), nullable=True),
        sa.Column("start_month", sa.Integer(), nullable=True),
        sa.Column("end_year", sa.Integer(), nullable=True),
        sa.Column("end_month", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_work_experiences_member_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_work_experiences")),
    )
    with op.batch_alter_table("vutuv_work_experiences", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_work_experiences_member_id"), ["member_id"], unique=False
        )

    op.create_table(
        "vutuv_denials",
        sa.Column(
            "audience_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "target",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.ForeignKeyConstraint(
            ["audience_id"],
            ["vutuv_audiences.id"],
            name=op.f("fk_vutuv_denials_audience_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("audience_id", "target", name=op.f("pk_vutuv_denials")),
    )
    op.create_table(
        "vutuv_endorsements",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "user_tag_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "endorser_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["endorser_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_endorsements_endorser_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["user_tag_id"],
            ["vutuv_user_tags.id"],
            name=op.f("fk_vutuv_endorsements_user_tag_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_endorsements")),
        sa.UniqueConstraint(
            "endorser_id", "user_tag_id", name=op.f("uq_vutuv_endorsements_endorser_id_user_tag_id")
        ),
    )
    with op.batch_alter_table("vutuv_endorsements", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_endorsements_user_tag_id_created_at_id"),
            ["user_tag_id", "created_at", "id"],
            unique=False,
        )

    op.create_table(
        "vutuv_grants",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "app_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("scopes", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["app_id"],
            ["vutuv_apps.id"],
            name=op.f("fk_vutuv_grants_app_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_grants_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_grants")),
        sa.UniqueConstraint("member_id", "app_id", name=op.f("uq_vutuv_grants_member_id_app_id")),
    )
    with op.batch_alter_table("vutuv_grants", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_vutuv_grants_app_id"), ["app_id"], unique=False)

    op.create_table(
        "vutuv_messages",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "conversation_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "sender_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("body", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["conversation_id"],
            ["vutuv_conversations.id"],
            name=op.f("fk_vutuv_messages_conversation_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["sender_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_messages_sender_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_messages")),
    )
    with op.batch_alter_table("vutuv_messages", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_messages_conversation_id_at_id"),
            ["conversation_id", "at", "id"],
            unique=False,
        )

    op.create_table(
        "vutuv_posts",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "author_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "audience_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column(
            "parent_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column(
            "parent_author_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("likes_count", sa.Integer(), nullable=False),
        sa.Column("bookmarks_count", sa.Integer(), nullable=False),
        sa.Column("reposts_count", sa.Integer(), nullable=False),
        sa.Column("replies_count", sa.Integer(), nullable=False),
        sa.Column("tags", sa.JSON(), nullable=False),
        sa.Column("body", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["audience_id"],
            ["vutuv_audiences.id"],
            name=op.f("fk_vutuv_posts_audience_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["author_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_posts_author_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["parent_author_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_posts_parent_author_id"),
            ondelete="SET NULL",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["parent_id"],
            ["vutuv_posts.id"],
            name=op.f("fk_vutuv_posts_parent_id"),
            ondelete="SET NULL",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_posts")),
    )
    with op.batch_alter_table("vutuv_posts", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_posts_audience_id"), ["audience_id"], unique=False
        )
        batch_op.create_index(
            batch_op.f("ix_vutuv_posts_parent_id_created_at_id"),
            ["parent_id", "created_at", "id"],
            unique=False,
        )

    op.create_table(
        "vutuv_webhooks",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "app_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("url", sa.String(), nullable=False),
        sa.Column("secret", sa.String(), nullable=False),
        sa.Column("events", sa.JSON(), nullable=False),
        sa.Column("failures", sa.Integer(), nullable=False),
        sa.Column("enabled", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["app_id"],
            ["vutuv_apps.id"],
            name=op.f("fk_vutuv_webhooks_app_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_webhooks")),
    )
    with op.batch_alter_table("vutuv_webhooks", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_vutuv_webhooks_app_id"), ["app_id"], unique=False)

    op.create_table(
        "vutuv_codes",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column(
            "grant_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("redirect_uri", sa.String(), nullable=False),
        sa.Column("challenge", sa.String(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("spent", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["grant_id"],
            ["vutuv_grants.id"],
            name=op.f("fk_vutuv_codes_grant_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_codes")),
        sa.UniqueConstraint("digest", name=op.f("uq_vutuv_codes_digest")),
    )
    with op.batch_alter_table("vutuv_codes", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_vutuv_codes_grant_id"), ["grant_id"], unique=False)

    op.create_table(
        "vutuv_deliveries",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "webhook_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("event", sa.String(), nullable=False),
        sa.Column("body", sa.String(), nullable=False),
        sa.Column("tries", sa.Integer(), nullable=False),
        sa.Column("due_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["webhook_id"],
            ["vutuv_webhooks.id"],
            name=op.f("fk_vutuv_deliveries_webhook_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_deliveries")),
    )
    with op.batch_alter_table("vutuv_deliveries", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_vutuv_deliveries_due_at"), ["due_at"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_vutuv_deliveries_webhook_id"), ["webhook_id"], unique=False
        )

    op.create_table(
        "vutuv_images",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("token", sa.String(), nullable=False),
        sa.Column(
            "owner_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "post_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("alt", sa.String(), nullable=False),
        sa.Column("width", sa.Integer(), nullable=False),
        sa.Column("height", sa.Integer(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["owner_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_images_owner_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["post_id"],
            ["vutuv_posts.id"],
            name=op.f("fk_vutuv_images_post_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_images")),
        sa.UniqueConstraint("token", name=op.f("uq_vutuv_images_token")),
    )
    with op.batch_alter_table("vutuv_images", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_images_post_id_created_at"),
            ["post_id", "created_at"],
            unique=False,
        )

    op.create_table(
        "vutuv_notifications",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "actor_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column(
            "cause_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("unread", sa.Boolean(), nullable=False),
        sa.Column(
            "post_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column("tag", sa.String(), nullable=True),
        sa.Column("status", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(
            ["actor_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_notifications_actor_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_notifications_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["post_id"],
            ["vutuv_posts.id"],
            name=op.f("fk_vutuv_notifications_post_id"),
            ondelete="SET NULL",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_notifications")),
    )
    with op.batch_alter_table("vutuv_notifications", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_notifications_cause_id"), ["cause_id"], unique=False
        )
        batch_op.create_index(
            batch_op.f("ix_vutuv_notifications_member_id_at_id"),
            ["member_id", "at", "id"],
            unique=False,
        )
        batch_op.create_index(
            batch_op.f("ix_vutuv_notifications_post_id"), ["post_id"], unique=False
        )

    op.create_table(
        "vutuv_reactions",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "post_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("kind", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_reactions_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["post_id"],
            ["vutuv_posts.id"],
            name=op.f("fk_vutuv_reactions_post_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_reactions")),
        sa.UniqueConstraint(
            "post_id", "member_id", "kind", name=op.f("uq_vutuv_reactions_post_id_member_id_kind")
        ),
    )
    op.create_table(
        "vutuv_refresh_tokens",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column(
            "grant_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("spent", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["grant_id"],
            ["vutuv_grants.id"],
            name=op.f("fk_vutuv_refresh_tokens_grant_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_refresh_tokens")),
        sa.UniqueConstraint("digest", name=op.f("uq_vutuv_refresh_tokens_digest")),
    )
    with op.batch_alter_table("vutuv_refresh_tokens", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_refresh_tokens_grant_id"), ["grant_id"], unique=False
        )

    op.create_table(
        "vutuv_timeline_items",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "post_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_timeline_items_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["post_id"],
            ["vutuv_posts.id"],
            name=op.f("fk_vutuv_timeline_items_post_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_timeline_items")),
    )
    with op.batch_alter_table("vutuv_timeline_items", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_vutuv_timeline_items_member_id_at_id"),
            ["member_id", "at", "id"],
            unique=False,
        )
        batch_op.create_index(
            batch_op.f("ix_vutuv_timeline_items_post_id"), ["post_id"], unique=False
        )

    op.create_table(
        "vutuv_tokens",
        sa.Column(
            "id", sa.String().with_variant(sa.String(collation="C"), "postgresql"), nullable=False
        ),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column(
            "member_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=False,
        ),
        sa.Column(
            "grant_id",
            sa.String().with_variant(sa.String(collation="C"), "postgresql"),
            nullable=True,
        ),
        sa.Column("scopes", sa.String(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("revoked", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["grant_id"],
            ["vutuv_grants.id"],
            name=op.f("fk_vutuv_tokens_grant_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["member_id"],
            ["vutuv_members.id"],
            name=op.f("fk_vutuv_tokens_member_id"),
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vutuv_tokens")),
        sa.UniqueConstraint("digest", name=op.f("uq_vutuv_tokens_digest")),
    )
    with op.batch_alter_table("vutuv_tokens", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_vutuv_tokens_grant_id"), ["grant_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_vutuv_tokens_member_id"), ["member_id"], unique=False)
