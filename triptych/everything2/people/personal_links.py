"""A member's list of titles. One that is over a limit may shrink or stay, but not grow."""

from collections.abc import Iterable

from sqlalchemy import bindparam, select, update
from sqlmodel import col

from models.everything2.tables import User
from triptych.everything2.core import screening
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import RuleError

ITEM_LIMIT = 20
CHAR_LIMIT = 1000
_BRACKETS = str.maketrans({"[": "&#91;", "]": "&#93;"})

_LINKS = Query(select(col(User.personal_links)).where(*matches(User, "node_id")))
_STORE = Write(
    update(User).where(*matches(User, "node_id")).values(personal_links=bindparam("links"))
)


class TooManyLinks(RuleError):
    old_count: int
    new_count: int


class LinksTooLong(RuleError):
    old_length: int
    new_length: int


class EmptyLink(RuleError):
    pass


class ListIsFull(RuleError):
    pass


class LinkDoesNotFit(RuleError):
    old_length: int
    added_length: int


class NoLinkAtIndex(RuleError):
    count: int


def of(db: Db, user_id: int) -> list[str]:
    return _LINKS.one(db, node_id=user_id)


def length(links: Iterable[str]) -> int:
    return sum(map(len, links))


def screened(titles: Iterable[str]) -> list[str]:
    """Without blanks, and without `<br>`, which separates the links in the developer vars."""
    links = (screening.screen(title, without={"br"}).translate(_BRACKETS) for title in titles)
    return [link for link in links if link.strip()]


def replace(db: Db, user_id: int, titles: Iterable[str]) -> list[str]:
    old, new = of(db, user_id), screened(titles)
    if len(new) > max(ITEM_LIMIT, len(old)):
        raise TooManyLinks(len(old), len(new))
    if length(new) > max(CHAR_LIMIT, length(old)):
        raise LinksTooLong(length(old), length(new))
    return _store(db, user_id, new)


def add(db: Db, user_id: int, title: str) -> list[str]:
    old, added = of(db, user_id), screened([title])
    if not added:
        raise EmptyLink
    if len(old) >= ITEM_LIMIT:
        raise ListIsFull
    if length(old + added) > CHAR_LIMIT:
        raise LinkDoesNotFit(length(old), length(added))
    return _store(db, user_id, old + added)


def remove(db: Db, user_id: int, index: int) -> list[str]:
    old = of(db, user_id)
    if index >= len(old):
        raise NoLinkAtIndex(len(old))
    return _store(db, user_id, old[:index] + old[index + 1 :])


def _store(db: Db, user_id: int, links: list[str]) -> list[str]:
    _STORE.run(db, node_id=user_id, links=links)
    return links
