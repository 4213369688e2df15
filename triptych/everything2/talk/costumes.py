"""The names that members appear under in the chat rooms, around Halloween."""

import re
from datetime import datetime

from models.everything2.tables import NodeHead, User
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import balances, settings
from triptych.everything2.talk import delivery
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed, RuleError, Taken

SETTING = "costume"
PRICE = 30
MAX_LENGTH = 40
_FIRST_DAY, _LAST_DAY = (10, 25), (11, 2)


class OutOfSeason(NotAllowed):
    pass


class Nameless(RuleError):
    pass


class NameTooLong(RuleError):
    limit: int


class NameOfUser(Taken):
    pass


class CannotAfford(RuleError):
    price: int


class WearsNone(RuleError):
    name: str


def in_season(now: datetime) -> bool:
    return _FIRST_DAY <= (now.month, now.day) <= _LAST_DAY


def require_season(now: datetime) -> None:
    if not in_season(now):
        raise OutOfSeason


def dress(db: Db, user_id: int, typed: str) -> str:
    """Returns the costume as it is stored."""
    costume = re.sub(r"[][<>&]", "", typed).strip()
    if not costume:
        raise Nameless
    if len(costume) > MAX_LENGTH:
        raise NameTooLong(MAX_LENGTH)
    if nodes.named(db, costume, "user"):
        raise NameOfUser
    settings.put(db, user_id, {SETTING: costume})
    return costume


def buy(db: Db, actor: Actor, typed: str, now: datetime) -> tuple[str, int]:
    """Returns the costume, and the GP that are left."""
    costume = dress(db, actor.id, typed)
    if not permissions.may(actor, "dress_for_free"):
        if db.get_one(User, actor.id).gp < PRICE:
            raise CannotAfford(PRICE)
        balances.add(db, actor.id, now, gp=-PRICE)
    return costume, db.get_one(User, actor.id).gp


def confiscate(db: Db, wearer: NodeHead, now: datetime) -> str:
    """Returns what they wore."""
    costume = settings.get(db, wearer.id, SETTING)
    if not costume:
        raise WearsNone(wearer.title)
    settings.put(db, wearer.id, {SETTING: ""})
    news = f'An editor has taken away your costume "{costume}".'
    delivery.send(db, builtin.KLAPROTH, wearer.id, news, now)
    return costume
