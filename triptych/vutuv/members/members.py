"""Finding members, and their states."""

from datetime import datetime
from typing import NamedTuple

from models.vutuv.tables import Member
from triptych.kit.db.expressions import Part, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, RuleError
from triptych.vutuv.core import counters

# The states in which a member's tokens and password work.
ADMITTED = ("active", "frozen")


class Person(NamedTuple):
    """What a list shows of a member."""

    slug: str
    name: str
    work_info: str | None


PERSON = Part(Person, Member)
_BY_SLUG = Query(select_by(Member, "slug"))


class NoSuchMember(Missing):
    slug: str


class Oneself(RuleError):
    """An act that takes two members is aimed at the one who acts."""


class JoinsInFuture(RuleError):
    pass


def find(db: Db, slug: str) -> Member | None:
    return _BY_SLUG.first(db, slug=slug)


def named(db: Db, slug: str) -> Member:
    """For operators, who see hidden members too."""
    if member := find(db, slug):
        return member
    raise NoSuchMember(slug)


def get(db: Db, viewer: Member | None, slug: str) -> Member:
    """A hidden member is shown only to themselves."""
    if viewer and viewer.slug == slug:
        return viewer
    member = find(db, slug)
    if member is None or not member.active:
        raise Missing
    return member


def set_state(db: Db, member: Member, state: str) -> None:
    if db.update(member, state=state).active != member.active:
        counters.recount(db, around=member)


def date_back(db: Db, member: Member, joined: datetime, now: datetime) -> None:
    if joined > now:
        raise Invalid.field("day", JoinsInFuture())
    db.update(member, created_at=joined)
