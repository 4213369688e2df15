"""A block cuts the ties between two members, and keeps them from making new ones."""

from models.vutuv.tables import Block, Connection, Member
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.refusals import NotFound
from triptych.vutuv.social import connections, follows, pairs


def block(db: Db, blocker: Member, blocked: Member) -> None:
    if blocker.id == blocked.id:
        raise Invalid.field("blocked", "can't be the blocker")
    db.session.merge(Block(blocker_id=blocker.id, blocked_id=blocked.id))
    follows.remove(db, blocker, blocked)
    follows.remove(db, blocked, blocker)
    if connection := pairs.find(db, Connection, blocker, blocked):
        connections.delete(db, blocker, connection.id)


def unblock(db: Db, blocker: Member, blocked: Member) -> None:
    """Their conversation comes back. Follows and the connection do not."""
    found = db.session.get(Block, (blocker.id, blocked.id))
    if found is None:
        raise NotFound(f"{blocker.slug} has not blocked {blocked.slug}")
    db.session.delete(found)
