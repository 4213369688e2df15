"""Organizations, which the operator keeps: the directory, the roles in each, and its people."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import func, select
from sqlmodel import col

from models.vutuv.tables import Member, Organization, Role, WorkExperience
from triptych.kit import threads
from triptych.kit.content.text import fold, trim
from triptych.kit.db.expressions import LIMIT, OFFSET, containing, like, matches, one_of, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, Problems, RuleError, Taken
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import text, visibility
from triptych.vutuv.hiring import posting_fields, slugs
from triptych.vutuv.members import contacts, profiles, sections

PAGE_SIZE = 24
MAX_PEOPLE = 200
_LONGEST_SEARCH = 255  # No name or city is longer.


class Directory(NamedTuple):
    organizations: Sequence[Organization]
    total: int
    page: int
    total_pages: int


class Employee(NamedTuple):
    slug: str
    name: str
    last_name: str | None
    job: WorkExperience


_BY_SLUG = Query(select_by(Organization, "slug"))
_BY_NAME = select(Organization).order_by(col(Organization.name_key), col(Organization.id))
_ALL = Query(_BY_NAME)
_IS_FOUND = like(col(Organization.search_text), "pattern")
_COUNT = Query(select(func.count()).select_from(Organization).where(_IS_FOUND))
_PAGE = Query(_BY_NAME.where(_IS_FOUND).limit(LIMIT).offset(OFFSET))
_NAMES = Query(
    select(col(Organization.id), col(Organization.slug), col(Organization.name)).where(
        one_of(col(Organization.id), "ids")
    )
)
_ROLE_HOLDERS = Query(
    select(col(Member.slug))
    .join(Role, col(Role.member_id) == Member.id)
    .where(*matches(Role, "organization_id"))
    .order_by(col(Member.slug))
)
_LINKED_JOBS = Query(
    select(col(Member.slug), col(Member.name), col(Member.last_name), WorkExperience)
    .join(Member, col(Member.id) == WorkExperience.member_id)
    .where(
        *matches(WorkExperience, "organization_id"),
        ~col(Member.noindex),
        visibility.listed(WorkExperience.member_id),
    ),
    Employee,
)


class NoSuchOrganization(Missing):
    slug: str


class ReservedSlug(RuleError):
    pass


class NoRole(Missing):
    slug: str


def find(db: Db, slug: str) -> Organization | None:
    return _BY_SLUG.first(db, slug=slug)


def named(db: Db, slug: str) -> Organization:
    if organization := find(db, slug):
        return organization
    raise NoSuchOrganization(slug)


def listing(db: Db) -> Sequence[Organization]:
    return _ALL.all(db)


def linked(db: Db, jobs: Sequence[WorkExperience]) -> Sequence[tuple[str, str, str]]:
    """The id, slug and name of each that one of these is linked to."""
    ids = {job.organization_id for job in jobs} - {None}
    return _NAMES.all(db, ids=ids) if ids else ()


def add(db: Db, fields: Mapping[str, Any]) -> Organization:
    """`fields` are those of a seed's organization, without its roles."""
    problems, slug = Problems(), fields.get("slug")
    if slug is None:
        slug = slugs.made_from(trim(fields["name"]), lambda slug: find(db, slug))
    elif slug in slugs.reserved():
        problems.add("slug", ReservedSlug())
    elif find(db, slug):
        problems.add("slug", Taken())
    columns = _checked({"id": ordered_id(), "aliases": []}, fields, problems)
    columns["slug"] = slug
    return db.insert(Organization, **columns)


def change(db: Db, organization: Organization, fields: Mapping[str, Any]) -> None:
    columns = _checked(vars(organization), fields, Problems())
    del columns["id"]
    db.update(organization, **columns)


def _checked(
    before: Mapping[str, Any], fields: Mapping[str, Any], problems: Problems
) -> dict[str, Any]:
    columns: dict[str, Any] = {**before, **{key: text.trimmed(fields[key]) for key in fields}}
    columns["country"] = posting_fields.country_code(columns["country"])
    if columns["country"] is None:
        problems.add("country", posting_fields.InvalidCountry())
    if website := columns.get("website_url"):
        columns["website_url"] = contacts.public_url(website)
        if columns["website_url"] is None:
            problems.add("website_url", sections.InvalidUrl())
    problems.raise_any()
    domains = map(str.lower, columns.get("verified_domains", ()))
    aliases = [
        {"name": trim(alias["name"]), "kind": alias.get("kind", "alias")}
        for alias in columns["aliases"]
    ]
    names = columns["name"], columns["city"], *(alias["name"] for alias in aliases)
    return columns | {
        "verified_domains": list(dict.fromkeys(domains)),
        "aliases": aliases,
        "name_key": text.unaccented(columns["name"]),
        "search_text": "\n".join(map(_searchable, names)),
    }


def _searchable(words: str) -> str:
    """It has no line break, so a search cannot run from one name into the next."""
    return " ".join(fold(words).split())


def directory(db: Db, search: str, page: int) -> Directory:
    """A page past the end is the last one."""
    pattern = containing(_searchable(trim(search)[: _LONGEST_SEARCH + 1]))
    total = _COUNT.one(db, pattern=pattern)
    total_pages = max(-(-total // PAGE_SIZE), 1)
    page = min(page, total_pages)
    found = _PAGE.all(db, pattern=pattern, limit=PAGE_SIZE, offset=(page - 1) * PAGE_SIZE)
    return Directory(found, total, page, total_pages)


def people(db: Db, organization: Organization) -> list[Employee]:
    """Each member once, with the job there that stands for them."""
    jobs: dict[str, list[Employee]] = {}
    for employee in _LINKED_JOBS.all(db, organization_id=organization.id):
        jobs.setdefault(employee.slug, []).append(employee)
    threads.leave_loop_if_overdue()
    chosen = (
        theirs[0]._replace(job=job)
        for theirs in jobs.values()
        if (job := profiles.current_position([employee.job for employee in theirs]))
    )
    return sorted(chosen, key=_rank)


def _rank(employee: Employee) -> tuple[bool, str, str, str]:
    last_name, name = employee.last_name or employee.name, employee.name
    has_left = employee.job.end_year is not None
    return has_left, text.unaccented(last_name), text.unaccented(name), employee.slug


def role_holders(db: Db, organization: Organization) -> Sequence[str]:
    return _ROLE_HOLDERS.all(db, organization_id=organization.id)


def add_role(db: Db, organization: Organization, member: Member) -> None:
    db.upsert(Role, organization_id=organization.id, member_id=member.id)


def remove_role(db: Db, organization: Organization, member: Member) -> None:
    role = db.get(Role, organization.id, member.id)
    if role is None:
        raise NoRole(member.slug)
    db.delete(role)
