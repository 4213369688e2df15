"""Finding members, and their states."""

from sqlalchemy import bindparam
from sqlmodel import select

from models.vutuv.tables import Member
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.refusals import InvalidInput, NotFound
from triptych.vutuv.core import counters, visibility

_BY_SLUG = select(Member).where(Member.slug == bindparam("slug"))
_SHOWN = _BY_SLUG.where(visibility.shown(Member.id))
_SHOWN_BY_ID = select(Member).where(Member.id == bindparam("id"), visibility.shown(Member.id))


class Oneself(InvalidInput):
    """An act that takes two members, aimed at the one who acts."""

    def __init__(self, act: str) -> None:
        super().__init__(Invalid.field("slug", "can't be your own").errors)
        self.message = f"Cannot {act} yourself"


def find(db: Db, slug: str) -> Member | None:
    return db.session.exec(_BY_SLUG, params={"slug": slug}).first()


def named(db: Db, slug: str) -> Member:
    """For operators, who see hidden members too."""
    if member := find(db, slug):
        return member
    raise NotFound(f"There is no member {slug!r}")


def get(db: Db, viewer: Member | None, slug: str) -> Member:
    if member := db.session.exec(_SHOWN, params=visibility.seen_by(viewer, slug=slug)).first():
        return member
    raise NotFound


def by_id(db: Db, viewer: Member | None, id: str) -> Member | None:
    return db.session.exec(_SHOWN_BY_ID, params=visibility.seen_by(viewer, id=id)).first()


def set_state(db: Db, member: Member, state: str) -> None:
    was_active, member.state = member.active, state
    if member.active != was_active:
        counters.recount(db, around=member)
