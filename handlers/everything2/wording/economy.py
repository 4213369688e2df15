"""The words for errors about votes, C!s, the gift shop and the wheel."""

from datetime import timedelta

from handlers.everything2.errors import Declined
from triptych.everything2.core.permissions import Trade
from triptych.everything2.economy import cools, giftshop, sanctification, votes, wheel
from triptych.refusals import Forbidden, NotFound, Wording

_TO_DO: dict[Trade, str] = {
    "give_star": "give stars",
    "buy_votes": "buy votes",
    "give_votes": "give votes",
    "buy_cool": "buy C!s",
    "give_cool": "give C!s",
    "buy_token": "buy tokens",
    "set_topic": "set the topic",
    "buy_eggs": "buy easter eggs",
    "give_egg": "give easter eggs",
}
_DOING: dict[Trade, str] = {
    "give_star": "giving stars",
    "buy_votes": "buying votes",
    "buy_cool": "buying C!s",
    "buy_token": "buying tokens",
    "buy_eggs": "buying eggs",
}
_PURCHASES: dict[Trade, str] = {
    "give_star": "give a star",
    "buy_votes": "buy {amount} votes",
    "buy_cool": "buy a C!",
    "buy_token": "buy a token",
    "buy_eggs": "buy {amount} eggs",
}
_GIFTS: dict[Trade, str] = {
    "give_star": "a star",
    "give_votes": "votes",
    "give_cool": "a C!",
    "give_egg": "an easter egg",
}


def _not_enough_gp(error: giftshop.NotEnoughGp) -> Declined:
    purchase = _PURCHASES[error.trade].format(amount=error.amount)
    return Declined(f"You need at least {error.price} GP to {purchase}.")


def _bought_lately(error: giftshop.CoolBoughtLately) -> Declined:
    hours, minutes = divmod(error.wait // timedelta(minutes=1), 60)
    return Declined(
        "You can only buy one C! every 24 hours. "
        f"You can buy another in {hours} hours, {minutes} minutes."
    )


WORDING: Wording = {
    cools.NoCoolsLeft: Declined("You have no C!s remaining"),
    cools.WriteupIdRequired: Declined("Missing writeup_id"),
    cools.OwnWriteup: Declined("You cannot C! your own writeup"),
    cools.AlreadyCooled: Declined("You have already C!'d this writeup"),
    cools.OrderNeedsUser: Declined("This sort option requires a username"),
    cools.BarredFromCools: Declined("Cannot cool this node"),
    cools.NoSuchEditor: NotFound("editor_not_found"),
    giftshop.OptedOutOfGp: lambda error: Declined(
        f"Your vow of poverty prevents you from {_DOING[error.trade]}."
    ),
    giftshop.LevelTooLow: lambda error: Declined(
        f"You must be at least Level {error.level} to {_TO_DO[error.trade]}."
    ),
    giftshop.NotEnoughGp: _not_enough_gp,
    giftshop.NotEnoughVotes: Declined("You don't have enough votes to give."),
    giftshop.NoCools: Declined("You don't have any C!s to give away."),
    giftshop.NoEggs: Declined("You don't have any easter eggs to give."),
    giftshop.NoTokens: Declined("You don't have any tokens."),
    giftshop.SuspendedFromTopics: Declined("Your topic privileges have been suspended."),
    giftshop.CoolBoughtLately: _bought_lately,
    giftshop.NoSuchRecipient: Declined("User '{name}' not found."),
    giftshop.GiftToSelf: lambda error: Declined(
        f"You cannot give {_GIFTS[error.trade]} to yourself."
    ),
    giftshop.RecipientLevelTooLow: Declined("The recipient must be at least Level 1."),
    giftshop.InvalidTopic: Declined("Invalid topic."),
    votes.SuspendedFromVoting: Declined("Your voting privileges have been suspended"),
    votes.NoVotesLeft: Declined("You have no votes remaining"),
    votes.ClosedToVoting: Declined("This writeup is closed to voting"),
    votes.OwnWriteup: Declined("You cannot vote on your own writeup"),
    votes.SameVote: Declined("You have already cast this vote"),
    votes.NotAWriteup: Declined("Node is not a writeup"),
    votes.ReputationIsPrivate: Declined("Access denied"),
    wheel.OptedOutOfGp: Forbidden(
        "Your vow of poverty does not allow you to gamble. "
        "You need to opt in to the GP System in order to spin the wheel."
    ),
    wheel.CannotPayStake: Forbidden(
        "You need at least {cost} GP to spin the wheel. Come back when you have GP to burn."
    ),
    sanctification.OptedOutOfGp: Declined("Your vow of poverty prevents you from sanctifying."),
    sanctification.LevelTooLow: Declined("You must be at least Level {level} to sanctify."),
    sanctification.NotEnoughGp: Declined("You need at least {amount} GP to sanctify."),
    sanctification.AimedAtSelf: Declined("You cannot sanctify yourself."),
}
