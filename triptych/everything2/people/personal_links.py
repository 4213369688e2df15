"""A member's list of titles. One that is over a limit may shrink or stay, but not grow."""

from collections.abc import Iterable

from models.everything2.tables import User
from triptych.everything2.core.screening import screen
from triptych.everything2.errors import Declined
from triptych.kit.db.transaction import Db

ITEM_LIMIT = 20
CHAR_LIMIT = 1000
_BRACKETS = str.maketrans({"[": "&#91;", "]": "&#93;"})
_ADVICE = "Please remove items to get back under the limit."


def of(db: Db, user_id: int) -> list[str]:
    return db.session.get_one(User, user_id).personal_links


def length(links: Iterable[str]) -> int:
    return sum(map(len, links))


def screened(titles: Iterable[str]) -> list[str]:
    """Without blanks, and without `<br>`, which parts the links in the developer vars."""
    links = (screen(title, without={"br"}).translate(_BRACKETS) for title in titles)
    return [link for link in links if link.strip()]


def replace(db: Db, user_id: int, titles: Iterable[str]) -> None:
    old, new = of(db, user_id), screened(titles)
    if len(new) > max(ITEM_LIMIT, len(old)):
        raise _refusal(
            f"Cannot add more links. You are over the {ITEM_LIMIT} item limit. {_ADVICE}",
            item_limit=ITEM_LIMIT,
            current_count=len(old),
            new_count=len(new),
        )
    if length(new) > max(CHAR_LIMIT, length(old)):
        raise _refusal(
            f"Cannot add more characters. You are over the {CHAR_LIMIT} character limit. {_ADVICE}",
            char_limit=CHAR_LIMIT,
            current_chars=length(old),
            new_chars=length(new),
        )
    _store(db, user_id, new)


def add(db: Db, user_id: int, title: str) -> None:
    old, added = of(db, user_id), screened([title])
    if not added:
        raise _refusal("Title cannot be empty")
    if len(old) >= ITEM_LIMIT:
        message = f"Cannot add more links. Maximum is {ITEM_LIMIT} items."
        raise _refusal(message, item_limit=ITEM_LIMIT)
    if length(old + added) > CHAR_LIMIT:
        raise _refusal(
            f"Cannot add link. Would exceed {CHAR_LIMIT} character limit.",
            char_limit=CHAR_LIMIT,
            current_chars=length(old),
            new_title_length=length(added),
        )
    _store(db, user_id, old + added)


def remove(db: Db, user_id: int, index: int) -> None:
    old = of(db, user_id)
    if index >= len(old):
        raise _refusal("Index out of range", count=len(old))
    _store(db, user_id, old[:index] + old[index + 1 :])


def _store(db: Db, user_id: int, links: list[str]) -> None:
    db.session.get_one(User, user_id).personal_links = links


def _refusal(message: str, **figures: int) -> Declined:
    return Declined(message, reason=None, status=400, **figures)
