"""The staff's gifts. Each takes a list, in which one entry's failure does not stop the others."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple, Unpack

from models.everything2.generated import wire
from models.everything2.tables import NodeHead, User
from triptych.everything2.core import builtin, nodes
from triptych.everything2.people import balances
from triptych.everything2.people.balances import Amounts
from triptych.everything2.talk import chatter, delivery, rooms
from triptych.kit.db.transaction import Db
from triptych.kit.errors import RuleError


class NoGrantees(RuleError):
    pass


class EntryRefused(RuleError):
    """One entry of the list is refused, before it has changed anything."""


class UnknownGrantee(EntryRefused):
    name: str


class InvalidGp(EntryRefused):
    amount: str


class InvalidExperience(EntryRefused):
    amount: str


class InvalidCools(EntryRefused):
    amount: str


@dataclass(frozen=True)
class Giver:
    db: Db
    user_id: int
    now: datetime


class Given(NamedTuple):
    title: str
    amount: int
    total: int | None = None


class Refused(NamedTuple):
    name: str
    cause: EntryRefused


Gift = Callable[[Giver, wire.Grantee], Given]


def gp(giver: Giver, entry: wire.Grantee) -> Given:
    amount, user = _amount(entry, InvalidGp), _user(giver, entry)
    return Given(user.title, amount, _credit(giver, user, gp=amount, karma=_sign(amount)).gp)


def experience(giver: Giver, entry: wire.Grantee) -> Given:
    amount, user = _amount(entry, InvalidExperience), _user(giver, entry)
    account = _credit(giver, user, experience=amount, karma=_sign(amount))
    return Given(user.title, amount, account.experience)


def cools(giver: Giver, entry: wire.Grantee) -> Given:
    amount, user = _amount(entry, InvalidCools, positive=True), _user(giver, entry)
    return Given(user.title, amount, _credit(giver, user, cools=amount, karma=1).cools)


def egg(giver: Giver, entry: wire.Grantee) -> Given:
    user, news = _user(giver, entry), "Look what the staff hid for you: an [easter egg]!"
    delivery.send(giver.db, builtin.COOL_MAN_EDDIE, user.id, news, giver.now)
    return Given(user.title, 1, _credit(giver, user, easter_eggs=1).easter_eggs)


def hug(giver: Giver, entry: wire.Grantee) -> Given:
    return _hug(giver, _user(giver, entry), builtin.GIANT_TEDDY_BEAR, 2)


def fiery_hug(giver: Giver, entry: wire.Grantee) -> Given:
    return _hug(giver, _user(giver, entry), builtin.FIERY_TEDDY_BEAR, -1)


def give(giver: Giver, gift: Gift, entries: Sequence[wire.Grantee]) -> list[Given | Refused]:
    if not entries:
        raise NoGrantees
    results: list[Given | Refused] = []
    for entry in filter(_name, entries):
        try:
            results.append(gift(giver, entry))
        except EntryRefused as cause:
            results.append(Refused(_name(entry), cause))
    return results


def _hug(giver: Giver, user: NodeHead, bear_id: int, amount: int) -> Given:
    balances.add(giver.db, user.id, giver.now, gp=amount, karma=_sign(amount))
    room_id = rooms.id_around(giver.db, giver.user_id)
    chatter.post(giver.db, bear_id, room_id, f"/me hugs {user.title}", giver.now)
    return Given(user.title, amount)


def _credit(giver: Giver, user: NodeHead, **amounts: Unpack[Amounts]) -> User:
    balances.add(giver.db, user.id, giver.now, **amounts)
    return nodes.details(giver.db, User, user)


def _name(entry: wire.Grantee) -> str:
    return (entry.username or "").strip()


def _user(giver: Giver, entry: wire.Grantee) -> NodeHead:
    user = nodes.named(giver.db, _name(entry), "user")
    if user is None:
        raise UnknownGrantee(_name(entry))
    return user


def _amount(
    entry: wire.Grantee, invalid: Callable[[str], EntryRefused], *, positive: bool = False
) -> int:
    sent = entry.amount
    text = f"{sent:.15g}" if isinstance(sent, float) else sent or ""
    if not re.fullmatch("-?[0-9]{1,9}", text) or (positive and int(text) < 1):
        raise invalid(text)
    return int(text)


def _sign(amount: int) -> int:
    return (amount > 0) - (amount < 0)
