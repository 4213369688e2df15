from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.people import personal_links
from triptych.everything2.people.personal_links import CHAR_LIMIT, ITEM_LIMIT


def list_personal_links(call: Member) -> wire.PersonalLinks:
    return _present(personal_links.of(call.db, call.caller.id))


def replace_personal_links(call: Member, body: wire.PersonalLinkList) -> wire.PersonalLinks:
    return _present(personal_links.replace(call.db, call.caller.id, body.links))


def add_personal_link(call: Member, body: wire.NewPersonalLink) -> wire.PersonalLinks:
    return _present(personal_links.add(call.db, call.caller.id, body.title))


def delete_personal_link(call: Member, index: int) -> wire.PersonalLinks:
    return _present(personal_links.remove(call.db, call.caller.id, index))


def _present(links: list[str]) -> wire.PersonalLinks:
    length = personal_links.length(links)
    return wire.PersonalLinks(
        links=links,
        count=len(links),
        total_chars=length,
        item_limit=ITEM_LIMIT,
        char_limit=CHAR_LIMIT,
        can_add_more=len(links) < ITEM_LIMIT and length < CHAR_LIMIT,
    )
