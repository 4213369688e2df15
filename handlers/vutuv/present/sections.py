from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any, Generic, TypeVar
from urllib.parse import quote

from handlers.vutuv.present.common import head, organization_path, person
from models.vutuv import tables
from models.vutuv.generated import wire
from models.vutuv.tables import Member
from triptych.kit.db.transaction import Db
from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.vutuv.core import iso_codes
from triptych.vutuv.hiring import organizations
from triptych.vutuv.members import handles, messengers, periods, sections
from triptych.vutuv.social import tags

R = TypeVar("R")
L = TypeVar("L")
D = TypeVar("D")


@dataclass(frozen=True)
class Section(Generic[R, L, D]):
    """Turns a section's rows `R` into its list `L`, and one of them into its document `D`."""

    name: str
    title: str
    list_model: Callable[..., L]
    entry_model: Callable[..., D]
    load: Callable[[Db, Member | None, Member], Sequence[R]]
    show: Callable[[Call[Any], Sequence[R]], list[Any]]
    label: Callable[[R], str]
    # What names the entry in its page's path.
    key: Callable[[Any], str] = lambda row: row.id
    id: Callable[[Any], str] = lambda row: row.id
    # A lapsed entry keeps its page, but is listed only where that is asked for.
    has_lapsed: Callable[[Any, datetime], bool] = lambda row, now: False

    def rows(self, call: Call[Any], viewer: Member | None, member: Member) -> Sequence[R]:
        return self.load(call.db, viewer, member)

    def row(self, call: Call[Any], viewer: Member | None, member: Member, key: str) -> R:
        for row in self.rows(call, viewer, member):
            if key in (self.key(row), self.id(row)):
                return row
        raise NotFound

    def entries(
        self, call: Call[Any], viewer: Member | None, member: Member, *, lapsed: bool = False
    ) -> list[Any]:
        rows = self.rows(call, viewer, member)
        return self.show(
            call, [row for row in rows if lapsed or not self.has_lapsed(row, call.now)]
        )

    def listing(
        self, call: Call[Any], viewer: Member | None, member: Member, *, lapsed: bool = False
    ) -> L:
        entries = self.entries(call, viewer, member, lapsed=lapsed)
        title = f"{self.title} of {member.name}"
        top = head(call, f"/{member.slug}/{self.name}", title, title)
        return self.list_model(
            **top, user=person(call, member), total=len(entries), entries=entries
        )

    def document(self, call: Call[Any], member: Member, row: R) -> D:
        path = f"/{member.slug}/{self.name}/{quote(self.key(row), safe='')}"
        top = head(call, path, f"{self.label(row)} · {member.name}", None)
        return self.entry_model(**top, user=person(call, member), entry=self.show(call, [row])[0])


def tag_path(slug: str) -> str:
    return f"/tags/{quote(slug, safe='')}"


def _month(year: int | None, month: int | None) -> str | None:
    return f"{year}-{month:02}" if month else str(year) if year else None


def _each(show: Callable[[Call[Any], R], Any]) -> Callable[[Call[Any], Sequence[R]], list[Any]]:
    return lambda call, rows: [show(call, row) for row in rows]


def _jobs(call: Call[Any], jobs: Sequence[tables.WorkExperience]) -> list[wire.WorkExperience]:
    pages = {
        id: wire.OrganizationPage(name=name, url=call.origin + organization_path(slug))
        for id, slug, name in organizations.linked(call.db, jobs)
    }
    return [
        wire.WorkExperience(
            id=job.id,
            title=job.title,
            organization=job.organization,
            kind=job.kind,
            description=job.description,
            start=_month(job.start_year, job.start_month),
            end=_month(job.end_year, job.end_month),
            organization_page=pages.get(job.organization_id or ""),
        )
        for job in jobs
    ]


def _link(call: Call[Any], link: tables.Link) -> wire.Link:
    return wire.Link(
        id=link.id,
        url=link.value,
        description=link.description,
        verified=False,
        verified_method=None,
    )


def _account(call: Call[Any], account: tables.SocialMediaAccount) -> wire.SocialMediaAccount:
    url = handles.account_url(account.provider, account.value)
    return wire.SocialMediaAccount(
        id=account.id, provider=account.provider, url=url, verified=False, verified_method=None
    )


def _language_name(language: tables.Language) -> str:
    return iso_codes.language_name(language.language_code) or language.language_code


