"""Add Everything2's tables."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
SORTED_TEXT = sa.String().with_variant(sa.String(collation="C"), "postgresql")


def _node_key(table: str, column: str, on_delete: str = "CASCADE") -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(
        [column],
        ["everything2_nodes.id"],
        name=f"fk_{table}_{column}",
        ondelete=on_delete,
        initially="DEFERRED",
        deferrable=True,
    )


def _index(table: str, *columns: str) -> None:
    op.create_index(f"ix_{table}_{'_'.join(columns)}", table, columns)


def upgrade() -> None:
    op.create_table(
        "everything2_chatter",
        sa.Column("id", ID, nullable=False),
        sa.Column("room_id", sa.BigInteger(), nullable=False),
        sa.Column("author_id", sa.BigInteger(), nullable=False),
        sa.Column("posted_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_chatter"),
        sqlite_autoincrement=True,
    )
    _index("everything2_chatter", "author_id", "id")
    _index("everything2_chatter", "room_id", "posted_at", "id")
    op.create_table(
        "everything2_nodes",
        sa.Column("id", ID, nullable=False),
        sa.Column("type", sa.String(), nullable=False),
        sa.Column("title", sa.String(), nullable=False),
        sa.Column("title_key", SORTED_TEXT, nullable=False),
        sa.Column("author_id", sa.BigInteger(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("doctext", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_nodes"),
        sqlite_autoincrement=True,
    )
    _index("everything2_nodes", "type", "author_id", "title_key")
    _index("everything2_nodes", "type", "created_at", "id")
    _index("everything2_nodes", "type", "id")
    _index("everything2_nodes", "type", "title_key", "id")
    op.create_index(
        "uq_everything2_nodes_title",
        "everything2_nodes",
        ["title_key", "type"],
        unique=True,
        sqlite_where=sa.text("type NOT IN ('writeup', 'draft')"),
        postgresql_where=sa.text("type NOT IN ('writeup', 'draft')"),
    )
    op.create_table(
        "everything2_notifications",
        sa.Column("id", ID, nullable=False),
        sa.Column("kind_id", sa.BigInteger(), nullable=False),
        sa.Column("raised_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_notifications"),
        sqlite_autoincrement=True,
    )
    _index("everything2_notifications", "kind_id", "expires_at")
    op.create_table(
        "everything2_topics",
        sa.Column("room_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("room_id", name="pk_everything2_topics"),
    )
    op.create_table(
        "everything2_autosaves",
        sa.Column("id", ID, nullable=False),
        sa.Column("node_id", ID, nullable=False),
        sa.Column("user_id", ID, nullable=False),
        sa.Column("save_type", sa.String(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("doctext", sa.String(), nullable=False),
        _node_key("everything2_autosaves", "node_id"),
        _node_key("everything2_autosaves", "user_id"),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_autosaves"),
        sqlite_autoincrement=True,
    )
    _index("everything2_autosaves", "node_id", "user_id", "id")
    _index("everything2_autosaves", "user_id")
    op.create_table(
        "everything2_blocks",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("target_id", ID, nullable=False),
        sa.Column("block_messages", sa.Boolean(), nullable=False),
        sa.Column("hide_writeups", sa.Boolean(), nullable=False),
        _node_key("everything2_blocks", "target_id"),
        _node_key("everything2_blocks", "user_id"),
        sa.PrimaryKeyConstraint("user_id", "target_id", name="pk_everything2_blocks"),
    )
    _index("everything2_blocks", "target_id")
    op.create_table(
        "everything2_bookmarks",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("node_id", ID, nullable=False),
        sa.Column("position", sa.Integer(), nullable=True),
        _node_key("everything2_bookmarks", "node_id"),
        _node_key("everything2_bookmarks", "user_id"),
        sa.PrimaryKeyConstraint("user_id", "node_id", name="pk_everything2_bookmarks"),
    )
    _index("everything2_bookmarks", "node_id")
    op.create_table(
        "everything2_category_members",
        sa.Column("category_id", ID, nullable=False),
        sa.Column("member_id", ID, nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        _node_key("everything2_category_members", "category_id"),
        _node_key("everything2_category_members", "member_id"),
        sa.PrimaryKeyConstraint("category_id", "member_id", name="pk_everything2_category_members"),
    )
    _index("everything2_category_members", "member_id")
    op.create_table(
        "everything2_cools",
        sa.Column("id", ID, nullable=False),
        sa.Column("writeup_id", ID, nullable=False),
        sa.Column("user_id", sa.BigInteger(), nullable=False),
        sa.Column("author_id", sa.BigInteger(), nullable=False),
        sa.Column("cooled_at", sa.DateTime(timezone=True), nullable=False),
        _node_key("everything2_cools", "writeup_id"),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_cools"),
        sa.UniqueConstraint(
            "writeup_id", "user_id", name="uq_everything2_cools_writeup_id_user_id"
        ),
        sqlite_autoincrement=True,
    )
    _index("everything2_cools", "author_id", "cooled_at", "id")
    _index("everything2_cools", "cooled_at", "id")
    _index("everything2_cools", "user_id", "cooled_at", "id")
    op.create_table(
        "everything2_dismissals",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("notification_id", ID, nullable=False),
        sa.ForeignKeyConstraint(
            ["notification_id"],
            ["everything2_notifications.id"],
            name="fk_everything2_dismissals_notification_id",
            ondelete="CASCADE",
            initially="DEFERRED",
            deferrable=True,
        ),
        _node_key("everything2_dismissals", "user_id"),
        sa.PrimaryKeyConstraint("user_id", "notification_id", name="pk_everything2_dismissals"),
    )
    _index("everything2_dismissals", "notification_id")
    op.create_table(
        "everything2_drafts",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("author_id", sa.BigInteger(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("status", sa.String(), nullable=False),
        _node_key("everything2_drafts", "node_id"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_drafts"),
    )
    _index("everything2_drafts", "author_id", "created_at", "node_id")
    op.create_table(
        "everything2_e2nodes",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("created_by", sa.BigInteger(), nullable=False),
        sa.Column("order_locked_by", sa.BigInteger(), nullable=True),
        sa.Column("locked_by", sa.BigInteger(), nullable=True),
        sa.Column("lock_reason", sa.String(), nullable=True),
        _node_key("everything2_e2nodes", "node_id"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_e2nodes"),
    )
    op.create_table(
        "everything2_editor_cools",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("editor_id", sa.BigInteger(), nullable=False),
        sa.Column("cooled_at", sa.DateTime(timezone=True), nullable=False),
        _node_key("everything2_editor_cools", "node_id"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_editor_cools"),
    )
    _index("everything2_editor_cools", "cooled_at", "node_id")
    _index("everything2_editor_cools", "editor_id")
    op.create_table(
        "everything2_firmlinks",
        sa.Column("id", ID, nullable=False),
        sa.Column("e2node_id", ID, nullable=False),
        sa.Column("target_id", ID, nullable=False),
        sa.Column("note", sa.String(), nullable=True),
        _node_key("everything2_firmlinks", "e2node_id"),
        _node_key("everything2_firmlinks", "target_id"),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_firmlinks"),
        sa.UniqueConstraint(
            "e2node_id", "target_id", name="uq_everything2_firmlinks_e2node_id_target_id"
        ),
        sqlite_autoincrement=True,
    )
    _index("everything2_firmlinks", "target_id")
    op.create_table(
        "everything2_memberships",
        sa.Column("group_id", ID, nullable=False),
        sa.Column("member_id", ID, nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        _node_key("everything2_memberships", "group_id"),
        _node_key("everything2_memberships", "member_id"),
        sa.PrimaryKeyConstraint("group_id", "member_id", name="pk_everything2_memberships"),
    )
    _index("everything2_memberships", "member_id")
    op.create_table(
        "everything2_message_tallies",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("box", sa.String(), nullable=False),
        sa.Column("archived", sa.Boolean(), nullable=False),
        sa.Column("group_id", sa.BigInteger(), nullable=False),
        sa.Column("messages", sa.BigInteger(), nullable=False),
        _node_key("everything2_message_tallies", "user_id"),
        sa.PrimaryKeyConstraint(
            "user_id", "box", "archived", "group_id", name="pk_everything2_message_tallies"
        ),
    )
    op.create_table(
        "everything2_messages",
        sa.Column("id", ID, nullable=False),
        sa.Column("user_id", ID, nullable=False),
        sa.Column("box", sa.String(), nullable=False),
        sa.Column("archived", sa.Boolean(), nullable=False),
        sa.Column("group_id", sa.BigInteger(), nullable=False),
        sa.Column("author_id", sa.BigInteger(), nullable=False),
        sa.Column("sent_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        _node_key("everything2_messages", "user_id"),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_messages"),
        sqlite_autoincrement=True,
    )
    _index("everything2_messages", "user_id", "box", "archived", "group_id", "id")
    _index("everything2_messages", "user_id", "box", "archived", "id")
    op.create_table(
        "everything2_node_notes",
        sa.Column("id", ID, nullable=False),
        sa.Column("node_id", ID, nullable=False),
        sa.Column("noter_id", sa.BigInteger(), nullable=True),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        _node_key("everything2_node_notes", "node_id"),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_node_notes"),
        sqlite_autoincrement=True,
    )
    _index("everything2_node_notes", "node_id")
    op.create_table(
        "everything2_node_parameters",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=False),
        _node_key("everything2_node_parameters", "node_id"),
        sa.PrimaryKeyConstraint("node_id", "name", name="pk_everything2_node_parameters"),
    )
    op.create_table(
        "everything2_poll_votes",
        sa.Column("id", ID, nullable=False),
        sa.Column("poll_id", ID, nullable=False),
        sa.Column("voter_id", sa.BigInteger(), nullable=False),
        sa.Column("choice", sa.Integer(), nullable=False),
        sa.Column("cast_at", sa.DateTime(timezone=True), nullable=False),
        _node_key("everything2_poll_votes", "poll_id"),
        sa.PrimaryKeyConstraint("id", name="pk_everything2_poll_votes"),
        sqlite_autoincrement=True,
    )
    _index("everything2_poll_votes", "poll_id", "voter_id", "id")
    op.create_table(
        "everything2_polls",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("status", sa.String(), nullable=False),
        sa.Column("multiple", sa.Boolean(), nullable=False),
        sa.Column("question", sa.String(), nullable=False),
        sa.Column("options", sa.JSON(), nullable=False),
        sa.Column("results", sa.JSON(), nullable=False),
        _node_key("everything2_polls", "node_id"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_polls"),
    )
    _index("everything2_polls", "status", "node_id")
    op.create_table(
        "everything2_presence",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("seen_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("online_until", sa.DateTime(timezone=True), nullable=True),
        _node_key("everything2_presence", "user_id"),
        sa.PrimaryKeyConstraint("user_id", name="pk_everything2_presence"),
    )
    _index("everything2_presence", "online_until")
    op.create_table(
        "everything2_rooms",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("locked", sa.Boolean(), nullable=False),
        _node_key("everything2_rooms", "node_id"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_rooms"),
    )
    op.create_table(
        "everything2_settings",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=False),
        _node_key("everything2_settings", "user_id"),
        sa.PrimaryKeyConstraint("user_id", "name", name="pk_everything2_settings"),
    )
    op.create_table(
        "everything2_softlinks",
        sa.Column("e2node_id", ID, nullable=False),
        sa.Column("target_id", ID, nullable=False),
        sa.Column("hits", sa.BigInteger(), nullable=False),
        _node_key("everything2_softlinks", "e2node_id"),
        _node_key("everything2_softlinks", "target_id"),
        sa.PrimaryKeyConstraint("e2node_id", "target_id", name="pk_everything2_softlinks"),
    )
    _index("everything2_softlinks", "target_id")
    op.create_table(
        "everything2_subscriptions",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("kind_id", sa.BigInteger(), nullable=False),
        _node_key("everything2_subscriptions", "user_id"),
        sa.PrimaryKeyConstraint("user_id", "kind_id", name="pk_everything2_subscriptions"),
    )
    op.create_table(
        "everything2_suspensions",
        sa.Column("user_id", ID, nullable=False),
        sa.Column("type", sa.String(), nullable=False),
        sa.Column("imposed_by", sa.BigInteger(), nullable=True),
        sa.Column("started_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("ends_at", sa.DateTime(timezone=True), nullable=True),
        _node_key("everything2_suspensions", "user_id"),
        sa.PrimaryKeyConstraint("user_id", "type", name="pk_everything2_suspensions"),
    )
    op.create_table(
        "everything2_system_nodes",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("maintainer_id", ID, nullable=True),
        _node_key("everything2_system_nodes", "maintainer_id", "SET NULL"),
        _node_key("everything2_system_nodes", "node_id"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_system_nodes"),
    )
    op.create_table(
        "everything2_usergroups",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("owner_id", ID, nullable=True),
        sa.Column("weblog_label", sa.String(), nullable=True),
        _node_key("everything2_usergroups", "node_id"),
        _node_key("everything2_usergroups", "owner_id", "SET NULL"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_usergroups"),
    )
    _index("everything2_usergroups", "owner_id")
    op.create_table(
        "everything2_users",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("password_hash", sa.String(), nullable=True),
        sa.Column("session_key", sa.String(), nullable=True),
        sa.Column("activated", sa.Boolean(), nullable=False),
        sa.Column("locked", sa.Boolean(), nullable=False),
        sa.Column("locked_by", sa.BigInteger(), nullable=True),
        sa.Column("email", sa.String(), nullable=False),
        sa.Column("email_key", sa.String(), nullable=False),
        sa.Column("realname", sa.String(), nullable=False),
        sa.Column("mission", sa.String(), nullable=False),
        sa.Column("motto", sa.String(), nullable=False),
        sa.Column("specialties", sa.String(), nullable=False),
        sa.Column("employment", sa.String(), nullable=False),
        sa.Column("forward_to", sa.BigInteger(), nullable=True),
        sa.Column("experience", sa.BigInteger(), nullable=False),
        sa.Column("gp", sa.BigInteger(), nullable=False),
        sa.Column("votes", sa.BigInteger(), nullable=False),
        sa.Column("cools", sa.BigInteger(), nullable=False),
        sa.Column("tokens", sa.BigInteger(), nullable=False),
        sa.Column("easter_eggs", sa.BigInteger(), nullable=False),
        sa.Column("sanctity", sa.BigInteger(), nullable=False),
        sa.Column("karma", sa.BigInteger(), nullable=False),
        sa.Column("stars", sa.BigInteger(), nullable=False),
        sa.Column("spins", sa.BigInteger(), nullable=False),
        sa.Column("cools_given", sa.BigInteger(), nullable=False),
        sa.Column("writeup_count", sa.BigInteger(), nullable=False),
        sa.Column("stocked_on", sa.Date(), nullable=False),
        sa.Column("writeup_credit", sa.Integer(), nullable=False),
        sa.Column("level_override", sa.Integer(), nullable=True),
        sa.Column("seen_experience", sa.BigInteger(), nullable=True),
        sa.Column("seen_gp", sa.BigInteger(), nullable=True),
        sa.Column("gp_opt_out", sa.Boolean(), nullable=False),
        sa.Column("cool_bought_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("room_id", ID, nullable=True),
        sa.Column("cloaked", sa.Boolean(), nullable=False),
        sa.Column("infravision", sa.Boolean(), nullable=False),
        sa.Column("borged_until", sa.DateTime(timezone=True), nullable=True),
        sa.Column("personal_links", sa.JSON(), nullable=False),
        _node_key("everything2_users", "node_id"),
        _node_key("everything2_users", "room_id", "SET NULL"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_users"),
        sa.UniqueConstraint("session_key", name="uq_everything2_users_session_key"),
    )
    _index("everything2_users", "email_key")
    _index("everything2_users", "room_id")
    op.create_table(
        "everything2_votes",
        sa.Column("writeup_id", ID, nullable=False),
        sa.Column("voter_id", sa.BigInteger(), nullable=False),
        sa.Column("weight", sa.Integer(), nullable=False),
        sa.Column("cast_at", sa.DateTime(timezone=True), nullable=False),
        _node_key("everything2_votes", "writeup_id"),
        sa.PrimaryKeyConstraint("writeup_id", "voter_id", name="pk_everything2_votes"),
    )
    op.create_table(
        "everything2_weblog_entries",
        sa.Column("group_id", ID, nullable=False),
        sa.Column("node_id", ID, nullable=False),
        sa.Column("linked_by", sa.BigInteger(), nullable=False),
        sa.Column("linked_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("removed", sa.Boolean(), nullable=False),
        _node_key("everything2_weblog_entries", "group_id"),
        _node_key("everything2_weblog_entries", "node_id"),
        sa.PrimaryKeyConstraint("group_id", "node_id", name="pk_everything2_weblog_entries"),
    )
    _index("everything2_weblog_entries", "group_id", "linked_at", "node_id")
    _index("everything2_weblog_entries", "node_id")
    op.create_table(
        "everything2_writeups",
        sa.Column("node_id", ID, nullable=False),
        sa.Column("author_id", sa.BigInteger(), nullable=False),
        sa.Column("e2node_id", ID, nullable=True),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("type_id", sa.BigInteger(), nullable=False),
        sa.Column("published_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("notnew", sa.Boolean(), nullable=False),
        sa.Column("upvotes", sa.Integer(), nullable=False),
        sa.Column("downvotes", sa.Integer(), nullable=False),
        sa.Column("cools", sa.Integer(), nullable=False),
        sa.Column("hits", sa.BigInteger(), nullable=False),
        sa.Column("insured_by", sa.BigInteger(), nullable=True),
        _node_key("everything2_writeups", "e2node_id", "SET NULL"),
        _node_key("everything2_writeups", "node_id"),
        sa.PrimaryKeyConstraint("node_id", name="pk_everything2_writeups"),
    )
    _index("everything2_writeups", "author_id", "published_at", "node_id")
    _index("everything2_writeups", "e2node_id", "position")
    _index("everything2_writeups", "published_at", "node_id")
