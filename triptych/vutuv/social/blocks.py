"""A block cuts the ties between two members, and keeps them from making new ones."""

from models.vutuv.tables import Block, Member
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, RuleError
from triptych.vutuv.social import connections, follows


class BlocksOneself(RuleError):
    pass


class NotBlocked(Missing):
    blocker: str
    blocked: str


def block(db: Db, blocker: Member, blocked: Member) -> None:
    if blocker.id == blocked.id:
        raise Invalid.field("blocked", BlocksOneself())
    db.upsert(Block, blocker_id=blocker.id, blocked_id=blocked.id)
    follows.remove(db, blocker, blocked)
    follows.remove(db, blocked, blocker)
    if connection := connections.find(db, blocker, blocked):
        connections.delete(db, connection, blocker, blocked)


def unblock(db: Db, blocker: Member, blocked: Member) -> None:
    """Their conversation comes back. Follows and the connection do not."""
    found = db.get(Block, blocker.id, blocked.id)
    if found is None:
        raise NotBlocked(blocker.slug, blocked.slug)
    db.delete(found)
