from dataclasses import replace
from typing import Any, TypeVar

from handlers.vutuv.errors import ABSENT
from handlers.vutuv.present.sections import (
    ACCOUNTS,
    ADDRESSES,
    EMAILS,
    JOBS,
    LINKS,
    PHONE_NUMBERS,
    Section,
)
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from models.vutuv.tables import (
    Address,
    Entry,
    Link,
    PhoneNumber,
    SocialMediaAccount,
    WorkExperience,
)
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.accounts import Caller
from triptych.vutuv.members import sections

E = TypeVar("E", bound=Entry)
D = TypeVar("D")


def list_work_experiences(call: Call[Caller], slug: str) -> wire.WorkExperienceList:
    return JOBS.listing(call, call.caller.member, named(call, slug))


def create_work_experience(
    call: Call[Caller], body: Body[wire.NewWorkExperience]
) -> wire.WorkExperienceEntry:
    return _save(call, JOBS, WorkExperience(member_id=call.caller.member.id), body)


def update_work_experience(
    call: Call[Caller], id: str, body: Body[wire.WorkExperienceChanges]
) -> wire.WorkExperienceEntry:
    return _save(call, JOBS, _own(call, WorkExperience, id), body)


def delete_work_experience(call: Call[Caller], id: str) -> None:
    sections.delete(call.db, _own(call, WorkExperience, id))


def list_links(call: Call[Caller], slug: str) -> wire.LinkList:
    return LINKS.listing(call, call.caller.member, named(call, slug))


def create_link(call: Call[Caller], body: Body[wire.NewLink]) -> wire.LinkEntry:
    return _save(call, LINKS, Link(member_id=call.caller.member.id), body)


def update_link(call: Call[Caller], id: str, body: Body[wire.LinkChanges]) -> wire.LinkEntry:
    return _save(call, LINKS, _own(call, Link, id), body)


def delete_link(call: Call[Caller], id: str) -> None:
    sections.delete(call.db, _own(call, Link, id))


def list_social_media_accounts(call: Call[Caller], slug: str) -> wire.SocialMediaAccountList:
    return ACCOUNTS.listing(call, call.caller.member, named(call, slug))


def create_social_media_account(
    call: Call[Caller], body: Body[wire.NewSocialMediaAccount]
) -> wire.SocialMediaAccountEntry:
    return _save(call, ACCOUNTS, SocialMediaAccount(member_id=call.caller.member.id), body)


def update_social_media_account(
    call: Call[Caller], id: str, body: Body[wire.SocialMediaAccountChanges]
) -> wire.SocialMediaAccountEntry:
    return _save(call, ACCOUNTS, _own(call, SocialMediaAccount, id), body)


def delete_social_media_account(call: Call[Caller], id: str) -> None:
    sections.delete(call.db, _own(call, SocialMediaAccount, id))


def list_addresses(call: Call[Caller], slug: str) -> wire.AddressList:
    return ADDRESSES.listing(call, call.caller.member, named(call, slug))


def create_address(call: Call[Caller], body: Body[wire.NewAddress]) -> wire.AddressEntry:
    return _save(call, ADDRESSES, Address(member_id=call.caller.member.id), body)


def update_address(
    call: Call[Caller], id: str, body: Body[wire.AddressChanges]
) -> wire.AddressEntry:
    return _save(call, ADDRESSES, _own(call, Address, id), body)


def delete_address(call: Call[Caller], id: str) -> None:
    sections.delete(call.db, _own(call, Address, id))


def list_phone_numbers(call: Call[Caller], slug: str) -> wire.PhoneNumberList:
    return PHONE_NUMBERS.listing(call, call.caller.member, named(call, slug))


def create_phone_number(
    call: Call[Caller], body: Body[wire.NewPhoneNumber]
) -> wire.PhoneNumberEntry:
    return _save(call, PHONE_NUMBERS, PhoneNumber(member_id=call.caller.member.id), body)


def update_phone_number(
    call: Call[Caller], id: str, body: Body[wire.PhoneNumberChanges]
) -> wire.PhoneNumberEntry:
    return _save(call, PHONE_NUMBERS, _own(call, PhoneNumber, id), body)


def delete_phone_number(call: Call[Caller], id: str) -> None:
    sections.delete(call.db, _own(call, PhoneNumber, id))


def list_emails(call: Call[Caller], slug: str) -> wire.EmailList:
    return EMAILS.listing(call, call.caller.member, named(call, slug))


def _own(call: Call[Caller], table: type[E], id: str) -> E:
    return sections.own(call.db, table, call.caller.member, id)


def _save(call: Call[Caller], section: Section[E, Any, D], entry: E, body: Body[Any]) -> D:
    if isinstance(entry, PhoneNumber):
        body.problems[:] = [
            replace(it, rule="other", message="This field is required") if it.rule in ABSENT else it
            for it in body.problems
        ]
    sections.save(call.db, entry, body.salvaged().given(), body.problems, call.now)
    return section.document(call, call.caller.member, entry)
