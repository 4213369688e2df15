"""Passing GP to another member, with a point of sanctity."""

from datetime import datetime

from models.everything2.tables import NodeHead, User
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.economy.giftshop import NoSuchRecipient
from triptych.everything2.people import balances
from triptych.everything2.talk import delivery
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed, RuleError

AMOUNT = 10
LEVEL = permissions.level_for("sanctify")


class OptedOutOfGp(NotAllowed):
    pass


class LevelTooLow(NotAllowed):
    level: int


class NotEnoughGp(RuleError):
    amount: int


class AimedAtSelf(RuleError):
    pass


def bar(actor: Actor, account: User) -> RuleError | None:
    """What stops the actor, whoever the recipient is."""
    if account.gp_opt_out:
        return OptedOutOfGp()
    if not permissions.may(actor, "sanctify"):
        return LevelTooLow(LEVEL)
    return NotEnoughGp(AMOUNT) if account.gp < AMOUNT else None


def admit(db: Db, actor: Actor) -> None:
    """It comes before `give`, in the same transaction."""
    if error := bar(actor, db.get_one(User, actor.id)):
        raise error


def give(db: Db, actor: Actor, name: str, now: datetime, *, anonymous: bool) -> NodeHead:
    """Returns the recipient."""
    recipient = nodes.named(db, name, "user")
    if recipient is None:
        raise NoSuchRecipient(name)
    if recipient.id == actor.id and not permissions.may(actor, "sanctify_oneself"):
        raise AimedAtSelf
    balances.add(db, actor.id, now, gp=-AMOUNT)
    balances.add(db, recipient.id, now, gp=AMOUNT, sanctity=1)
    by = "" if anonymous else f" by [{actor.title}]"
    news = f"Good news: you have been [Sanctify|sanctified]{by}."
    delivery.send(db, builtin.COOL_MAN_EDDIE, recipient.id, news, now)
    return recipient