def _languages(call: Call[Any], languages: Sequence[tables.Language]) -> list[wire.Language]:
    return [
        wire.Language(
            id=language.id,
            code=language.language_code,
            name=_language_name(language),
            proficiency=language.proficiency,
            level=language.proficiency.capitalize(),
            preferred=True if place == 0 and len(languages) > 1 else None,
        )
        for place, language in enumerate(languages)
    ]


def _qualification(call: Call[Any], held: tables.Qualification) -> wire.Qualification:
    return wire.Qualification(
        id=held.id,
        name=held.name,
        kind=held.kind,
        issuer=held.issuer,
        credential_id=held.credential_id,
        url=held.url,
        awarded=_month(held.awarded_year, held.awarded_month),
        expires=_month(held.expires_year, held.expires_month),
        jobs=None,
        document=None,
    )


def _messenger(call: Call[Any], messenger: tables.Messenger) -> wire.Messenger:
    provider, contact = messenger.provider, messenger.value
    return wire.Messenger(
        id=messenger.id,
        provider=provider,
        kind=messengers.kind(provider, contact),
        contact=contact,
        url=messengers.chat_url(provider, contact),
    )


def _claim(call: Call[Any], claim: tags.Claim) -> wire.UserTag:
    held, tag = claim
    return wire.UserTag(
        id=held.id,
        name=tag.name,
        slug=tag.slug,
        endorsements=held.endorsements_count,
        url=call.origin + tag_path(tag.slug),
        honor=False,
    )


JOBS = Section(
    "work_experiences",
    "Work experience",
    wire.WorkExperienceList,
    wire.WorkExperienceEntry,
    load=partial(sections.entries, tables.WorkExperience),
    show=_jobs,
    label=lambda job: job.label,
    key=lambda job: job.slug,
)
LINKS = Section(
    "links",
    "Links",
    wire.LinkList,
    wire.LinkEntry,
    load=partial(sections.entries, tables.Link),
    show=_each(_link),
    label=lambda link: link.description or link.value,
)
ACCOUNTS = Section(
    "social_media_accounts",
    "Social media accounts",
    wire.SocialMediaAccountList,
    wire.SocialMediaAccountEntry,
    load=partial(sections.entries, tables.SocialMediaAccount),
    show=_each(_account),
    label=lambda account: account.provider,
)
ADDRESSES: Section[tables.Address, wire.AddressList, wire.AddressEntry] = Section(
    "addresses",
    "Addresses",
    wire.AddressList,
    wire.AddressEntry,
    load=partial(sections.entries, tables.Address),
    show=_each(lambda _, address: wire.Address.model_validate(address, from_attributes=True)),
    label=lambda address: address.description,
)
PHONE_NUMBERS: Section[tables.PhoneNumber, wire.PhoneNumberList, wire.PhoneNumberEntry] = Section(
    "phone_numbers",
    "Phone numbers",
    wire.PhoneNumberList,
    wire.PhoneNumberEntry,
    load=partial(sections.entries, tables.PhoneNumber),
    show=_each(
        lambda _, phone: wire.PhoneNumber(id=phone.id, type=phone.number_type, value=phone.value)
    ),
    label=lambda phone: phone.value,
)
LANGUAGES = Section(
    "languages",
    "Languages",
    wire.LanguageList,
    wire.LanguageEntry,
    load=partial(sections.entries, tables.Language),
    show=_languages,
    label=_language_name,
    key=lambda language: language.language_code,
)
QUALIFICATIONS = Section(
    "qualifications",
    "Certificates & licenses",
    wire.QualificationList,
    wire.QualificationEntry,
    load=sections.qualifications,
    show=_each(_qualification),
    label=lambda held: held.name,
    has_lapsed=periods.has_expired,
)
MESSENGERS = Section(
    "messengers",
    "Messengers",
    wire.MessengerList,
    wire.MessengerEntry,
    load=partial(sections.entries, tables.Messenger),
    show=_each(_messenger),
    label=lambda messenger: messenger.provider,
)
EMAILS: Section[tables.Email, wire.EmailList, wire.EmailEntry] = Section(
    "emails",
    "Email addresses",
    wire.EmailList,
    wire.EmailEntry,
    load=partial(sections.entries, tables.Email),
    show=_each(lambda _, email: wire.Email(id=email.id, type=email.type, value=email.value)),
    label=lambda email: email.value,
)
TAGS = Section(
    "tags",
    "Tags",
    wire.UserTagList,
    wire.UserTagEntry,
    load=lambda db, _, member: tags.claims(db, member),
    show=_each(_claim),
    label=lambda claim: claim[1].name,
    key=lambda claim: claim[1].slug,
    id=lambda claim: claim[0].id,
)
