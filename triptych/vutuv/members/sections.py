"""The entries of a profile: one way to list, add, change and delete them, and their rules."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import cache
from typing import Any, TypeVar

from sqlalchemy import bindparam, select
from sqlmodel import col

from models.vutuv.tables import (
    Email,
    Entry,
    Language,
    Link,
    Member,
    Messenger,
    Organization,
    PhoneNumber,
    Qualification,
    SocialMediaAccount,
    WorkExperience,
)
from triptych.kit import threads
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.rows import new_row
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, Problems, RuleError, Taken
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import iso_codes, text, visibility
from triptych.vutuv.members import contacts, handles, messengers, periods, profiles

E = TypeVar("E", bound=Entry)
_LATEST_JOB_FIRST = [
    getattr(WorkExperience, name).desc().nulls_first()
    for name in ("end_year", "end_month", "start_year", "start_month")
]
_OWN_EMAIL = Query(select_by(Email, "member_id", "value"))


def _other_with_same(table: type[Entry], *columns: str) -> Query[str]:
    others = select(col(table.id)).where(col(table.id) != bindparam("id"))
    return Query(others.where(*matches(table, *columns)).limit(1))


_SAME_SLUG = _other_with_same(WorkExperience, "member_id", "slug")
_SAME_HANDLE = _other_with_same(SocialMediaAccount, "provider", "value")
_SAME_LANGUAGE = _other_with_same(Language, "member_id", "language_code")
_SAME_MESSENGER = _other_with_same(Messenger, "member_id", "provider", "value")
_SAME_EMAIL = _other_with_same(Email, "value")


class InvalidUrl(RuleError):
    pass


class InvalidHandle(RuleError):
    pass


class InvalidMastodonHandle(InvalidHandle):
    pass


class HandleClaimed(Taken):
    pass


class InvalidPhoneNumber(RuleError):
    pass


class UnknownLanguage(RuleError):
    pass


class LanguageListed(Taken):
    pass


class MessengerListed(Taken):
    pass


class NoSuchEmail(Missing):
    slug: str


@cache
def _listing(table: type[E]) -> Query[E]:
    query = select_by(table, "member_id")
    if table is Email:
        query = query.where(visibility.EMAIL)
    if table is WorkExperience:
        query = query.order_by(*_LATEST_JOB_FIRST)
    return Query(query.order_by(col(table.id)))


def entries(table: type[E], db: Db, viewer: Member | None, member: Member) -> Sequence[E]:
    found = _listing(table).all(db, member_id=member.id, viewer=visibility.id_of(viewer))
    threads.leave_loop_if_overdue()  # The list has no limit, and presenting it takes longer still.
    return found


def qualifications(db: Db, viewer: Member | None, member: Member) -> Sequence[Qualification]:
    """The latest award first. Names are compared here, since the databases would not agree."""
    return sorted(
        entries(Qualification, db, viewer, member),
        key=lambda held: (
            -(held.awarded_year or 0),
            -(held.awarded_month or 0),
            text.unaccented(held.name),
        ),
    )


def own(db: Db, table: type[E], member: Member, id: str) -> E:
    entry = db.get(table, id)
    if entry is None or entry.member_id != member.id:
        raise Missing
    return entry


def add(
    db: Db,
    member: Member,
    table: type[E],
    fields: Mapping[str, object],
    problems: Problems,
    now: datetime,
) -> E:
    blank = table(id=ordered_id(), member_id=member.id)
    entry = db.insert(table, **blank.model_dump() | _checked(db, blank, fields, problems, now))
    _refresh_profile(db, member, entry)
    return entry


def change(
    db: Db,
    member: Member,
    entry: E,
    changes: Mapping[str, object],
    problems: Problems,
    now: datetime,
) -> E:
    columns = _checked(db, entry, changes, problems, now)
    db.update(entry, **columns)
    _refresh_profile(db, member, entry)
    return _with(entry, columns)


def delete(db: Db, member: Member, entry: Entry) -> None:
    db.delete(entry)
    _refresh_profile(db, member, entry)


def remove_email(db: Db, member: Member, value: str) -> None:
    email = _OWN_EMAIL.first(db, member_id=member.id, value=value.lower())
    if email is None:
        raise NoSuchEmail(member.slug)
    db.delete(email)


def _refresh_profile(db: Db, member: Member, entry: Entry) -> None:
    if isinstance(entry, WorkExperience):
        profiles.refresh_work_info(db, member)


def _checked(
    db: Db, entry: Entry, changes: Mapping[str, object], problems: Problems, now: datetime
) -> dict[str, Any]:
    """The columns to write, if the entry would keep the rules with these changes."""
    columns: dict[str, object] = {}
    for field, given in changes.items():
        value = text.trimmed(given)
        if value is None and type(entry).model_fields[field].annotation is str:
            problems.add(field, text.Blank())
        else:
            columns[field] = value
    match draft := _with(entry, columns):
        case WorkExperience():
            periods.check_job(draft, problems, now)
            if _differ(draft, entry, "organization_id"):
                organization = db.get(Organization, (draft.organization_id or "").lower())
                columns["organization_id"] = organization.id if organization else None
            if _differ(draft, entry, "title", "organization"):
                columns["slug"] = _job_slug(db, draft)
        case Link() if _differ(draft, entry, "value"):
            columns["value"] = _url(draft, problems)
        case SocialMediaAccount() if _differ(draft, entry, "provider", "value"):
            columns["value"] = _handle(db, draft, problems)
        case PhoneNumber():
            columns["value"] = _phone_number(draft, problems)
        case Language():
            _check_language(db, draft, problems)
        case Qualification():
            periods.check_qualification(draft, problems, now)
            if draft.url and not (
                contacts.has_scheme(draft.url) and contacts.public_url(draft.url)
            ):
                problems.add("url", InvalidUrl())
        case Messenger() if not problems.about("provider"):
            columns["value"] = _contact(db, draft, problems)
        case Email():
            columns["value"] = _email_address(db, draft, problems)
    problems.raise_any()
    return columns


def _with(entry: E, columns: Mapping[str, object]) -> E:
    return new_row(type(entry), {**vars(entry), **columns})


def _differ(draft: Entry, entry: Entry, *fields: str) -> bool:
    return any(getattr(draft, field) != getattr(entry, field) for field in fields)


def _job_slug(db: Db, job: WorkExperience) -> str:
    """A job keeps its slug, with any random suffix, if its new words give the same one."""
    wanted = text.slugify(f"{job.title} {job.organization}")
    if wanted in (job.slug, job.slug.rpartition(".")[0]):
        return job.slug
    return text.free_slug(
        wanted, lambda slug: _SAME_SLUG.first(db, id=job.id, member_id=job.member_id, slug=slug)
    )


def _url(link: Link, problems: Problems) -> str | None:
    if (url := contacts.public_url(link.value.strip())) is None:
        problems.add("value", InvalidUrl())
    return url


def _handle(db: Db, account: SocialMediaAccount, problems: Problems) -> str | None:
    provider = account.provider
    if (handle := handles.read(provider, account.value.strip())) is None:
        problems.add(
            "value", InvalidMastodonHandle() if provider == "Mastodon" else InvalidHandle()
        )
    if not problems and _SAME_HANDLE.first(db, id=account.id, provider=provider, value=handle):
        problems.add("value_provider", HandleClaimed())
    return handle


def _phone_number(phone: PhoneNumber, problems: Problems) -> str | None:
    if (number := contacts.phone_number(phone.value)) is None:
        problems.add("value", InvalidPhoneNumber())
    return number


def _check_language(db: Db, language: Language, problems: Problems) -> None:
    code = language.language_code
    if iso_codes.language_name(code) is None:
        problems.add("language_code", UnknownLanguage())
    elif _SAME_LANGUAGE.first(db, id=language.id, member_id=language.member_id, language_code=code):
        problems.add("language_code", LanguageListed())


def _contact(db: Db, messenger: Messenger, problems: Problems) -> str | None:
    provider = messenger.provider
    if (contact := messengers.read(provider, messenger.value)) is None:
        is_number = messengers.is_number(provider, messenger.value)
        problems.add("value", InvalidPhoneNumber() if is_number else InvalidHandle())
    if not problems and _SAME_MESSENGER.first(
        db, id=messenger.id, member_id=messenger.member_id, provider=provider, value=contact
    ):
        problems.add("user_id", MessengerListed())
    return contact


def _email_address(db: Db, email: Email, problems: Problems) -> str:
    address = email.value.lower()
    if _SAME_EMAIL.first(db, id=email.id, value=address):
        problems.add("value", Taken())
    return address
