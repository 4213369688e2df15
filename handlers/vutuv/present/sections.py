from collections.abc import Callable, Sequence
from dataclasses import dataclass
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
from triptych.vutuv.hiring import organizations
from triptych.vutuv.members import handles, sections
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

    def rows(self, call: Call[Any], viewer: Member | None, member: Member) -> Sequence[R]:
        return self.load(call.db, viewer, member)

    def row(self, call: Call[Any], viewer: Member | None, member: Member, key: str) -> R:
        for row in self.rows(call, viewer, member):
            if key in (self.key(row), self.id(row)):
                return row
        raise NotFound

    def entries(self, call: Call[Any], viewer: Member | None, member: Member) -> list[Any]:
        return self.show(call, self.rows(call, viewer, member))

    def listing(self, call: Call[Any], viewer: Member | None, member: Member) -> L:
        entries, title = self.entries(call, viewer, member), f"{self.title} of {member.name}"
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
            description=job.description,
            start=_month(job.start_year, job.start_month),
            end=_month(job.end_year, job.end_month),
            organization_page=pages.get(job.organization_id or ""),
        )
        for job in jobs
    ]


def _account(call: Call[Any], account: tables.SocialMediaAccount) -> wire.SocialMediaAccount:
    url = handles.account_url(account.provider, account.value)
    return wire.SocialMediaAccount(id=account.id, provider=account.provider, url=url)


def _claim(call: Call[Any], claim: tags.Claim) -> wire.UserTag:
    held, tag = claim
    return wire.UserTag(
        id=held.id,
        name=tag.name,
        slug=tag.slug,
        endorsements=held.endorsements_count,
        url=call.origin + tag_path(tag.slug),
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
LINKS: Section[tables.Link, wire.LinkList, wire.LinkEntry] = Section(
    "links",
    "Links",
    wire.LinkList,
    wire.LinkEntry,
    load=partial(sections.entries, tables.Link),
    show=_each(lambda _, link: wire.Link(id=link.id, url=link.value, description=link.description)),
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
