"""Buying and giving. Each trade is two steps, because the shop looks at the customer first."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Unpack

from models.everything2.generated import wire
from models.everything2.tables import Node, Topic, User
from triptych.everything2.core import builtin, nodes, permissions, screening
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import balances, levels, suspensions
from triptych.everything2.people.balances import Amounts, Stock
from triptych.everything2.talk import delivery
from triptych.kit.db.transaction import Db

COOL_PRICE = 100
TOKEN_PRICE = 25
EGG_PRICE = 25
COOLDOWN = timedelta(hours=24)

_NO_VOTES = "You don't have enough votes to give."
_NO_COOLS = "You don't have any C!s to give away."
_NO_EGGS = "You don't have any easter eggs to give."
_NO_TOKENS = "You don't have any tokens."


@dataclass(frozen=True)
class _Trade:
    """How refusals name it. Only a trade that costs GP has a `doing`."""

    to_do: str
    doing: str | None = None


# By their actions in the permission table.
_TRADES = {
    "give_star": _Trade("give stars", "giving stars"),
    "buy_votes": _Trade("buy votes", "buying votes"),
    "give_votes": _Trade("give votes"),
    "buy_cool": _Trade("buy C!s", "buying C!s"),
    "give_cool": _Trade("give C!s"),
    "buy_token": _Trade("buy tokens", "buying tokens"),
    "set_topic": _Trade("set the topic"),
    "buy_eggs": _Trade("buy easter eggs", "buying eggs"),
    "give_egg": _Trade("give easter eggs"),
}


def star_price(level: int) -> int:
    return max(80 - 5 * level, 25)


def counted(amount: int, noun: str) -> str:
    return f"{amount} {noun}{'' if amount == 1 else 's'}"


@dataclass(frozen=True)
class Customer:
    db: Db
    actor: Actor
    now: datetime

    @property
    def stock(self) -> Stock:
        return balances.of(self.db, self.actor.id, self.now)

    @property
    def cooldown(self) -> timedelta:
        """How long until they may buy a C!."""
        bought_at = self._user.cool_bought_at
        return max(bought_at + COOLDOWN - self.now, timedelta()) if bought_at else timedelta()

    @property
    def topic_suspended(self) -> bool:
        return "topic" in suspensions.in_force(self.db, self.actor.id, self.now)

    def admit(self, action: str) -> None:
        """Raises for what stops the trade, whatever its details."""
        trade = _TRADES[action]
        if trade.doing and self._user.gp_opt_out:
            raise Declined(f"Your vow of poverty prevents you from {trade.doing}.")
        if not permissions.may(self.actor, action):
            level = permissions.level_for(action)
            raise Declined(f"You must be at least Level {level} to {trade.to_do}.")
        match action:
            case "give_cool" if self.stock.cools < 1:
                raise Declined(_NO_COOLS)
            case "give_egg" if self._user.easter_eggs < 1:
                raise Declined(_NO_EGGS)
            case "set_topic" if self._user.tokens < self._topic_price:
                raise Declined(_NO_TOKENS)
            case "set_topic" if self.topic_suspended:
                raise Declined("Your topic privileges have been suspended.")

    def buy_votes(self, amount: int) -> None:
        self._buy(f"buy {amount} votes", amount, votes=amount)

    def buy_cool(self) -> None:
        self._buy("buy a C!", COOL_PRICE, cools=1)
        if self.cooldown:
            hours, minutes = divmod(self.cooldown // timedelta(minutes=1), 60)
            raise Declined(
                "You can only buy one C! every 24 hours. "
                f"You can buy another in {hours} hours, {minutes} minutes."
            )
        self._user.cool_bought_at = self.now

    def buy_token(self) -> None:
        self._buy("buy a token", TOKEN_PRICE, tokens=1)

    def buy_eggs(self, amount: int) -> None:
        self._buy(f"buy {amount} eggs", amount * EGG_PRICE, easter_eggs=amount)

    def give_star(self, gift: wire.StarGift) -> tuple[Node, str]:
        """Returns the recipient, and the star's name."""
        recipient = self._recipient(gift.recipient, "a star")
        self._buy("give a star", star_price(self.actor.level))
        color = (gift.color or "").strip() or "Gold"
        star = f"{'an' if color[0].lower() in 'aeiou' else 'a'} {color} Star"
        self._deliver(recipient, f'{star}, saying "{gift.reason.strip()}"', False, stars=1)
        return recipient, star

    def give_votes(self, gift: wire.VoteGift) -> Node:
        self._spend(_NO_VOTES, votes=gift.amount)
        recipient = self._recipient(gift.recipient, "votes")
        votes = counted(gift.amount, "vote")
        self._deliver(recipient, votes, gift.anonymous, votes=gift.amount, sanctity=1)
        return recipient

    def give_cool(self, gift: wire.Gift) -> Node:
        recipient = self._recipient(gift.recipient, "a C!")
        if levels.of(self.db.session.get_one(User, recipient.id)) < 1:
            raise Declined("The recipient must be at least Level 1.")
        self._spend(_NO_COOLS, cools=1)
        self._deliver(recipient, "a C! to spend", gift.anonymous, cools=1, sanctity=1)
        return recipient

    def give_egg(self, gift: wire.Gift) -> Node:
        recipient = self._recipient(gift.recipient, "an easter egg")
        self._spend(_NO_EGGS, easter_eggs=1)
        self._deliver(recipient, "an [easter egg]", gift.anonymous, easter_eggs=1)
        return recipient

    def set_topic(self, html: str) -> str:
        """Returns the topic as it is stored."""
        topic = screening.screen(html).strip()
        if not topic or topic.lower().startswith("no information"):
            raise Declined("Invalid topic.")
        self._spend(_NO_TOKENS, tokens=self._topic_price)
        self.db.session.merge(Topic(room_id=0, text=topic))
        return topic

    @property
    def _user(self) -> User:
        return self.db.session.get_one(User, self.actor.id)

    @property
    def _topic_price(self) -> int:
        return 0 if permissions.may(self.actor, "set_topic_free") else 1

    def _spend(self, refusal: str, **costs: Unpack[Amounts]) -> None:
        if not balances.spend(self.db, self.actor.id, self.now, **costs):
            raise Declined(refusal)

    def _buy(self, purpose: str, price: int, **goods: Unpack[Amounts]) -> None:
        self._spend(f"You need at least {price} GP to {purpose}.", gp=price)
        if goods:
            balances.add(self.db, self.actor.id, self.now, **goods)

    def _recipient(self, name: str, gift: str) -> Node:
        recipient = nodes.named(self.db, name.strip(), "user")
        if recipient is None:
            raise Declined(f"User '{name}' not found.")
        if recipient.id == self.actor.id:
            raise Declined(f"You cannot give {gift} to yourself.")
        return recipient

    def _deliver(
        self, recipient: Node, gift: str, anonymous: bool | None, **gains: Unpack[Amounts]
    ) -> None:
        balances.add(self.db, recipient.id, self.now, **gains)
        giver = "someone mysterious" if anonymous else f"[{self.actor.title}]"
        text = f"Good news: {giver} has given you {gift}."
        delivery.send(self.db, builtin.COOL_MAN_EDDIE, recipient.id, text, self.now)
