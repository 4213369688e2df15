"""The words for errors about messages, chatter and its commands, rooms and notifications."""

from handlers.everything2.errors import Declined, sentence
from triptych.everything2.talk import (
    chatter,
    commands,
    costumes,
    delivery,
    messages,
    notifications,
    rooms,
)
from triptych.refusals import BadRequest, Conflict, Forbidden, NotFound, Wording


def _not_reached(error: messages.NotReached) -> str:
    cause = sentence(error.cause) if error.cause else "Nobody there reads messages"
    return f"{error.title}: {cause}"


def _did_nothing(error: commands.MacroDidNothing) -> Declined:
    causes = "; ".join(dict.fromkeys(map(sentence, error.causes))) or "Its lines came out empty"
    return Declined(f"Macro {error.name} did nothing: {causes}")


def _locked_here(error: rooms.MayNotChangeRooms) -> Forbidden:
    term = f"for {error.seconds} seconds" if error.seconds else "indefinitely"
    return Forbidden(f"You are locked here {term}")


WORDING: Wording = {
    chatter.NotPosted: Declined("Message not posted"),
    commands.UnknownUser: Declined("There is no user named {name}"),
    commands.UnknownRecipient: "Recipient not found: {name}",
    commands.NotDelivered: lambda error: Declined(
        ", ".join(map(sentence, error.causes)) or "Message not sent"
    ),
    commands.MayNotCastSpells: Declined("That takes level 15"),
    commands.MayNotBorg: Declined("Only chanops can call on EDB"),
    commands.MayNotRunMacros: Declined("Only editors can run macros"),
    commands.AimedAtSelf: Declined("Aim at somebody other than yourself"),
    commands.NoEggToThrow: Declined("That takes an easter egg, and you have none"),
    commands.UnknownHelpTopic: Declined("Unknown help topic: {topic}. /help lists the topics."),
    commands.UnknownMacro: Declined("You have no macro named {name}"),
    commands.MalformedMacroName: Declined("A macro's name has only letters, digits, _ and -"),
    commands.NestedMacro: Declined("A macro cannot run a macro"),
    commands.MacroDidNothing: _did_nothing,
    commands.TooManyRecipients: Declined(
        f"A macro may name up to {commands.MAX_RECIPIENTS} recipients"
    ),
    delivery.RecipientIsGone: "Recipient not found",
    delivery.TooManyForwards: "Message forwarding recursion limit reached",
    delivery.NotAMember: "You are not a member of {group}",
    messages.InboxNotHeld: Forbidden("Cannot access this inbox"),
    messages.SenderNotHeld: Forbidden("Not authorized to send as this user"),
    messages.NoRecipient: BadRequest(),
    messages.NoRecipientsListed: Declined("No recipients specified"),
    messages.NoSuchRecipient: '"{name}" does not exist',
    messages.IgnoredBy: "{title} is ignoring you",
    messages.NotReached: _not_reached,
    notifications.NoSuchNotification: NotFound("Notification not found"),
    notifications.NotSubscribed: Forbidden("Cannot dismiss another user's notification"),
    notifications.MalformedKind: BadRequest(
        "The keys are ids, in digits", reason="invalid_notification_id"
    ),
    notifications.NoSuchKind: BadRequest("There is no kind {key}", reason="notification_not_found"),
    rooms.NoSuchRoom: NotFound("Room not found"),
    rooms.NoRoomTitled: Declined('Room "{title}" does not exist'),
    rooms.MayNotChangeRooms: _locked_here,
    rooms.RoomIsLocked: Forbidden("You cannot enter this room"),
    rooms.MayNotCreateRooms: Forbidden("Too young, my friend. You need level 5 to create rooms."),
    rooms.SuspendedFromCreating: Forbidden("You have been suspended from creating new rooms"),
    rooms.TitleTooLong: BadRequest("Room title must be {limit} characters or less"),
    rooms.RoomExists: Conflict("A room with this title already exists"),
    costumes.OutOfSeason: Declined("Costumes are sold from 25 October to 2 November"),
    costumes.Nameless: Declined("A costume needs a name"),
    costumes.NameTooLong: Declined("A costume's name may have {limit} characters"),
    costumes.NameOfUser: Declined("A costume may not have a user's name"),
    costumes.CannotAfford: Declined("You need at least {price} GP to buy a costume"),
    costumes.WearsNone: Declined("{name} wears no costume"),
}
