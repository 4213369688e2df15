"""File the copies in Everything2's outboxes under the groups that they were sent to."""

import re
from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"

# For a copy whose group is gone or renamed, and has left no trace. It is no direct message.
UNKNOWN_GROUP = -1
TO_GROUP = "] (usergroup)"
BATCH = sa.text(
    """
    SELECT id, box, group_id, author_id, sent_at, text FROM everything2_messages
    WHERE id > :after AND (
        group_id <> 0
        OR box = 'outbox' AND (text LIKE '%] (usergroup)' OR text LIKE 'you said "(massmail)%')
    )
    ORDER BY id LIMIT 5000
    """
)
PEOPLE = sa.text("SELECT title, id, created_at FROM everything2_nodes WHERE type = :type")


def upgrade() -> None:
    connection = op.get_bind()
    if groups := _groups_of_copies(connection):
        connection.execute(
            sa.text("UPDATE everything2_messages SET group_id = :group_id WHERE id = :id"),
            [{"id": id, "group_id": group_id} for id, group_id in groups.items()],
        )
        op.execute("DELETE FROM everything2_message_tallies WHERE box = 'outbox'")
        op.execute(
            """
            INSERT INTO everything2_message_tallies (user_id, box, archived, group_id, messages)
            SELECT user_id, box, archived, group_id, count(*) FROM everything2_messages
            WHERE box = 'outbox' GROUP BY user_id, box, archived, group_id
            """
        )


def _groups_of_copies(connection: sa.Connection) -> dict[int, int]:
    """A copy names its group by title. A reader's copy, stored right after it, has the id."""
    groups = {row.title: row for row in connection.execute(PEOPLE, {"type": "usergroup"})}
    users = {row.title for row in connection.execute(PEOPLE, {"type": "user"})}

    def named_in(copy: sa.Row[Any], ending: str) -> sa.Row[Any] | None:
        text = copy.text.removesuffix(ending)
        titles = (text[before.end() :] for before in re.finditer(r'" to \[', text))
        named = (groups[title] for title in titles if title in groups)
        return next((group for group in named if group.created_at <= copy.sent_at), None)

    found: dict[int, int] = {}
    latest_copies: dict[int, sa.Row[Any]] = {}
    for row in _messages(connection):
        if row.box == "inbox":
            copy = latest_copies.pop(row.author_id, None)
            quoted = f'you said "{row.text}" to ['
            if copy and copy.sent_at == row.sent_at and copy.text.startswith(quoted):
                found[copy.id] = row.group_id
        elif row.text.endswith(TO_GROUP):
            group = named_in(row, TO_GROUP)
            found[row.id] = group.id if group else UNKNOWN_GROUP
            latest_copies[row.author_id] = row
        # A mass message tries users first, and does not mark a group as one.
        elif (group := named_in(row, "]")) and group.title not in users:
            found[row.id] = group.id
    return found


def _messages(connection: sa.Connection) -> Iterator[sa.Row[Any]]:
    after = 0
    while rows := connection.execute(BATCH, {"after": after}).all():
        yield from rows
        after = rows[-1].id
