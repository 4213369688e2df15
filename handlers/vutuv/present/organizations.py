from typing import Any

from handlers.vutuv.present.common import head, organization_path
from handlers.vutuv.present.job_postings import summary
from models.vutuv.generated import wire
from models.vutuv.tables import Member, Organization
from triptych.server.call import Call
from triptych.vutuv.core.iso_codes import country_name
from triptych.vutuv.core.text import joined
from triptych.vutuv.hiring import organizations, postings

_KINDS: dict[str, Any] = {
    "company": "Business",
    "association": "Association",
    "government": "Public authority",
    "education": "Education / research",
    "ngo": "NGO / foundation",
    "other": "Other organization",
}


def directory(call: Call[Any], search: str | None, page: int) -> wire.OrganizationDirectory:
    found = organizations.directory(call.db, search or "", page)
    return wire.OrganizationDirectory(
        **head(call, "/organizations", "Organizations", None),
        total=found.total,
        page=found.page,
        total_pages=found.total_pages,
        organizations=[
            wire.OrganizationFacts(
                name=row.name,
                kind=_KINDS[row.kind],
                city=row.city,
                country=_country(row),
                url=call.origin + organization_path(row.slug),
            )
            for row in found.organizations
        ],
    )


def organization(call: Call[Any], viewer: Member | None, slug: str) -> wire.Organization:
    row = organizations.named(call.db, slug)
    people = organizations.people(call.db, row)
    positions = postings.open_positions(call.db, viewer, row, call.now)
    town = joined(" ", row.zip_code, row.city)
    return wire.Organization(
        **head(call, organization_path(row.slug), row.name, None),
        id=row.id,
        name=row.name,
        slug=row.slug,
        kind=_KINDS[row.kind],
        website_url=row.website_url,
        verified_domains=row.verified_domains,
        primary_domain=next(iter(row.verified_domains), None),
        aliases=[wire.OrganizationAlias.model_validate(alias) for alias in row.aliases],
        also_known_as=[alias["name"] for alias in row.aliases],
        city=row.city,
        country=row.country,
        country_name=_country(row),
        address_line=joined(", ", row.street_address, town, row.state, _country(row)),
        people_total=len(people),
        people=[
            wire.OrganizationPerson(
                name=person.name,
                title=person.job.title,
                current=person.job.end_year is None,
                url=f"{call.origin}/{person.slug}",
            )
            for person in people[: organizations.MAX_PEOPLE]
        ],
        open_positions=[summary(call, listed) for listed in positions],
        posts=[],
        fediverse=None,
    )


def _country(row: Organization) -> str:
    return country_name(row.country) or row.country
