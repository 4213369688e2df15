"""The contacts of messengers: what is typed, how it is stored, and the link that opens a chat."""

import re
from typing import Literal

from models.vutuv.generated.wire import MessengerProvider
from triptych.vutuv.members import contacts

MAX_LENGTH = 255
_SIGNAL = "https://signal.me/#"
_SIGNAL_LINK = re.compile(r"(?ai)(?:https?://|sgnl://)?(?:www\.)?signal\.me/?#([\w./+=%~-]+)")
_USERNAME = "[A-Za-z0-9._-]{2,64}"
_STORED_NAMES: dict[MessengerProvider, str] = {
    "Matrix": r"@[A-Za-z0-9._=/+-]+:[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+(?::[0-9]{1,5})?",
    "Session": "05[0-9a-f]{64}",
    "Signal": _USERNAME,
    "Telegram": "[A-Za-z0-9_]{5,32}",
    "Threema": "[A-Z0-9]{8}",
    "WhatsApp": _USERNAME,
}
# What stands before a name, or before a number's digits, in the link to a chat.
_CHATS_BY_NAME: dict[MessengerProvider, str] = {
    "Matrix": "https://matrix.to/#/",
    "Telegram": "https://t.me/",
    "Threema": "https://threema.id/",
}
_CHATS_BY_NUMBER: dict[MessengerProvider, str] = {
    "Signal": f"{_SIGNAL}p/+",
    "WhatsApp": "https://wa.me/",
}


def is_number(provider: MessengerProvider, given: str) -> bool:
    """Whether the text is meant as a phone number, valid or not."""
    return provider in _CHATS_BY_NUMBER and not any(map(str.isalpha, given))


def read(provider: MessengerProvider, given: str) -> str | None:
    """The contact as it is stored, or None if this is none of the provider's."""
    if is_number(provider, given):
        number = contacts.phone_number(given)
        # An extension comes back as `ext. 12`, and no chat can reach one.
        return number if number and is_number(provider, number) else None
    link = _SIGNAL_LINK.fullmatch(given) if provider == "Signal" else None
    contact = _SIGNAL + link[1] if link else _name(provider, given)
    return contact if contact and len(contact) <= MAX_LENGTH else None


def _name(provider: MessengerProvider, given: str) -> str | None:
    name, packed = given.removeprefix("@"), "".join(given.split())
    if not packed.isascii():  # Changing its case could make it so, as `ß` becomes `SS`.
        return None
    spellings = {"Matrix": f"@{name}", "Session": packed.lower(), "Threema": packed.upper()}
    name = spellings.get(provider, name)
    return name if re.fullmatch(_STORED_NAMES[provider], name) else None


def kind(provider: MessengerProvider, contact: str) -> Literal["phone", "username", "link"]:
    if is_number(provider, contact):
        return "phone"
    return "link" if contact.startswith(_SIGNAL) else "username"


def chat_url(provider: MessengerProvider, contact: str) -> str:
    """Empty if the provider has no link for such a contact."""
    match kind(provider, contact):
        case "link":
            return contact
        case "phone":
            return _CHATS_BY_NUMBER[provider] + re.sub("[^0-9]", "", contact)
    return _CHATS_BY_NAME[provider] + contact if provider in _CHATS_BY_NAME else ""
