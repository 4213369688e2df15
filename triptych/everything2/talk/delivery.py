"""Getting a message to its readers, through forwards and groups and past those who ignore it."""

from dataclasses import dataclass
from datetime import datetime

from models.everything2.tables import Node, User
from triptych.everything2.core import nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import ignores, memberships, presence
from triptych.everything2.talk import mailboxes
from triptych.kit.db.transaction import Db

MAX_HOPS = 10


@dataclass(frozen=True)
class Outcome:
    """`blocked` counts the readers who ignore the author. With an `error` there were none."""

    delivered: int = 0
    blocked: int = 0
    to_group: bool = False
    error: str | None = None


def send(
    db: Db, author_id: int, to_id: int, text: str, now: datetime, *, online_only: bool = False
) -> Outcome:
    """From a user or a bot, to a user or a group. It leaves no copy in the outbox."""
    addressed = nodes.find(db, to_id, "user", "usergroup")
    if addressed is None:
        return Outcome(error="Recipient not found")
    target = _forwarded(db, addressed)
    if target is None:
        return Outcome(error="Message forwarding recursion limit reached")
    group_id, readers = 0, {target.id}
    if target.type == "usergroup":
        if not Actor(author_id, "", 0, *memberships.groups_of(db, author_id)).is_in(target.id):
            return Outcome(error=f"You are not a member of {target.title}")
        group_id, readers = target.id, set(memberships.users_in(db, target.id))
        readers -= ignores.ignorers(db, group_id)
    if online_only:
        readers &= presence.online_ids(db, now)
    blockers = readers & ignores.ignorers(db, author_id, None if group_id else target.id)
    mailboxes.put(db, readers - blockers, "inbox", author_id, text, now, group_id)
    return Outcome(len(readers - blockers), len(blockers), to_group=bool(group_id))


def _forwarded(db: Db, node: Node) -> Node | None:
    """The end of the chain, unless it is too long. A forward to a deleted node counts as none."""
    for _ in range(MAX_HOPS + 1):
        onward = node.type == "user" and nodes.find(db, nodes.details(db, User, node).forward_to)
        if not onward:
            return node
        node = onward
    return None
