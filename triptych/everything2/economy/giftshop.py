"""Buying and giving. `Customer.admit` comes before each trade, and before its body is validated."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Unpack

from models.everything2.generated import wire
from models.everything2.tables import NodeHead, Topic, User
from triptych.everything2.core import builtin, nodes, permissions, screening
from triptych.everything2.core.permissions import Actor, Trade
from triptych.everything2.people import balances, levels
from triptych.everything2.people.balances import Amounts, Stock
from triptych.everything2.talk import delivery
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

COOL_PRICE = 100
TOKEN_PRICE = 25
EGG_PRICE = 25
COOLDOWN = timedelta(hours=24)
_COST_GP: set[Trade] = {"give_star", "buy_votes", "buy_cool", "buy_token", "buy_eggs"}


class OptedOutOfGp(NotAllowed):
    trade: Trade


class LevelTooLow(NotAllowed):
    trade: Trade
    level: int


class NotEnoughGp(RuleError):
    trade: Trade
    amount: int
    price: int


class NotEnoughVotes(RuleError):
    pass


class NoCools(RuleError):
    pass


class NoEggs(RuleError):
    pass


class NoTokens(RuleError):
    pass


class SuspendedFromTopics(NotAllowed):
    pass


class CoolBoughtLately(RuleError):
    wait: timedelta


class NoSuchRecipient(Missing):
    name: str


class GiftToSelf(RuleError):
    trade: Trade


class RecipientLevelTooLow(RuleError):
    pass


class InvalidTopic(RuleError):
    pass


def star_price(level: int) -> int:
    return max(80 - 5 * level, 25)


def counted(amount: int, noun: str) -> str:
    return f"{amount} {noun}{'' if amount == 1 else 's'}"


def cooldown(user: User, now: datetime) -> timedelta:
    """How long until they may buy a C!."""
    bought_at = user.cool_bought_at
    return max(bought_at + COOLDOWN - now, timedelta()) if bought_at else timedelta()


@dataclass(frozen=True)
class Customer:
    db: Db
    actor: Actor
    now: datetime

    def stock(self) -> Stock:
        return balances.of(self.db, self.actor.id, self.now)

    def admit(self, trade: Trade) -> None:
        """Raises for what stops the trade, whatever its details."""
        stock = self.stock()
        if trade in _COST_GP and stock.user.gp_opt_out:
            raise OptedOutOfGp(trade)
        if not permissions.may(self.actor, trade):
            raise LevelTooLow(trade, permissions.level_for(trade))
        match trade:
            case "give_cool" if stock.cools < 1:
                raise NoCools
            case "give_egg" if stock.user.easter_eggs < 1:
                raise NoEggs
            case "set_topic" if stock.user.tokens < self._topic_price:
                raise NoTokens
            case "set_topic" if "topic" in stock.barred_from:
                raise SuspendedFromTopics

    def buy_votes(self, amount: int) -> None:
        self._buy("buy_votes", amount, amount, votes=amount)

    def buy_cool(self) -> None:
        self._buy("buy_cool", 1, COOL_PRICE, cools=1)
        user = self.db.get_one(User, self.actor.id)
        if wait := cooldown(user, self.now):
            raise CoolBoughtLately(wait)
        self.db.update(user, cool_bought_at=self.now)

    def buy_token(self) -> None:
        self._buy("buy_token", 1, TOKEN_PRICE, tokens=1)

    def buy_eggs(self, amount: int) -> None:
        self._buy("buy_eggs", amount, amount * EGG_PRICE, easter_eggs=amount)

    def give_star(self, gift: wire.StarGift) -> tuple[NodeHead, str]:
        """Returns the recipient, and the star's name."""
        recipient = self._recipient(gift.recipient, "give_star")
        self._buy("give_star", 1, star_price(self.actor.level))
        color = (gift.color or "").strip() or "Gold"
        star = f"{'an' if color[0].lower() in 'aeiou' else 'a'} {color} Star"
        self._deliver(recipient, f'{star}, saying "{gift.reason.strip()}"', False, stars=1)
        return recipient, star

    def give_votes(self, gift: wire.VoteGift) -> NodeHead:
        self._spend(NotEnoughVotes(), votes=gift.amount)
        recipient = self._recipient(gift.recipient, "give_votes")
        votes = counted(gift.amount, "vote")
        self._deliver(recipient, votes, gift.anonymous, votes=gift.amount, sanctity=1)
        return recipient

    def give_cool(self, gift: wire.Gift) -> NodeHead:
        recipient = self._recipient(gift.recipient, "give_cool")
        if levels.of(nodes.details(self.db, User, recipient)) < 1:
            raise RecipientLevelTooLow
        self._spend(NoCools(), cools=1)
        self._deliver(recipient, "a C! to spend", gift.anonymous, cools=1, sanctity=1)
        return recipient

    def give_egg(self, gift: wire.Gift) -> NodeHead:
        recipient = self._recipient(gift.recipient, "give_egg")
        self._spend(NoEggs(), easter_eggs=1)
        self._deliver(recipient, "an [easter egg]", gift.anonymous, easter_eggs=1)
        return recipient

    def set_topic(self, html: str) -> str:
        """Returns the topic as it is stored."""
        topic = screening.screen(html).strip()
        if not topic or topic.lower().startswith("no information"):
            raise InvalidTopic
        self._spend(NoTokens(), tokens=self._topic_price)
        self.db.upsert(Topic, room_id=0, text=topic)
        return topic

    @property
    def _topic_price(self) -> int:
        return 0 if permissions.may(self.actor, "set_topic_free") else 1

    def _spend(self, shortage: RuleError, **costs: Unpack[Amounts]) -> None:
        if not balances.spend(self.db, self.actor.id, self.now, **costs):
            raise shortage

    def _buy(self, trade: Trade, amount: int, price: int, **goods: Unpack[Amounts]) -> None:
        self._spend(NotEnoughGp(trade, amount, price), gp=price)
        if goods:
            balances.add(self.db, self.actor.id, self.now, **goods)

    def _recipient(self, name: str, trade: Trade) -> NodeHead:
        recipient = nodes.named(self.db, name.strip(), "user")
        if recipient is None:
            raise NoSuchRecipient(name)
        if recipient.id == self.actor.id:
            raise GiftToSelf(trade)
        return recipient

    def _deliver(
        self, recipient: NodeHead, gift: str, anonymous: bool | None, **gains: Unpack[Amounts]
    ) -> None:
        balances.add(self.db, recipient.id, self.now, **gains)
        giver = "someone mysterious" if anonymous else f"[{self.actor.title}]"
        text = f"Good news: {giver} has given you {gift}."
        delivery.send(self.db, builtin.COOL_MAN_EDDIE, recipient.id, text, self.now)
