"""The staff's gifts. Each takes a list, in which one entry's failure does not stop the others."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from models.everything2.generated import wire
from models.everything2.tables import Node, User
from triptych.everything2.core import builtin, nodes
from triptych.everything2.errors import Declined
from triptych.everything2.people import balances
from triptych.everything2.talk import chatter, delivery, rooms
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest

Results = list[wire.GrantResult]


@dataclass(frozen=True)
class Giver:
    db: Db
    user_id: int
    now: datetime


def gp(giver: Giver, entry: wire.Grantee) -> wire.Granted:
    amount, user = _amount(entry, "Invalid GP value: {}"), _user(giver, entry)
    balances.add(giver.db, user.id, giver.now, gp=amount, karma=_sign(amount))
    return _granted(user, amount, "GP", _account(giver, user).gp)


def experience(giver: Giver, entry: wire.Grantee) -> wire.Granted:
    amount, user = _amount(entry, "Invalid XP value: {}"), _user(giver, entry)
    balances.add(giver.db, user.id, giver.now, experience=amount, karma=_sign(amount))
    return _granted(user, amount, "XP", _account(giver, user).experience)


def cools(giver: Giver, entry: wire.Grantee) -> wire.Granted:
    amount = _amount(entry, "Invalid cools value: {} (must be positive)", positive=True)
    user = _user(giver, entry)
    balances.add(giver.db, user.id, giver.now, cools=amount, karma=1)
    return _granted(user, amount, "C!", _account(giver, user).cools)


def egg(giver: Giver, entry: wire.Grantee) -> wire.Granted:
    user, news = _user(giver, entry), "Look what the staff hid for you: an [easter egg]!"
    balances.add(giver.db, user.id, giver.now, easter_eggs=1)
    delivery.send(giver.db, builtin.COOL_MAN_EDDIE, user.id, news, giver.now)
    return _granted(user, 1, "easter egg", _account(giver, user).easter_eggs)


def hug(giver: Giver, entry: wire.Grantee) -> wire.Granted:
    return _hug(giver, _user(giver, entry), builtin.GIANT_TEDDY_BEAR, 2)


def fiery_hug(giver: Giver, entry: wire.Grantee) -> wire.Granted:
    return _hug(giver, _user(giver, entry), builtin.FIERY_TEDDY_BEAR, -1)


Gift = Callable[[Giver, wire.Grantee], wire.Granted]


def give(giver: Giver, gift: Gift, entries: Sequence[wire.Grantee]) -> Results:
    """A gift refuses before it changes anything."""
    if not entries:
        raise BadRequest("No users provided")
    results: Results = []
    for entry in filter(_name, entries):
        try:
            results.append(gift(giver, entry))
        except Declined as refusal:
            results.append(wire.NotGranted(username=_name(entry), error=refusal.message))
    return results


def _hug(giver: Giver, user: Node, bear_id: int, amount: int) -> wire.Granted:
    balances.add(giver.db, user.id, giver.now, gp=amount, karma=_sign(amount))
    room_id = rooms.around(giver.db, giver.user_id).id
    chatter.post(giver.db, bear_id, room_id, f"/me hugs {user.title}", giver.now)
    return _granted(user, amount, "GP")


def _name(entry: wire.Grantee) -> str:
    return (entry.username or "").strip()


def _user(giver: Giver, entry: wire.Grantee) -> Node:
    user = nodes.named(giver.db, _name(entry), "user")
    if user is None:
        raise Declined(f"User not found: {_name(entry)}")
    return user


def _amount(entry: wire.Grantee, refusal: str, *, positive: bool = False) -> int:
    sent = entry.amount
    text = f"{sent:.15g}" if isinstance(sent, float) else sent or ""
    if not re.fullmatch("-?[0-9]{1,9}", text) or (positive and int(text) < 1):
        raise Declined(refusal.format(text))
    return int(text)


def _sign(amount: int) -> int:
    return (amount > 0) - (amount < 0)


def _account(giver: Giver, user: Node) -> User:
    return nodes.details(giver.db, User, user)


def _granted(user: Node, amount: int, unit: str, total: int | None = None) -> wire.Granted:
    message = f"User {user.title} was given {amount} {unit}"
    return wire.Granted(username=user.title, amount=amount, new_total=total, message=message)
