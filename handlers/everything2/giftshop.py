from datetime import timedelta
from typing import Any

from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import permissions
from triptych.everything2.economy.giftshop import Customer, cooldown, counted, star_price
from triptych.everything2.people.balances import Stock
from triptych.server.inputs import Body


def get_giftshop_status(call: Member) -> wire.GiftShopStatus:
    stock = Customer(call.db, call.caller, call.now).stock()
    wait = cooldown(stock.user, call.now)
    return wire.GiftShopStatus(
        **_holdings(stock),
        level=call.caller.level,
        star_cost=star_price(call.caller.level),
        can_buy_ching=not wait,
        ching_cooldown_minutes=wait // timedelta(minutes=1),
        topic_suspended="topic" in stock.barred_from,
    )


def give_star(call: Member, body: Body[wire.StarGift]) -> wire.StarGiven:
    customer = _admitted(call, "give_star")
    recipient, star = customer.give_star(body.valid())
    message = f"{star} has been awarded to {recipient.title}."
    return wire.StarGiven(message=message, **_holdings(customer.stock()))


def buy_votes(call: Member, body: Body[wire.VoteOrder]) -> wire.VotesBought:
    customer = _admitted(call, "buy_votes")
    customer.buy_votes(amount := body.valid().amount)
    return wire.VotesBought(message=f"You purchased {amount} votes.", **_holdings(customer.stock()))


def give_votes(call: Member, body: Body[wire.VoteGift]) -> wire.VotesGiven:
    customer = _admitted(call, "give_votes")
    recipient = customer.give_votes(gift := body.valid())
    message = f"{counted(gift.amount, 'vote')} given to {recipient.title}."
    return wire.VotesGiven(message=message, **_holdings(customer.stock()))


def buy_cool(call: Member) -> wire.CoolBought:
    customer = _admitted(call, "buy_cool")
    customer.buy_cool()
    return wire.CoolBought(message="You purchased a C!", **_holdings(customer.stock()))


def give_cool(call: Member, body: Body[wire.Gift]) -> wire.CoolGiven:
    customer = _admitted(call, "give_cool")
    message = f"A C! has been given to {customer.give_cool(body.valid()).title}."
    return wire.CoolGiven(message=message, **_holdings(customer.stock()))


def buy_token(call: Member) -> wire.TokenBought:
    customer = _admitted(call, "buy_token")
    customer.buy_token()
    return wire.TokenBought(message="You purchased a token.", **_holdings(customer.stock()))


def set_topic(call: Member, body: Body[wire.TopicRequest]) -> wire.TopicSet:
    customer = _admitted(call, "set_topic")
    topic = customer.set_topic(body.valid().topic)
    message = "The topic has been updated."
    return wire.TopicSet(message=message, new_topic=topic, **_holdings(customer.stock()))


def buy_eggs(call: Member, body: Body[wire.EggOrder]) -> wire.EggsBought:
    customer = _admitted(call, "buy_eggs")
    customer.buy_eggs(amount := body.valid().amount or 1)
    message = f"You purchased {counted(amount, 'easter egg')}."
    return wire.EggsBought(message=message, **_holdings(customer.stock()))


def give_egg(call: Member, body: Body[wire.Gift]) -> wire.EggGiven:
    customer = _admitted(call, "give_egg")
    message = f"An easter egg has been given to {customer.give_egg(body.valid()).title}."
    return wire.EggGiven(message=message, **_holdings(customer.stock()))


def _admitted(call: Member, trade: permissions.Trade) -> Customer:
    customer = Customer(call.db, call.caller, call.now)
    customer.admit(trade)
    return customer


def _holdings(stock: Stock) -> dict[str, Any]:
    """Each answer takes the keys that its schema has."""
    return {
        "gp": stock.user.gp,
        "new_gp": stock.user.gp,
        "gp_opt_out": stock.user.gp_opt_out,
        "votes_left": stock.votes,
        "cools_left": stock.cools,
        "tokens": stock.user.tokens,
        "easter_eggs": stock.user.easter_eggs,
    }
