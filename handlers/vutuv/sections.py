from dataclasses import replace
from typing import Any, TypeVar

from handlers.vutuv.errors import ABSENT
from handlers.vutuv.present.sections import (
    ACCOUNTS,
    ADDRESSES,
    EMAILS,
    JOBS,
    LANGUAGES,
    LINKS,
    MESSENGERS,
    PHONE_NUMBERS,
    QUALIFICATIONS,
    Section,
)
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from models.vutuv.tables import (
    Address,
    Entry,
    Language,
    Link,
    Messenger,
    PhoneNumber,
    Qualification,
    SocialMediaAccount,
    WorkExperience,
)
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.members import sections
from triptych.vutuv.members.tokens import Caller

E = TypeVar("E", bound=Entry)
D = TypeVar("D")


def list_work_experiences(call: Call[Caller], slug: str) -> wire.WorkExperienceList:
    return JOBS.listing(call, call.caller.member, named(call, slug))


def create_work_experience(
    call: Call[Caller], body: Body[wire.NewWorkExperience]
) -> wire.WorkExperienceEntry:
    return _add(call, JOBS, WorkExperience, body)


def update_work_experience(
    call: Call[Caller], id: str, body: Body[wire.WorkExperienceChanges]
) -> wire.WorkExperienceEntry:
    return _change(call, JOBS, WorkExperience, id, body)


def delete_work_experience(call: Call[Caller], id: str) -> None:
    _delete(call, WorkExperience, id)


def list_links(call: Call[Caller], slug: str) -> wire.LinkList:
    return LINKS.listing(call, call.caller.member, named(call, slug))


def create_link(call: Call[Caller], body: Body[wire.NewLink]) -> wire.LinkEntry:
    return _add(call, LINKS, Link, body)


def update_link(call: Call[Caller], id: str, body: Body[wire.LinkChanges]) -> wire.LinkEntry:
    return _change(call, LINKS, Link, id, body)


def delete_link(call: Call[Caller], id: str) -> None:
    _delete(call, Link, id)


def list_social_media_accounts(call: Call[Caller], slug: str) -> wire.SocialMediaAccountList:
    return ACCOUNTS.listing(call, call.caller.member, named(call, slug))


def create_social_media_account(
    call: Call[Caller], body: Body[wire.NewSocialMediaAccount]
) -> wire.SocialMediaAccountEntry:
    return _add(call, ACCOUNTS, SocialMediaAccount, body)


def update_social_media_account(
    call: Call[Caller], id: str, body: Body[wire.SocialMediaAccountChanges]
) -> wire.SocialMediaAccountEntry:
    return _change(call, ACCOUNTS, SocialMediaAccount, id, body)


def delete_social_media_account(call: Call[Caller], id: str) -> None:
    _delete(call, SocialMediaAccount, id)


def list_addresses(call: Call[Caller], slug: str) -> wire.AddressList:
    return ADDRESSES.listing(call, call.caller.member, named(call, slug))


def create_address(call: Call[Caller], body: Body[wire.NewAddress]) -> wire.AddressEntry:
    return _add(call, ADDRESSES, Address, body)


def update_address(
    call: Call[Caller], id: str, body: Body[wire.AddressChanges]
) -> wire.AddressEntry:
    return _change(call, ADDRESSES, Address, id, body)


def delete_address(call: Call[Caller], id: str) -> None:
    _delete(call, Address, id)


def list_phone_numbers(call: Call[Caller], slug: str) -> wire.PhoneNumberList:
    return PHONE_NUMBERS.listing(call, call.caller.member, named(call, slug))


def create_phone_number(
    call: Call[Caller], body: Body[wire.NewPhoneNumber]
) -> wire.PhoneNumberEntry:
    return _add(call, PHONE_NUMBERS, PhoneNumber, body)


def update_phone_number(
    call: Call[Caller], id: str, body: Body[wire.PhoneNumberChanges]
) -> wire.PhoneNumberEntry:
    return _change(call, PHONE_NUMBERS, PhoneNumber, id, body)


def delete_phone_number(call: Call[Caller], id: str) -> None:
    _delete(call, PhoneNumber, id)


def list_languages(call: Call[Caller], slug: str) -> wire.LanguageList:
    return LANGUAGES.listing(call, call.caller.member, named(call, slug))


def create_language(call: Call[Caller], body: Body[wire.NewLanguage]) -> wire.LanguageEntry:
    return _add(call, LANGUAGES, Language, body)


def update_language(
    call: Call[Caller], id: str, body: Body[wire.LanguageChanges]
) -> wire.LanguageEntry:
    return _change(call, LANGUAGES, Language, id, body)


def delete_language(call: Call[Caller], id: str) -> None:
    _delete(call, Language, id)


def list_qualifications(call: Call[Caller], slug: str) -> wire.QualificationList:
    return QUALIFICATIONS.listing(call, call.caller.member, named(call, slug), lapsed=True)


def create_qualification(
    call: Call[Caller], body: Body[wire.NewQualification]
) -> wire.QualificationEntry:
    return _add(call, QUALIFICATIONS, Qualification, body)


def update_qualification(
    call: Call[Caller], id: str, body: Body[wire.QualificationChanges]
) -> wire.QualificationEntry:
    return _change(call, QUALIFICATIONS, Qualification, id, body)


def delete_qualification(call: Call[Caller], id: str) -> None:
    _delete(call, Qualification, id)


def list_messengers(call: Call[Caller], slug: str) -> wire.MessengerList:
    return MESSENGERS.listing(call, call.caller.member, named(call, slug))


def create_messenger(call: Call[Caller], body: Body[wire.NewMessenger]) -> wire.MessengerEntry:
    return _add(call, MESSENGERS, Messenger, body)


def update_messenger(
    call: Call[Caller], id: str, body: Body[wire.MessengerChanges]
) -> wire.MessengerEntry:
    return _change(call, MESSENGERS, Messenger, id, body)


def delete_messenger(call: Call[Caller], id: str) -> None:
    _delete(call, Messenger, id)


def list_emails(call: Call[Caller], slug: str) -> wire.EmailList:
    return EMAILS.listing(call, call.caller.member, named(call, slug))


def _add(call: Call[Caller], section: Section[E, Any, D], table: type[E], body: Body[Any]) -> D:
    me = call.caller.member
    entry = sections.add(call.db, me, table, _fields(table, body), body.problems, call.now)
    return section.document(call, me, entry)


def _change(
    call: Call[Caller], section: Section[E, Any, D], table: type[E], id: str, body: Body[Any]
) -> D:
    me = call.caller.member
    entry = sections.own(call.db, table, me, id)
    changed = sections.change(call.db, me, entry, _fields(table, body), body.problems, call.now)
    return section.document(call, me, changed)


def _delete(call: Call[Caller], table: type[Entry], id: str) -> None:
    me = call.caller.member
    sections.delete(call.db, me, sections.own(call.db, table, me, id))


def _fields(table: type[Entry], body: Body[Any]) -> dict[str, object]:
    """Those that passed the schema. A phone number has its own words for a missing one."""
    if table is PhoneNumber:
        body.problems[:] = [
            replace(error, rule="other", message="This field is required")
            if error.rule in ABSENT
            else error
            for error in body.problems
        ]
    fields: dict[str, object] = body.salvaged().given()
    return fields
