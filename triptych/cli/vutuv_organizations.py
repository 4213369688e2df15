"""`triptych account vutuv organization`: what an organization's staff would do on the website."""

from typing import Annotated, Any

import typer

from triptych import CONTROL
from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, print_table, writing

app = typer.Typer(help="Organizations, and who may post jobs for them.", no_args_is_help=True)

Slug = Annotated[str, typer.Argument(help="An organization's slug.")]
Member = Annotated[str, typer.Argument(help="A member's slug.")]
Kind = Annotated[
    str | None, typer.Option(help="company, association, government, education, ngo or other.")
]
Website = Annotated[str | None, typer.Option(help="The URL of its own site.")]
Street = Annotated[str | None, typer.Option(help="The street and number of its seat.")]
ZipCode = Annotated[str | None, typer.Option(help="The postal code of its seat.")]
State = Annotated[str | None, typer.Option(help="The region that its town is in.")]
Domains = Annotated[
    list[str] | None,
    typer.Option(help="A domain that is its own. Repeat it; the first is primary."),
]
Aliases = Annotated[
    list[str] | None,
    typer.Option(
        help="Another name. Repeat it. It may begin with former:, brand: or abbreviation:."
    ),
]
_CITY = typer.Option(help="The town of its seat.")
_COUNTRY = typer.Option(help="The two-letter code of its seat's country.")


def _fields(domains: list[str] | None, aliases: list[str] | None, **texts: str | None) -> Any:
    """What a seed would say. An empty value clears a field, or a list."""
    fields: dict[str, object] = {key: value for key, value in texts.items() if value is not None}
    if domains:
        fields["verified_domains"] = list(filter(None, domains))
    if aliases:
        fields["aliases"] = [_alias(alias) for alias in aliases if alias]
    return fields


def _alias(given: str) -> dict[str, str]:
    kind, _, name = given.partition(":")
    is_marked = kind in ("alias", "former", "brand", "abbreviation") and name
    return {"kind": kind, "name": name} if is_marked else {"name": given}


@app.command()
def add(
    name: Annotated[str, typer.Argument(help="What it is called.")],
    city: Annotated[str, _CITY],
    country: Annotated[str, _COUNTRY],
    slug: Annotated[str | None, typer.Option(help="Made from the name by default.")] = None,
    kind: Kind = None,
    website_url: Website = None,
    street_address: Street = None,
    zip_code: ZipCode = None,
    state: State = None,
    domain: Domains = None,
    alias: Aliases = None,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Add an organization, and print its id and slug."""
    from triptych.kit.spec import validation
    from triptych.vutuv.hiring import organizations

    seat = {"street_address": street_address, "zip_code": zip_code, "city": city, "state": state}
    fields = _fields(
        domain,
        alias,
        name=name,
        slug=slug,
        kind=kind,
        website_url=website_url,
        country=country,
        **seat,
    )
    validation.check(CONTROL, "VutuvOrganization", fields)
    with writing(data_dir, database_url, create=True) as db:
        added = organizations.add(db, fields)
    print_table(("id", added.id), ("slug", added.slug))


@app.command()
def change(
    slug: Slug,
    name: Annotated[str | None, typer.Option(help="What it is called. Its slug stays.")] = None,
    city: Annotated[str | None, _CITY] = None,
    country: Annotated[str | None, _COUNTRY] = None,
    kind: Kind = None,
    website_url: Website = None,
    street_address: Street = None,
    zip_code: ZipCode = None,
    state: State = None,
    domain: Domains = None,
    alias: Aliases = None,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Replace the fields that are given. An empty value clears one."""
    from triptych.kit.spec import validation
    from triptych.vutuv.hiring import organizations

    seat = {"street_address": street_address, "zip_code": zip_code, "city": city, "state": state}
    fields = _fields(
        domain, alias, name=name, kind=kind, website_url=website_url, country=country, **seat
    )
    with writing(data_dir, database_url) as db:
        found = organizations.named(db, slug)
        required = {"name": found.name, "city": found.city, "country": found.country}
        validation.check(CONTROL, "VutuvOrganization", required | fields)
        organizations.change(db, found, fields)
    print(f"Changed {slug}")


@app.command("list")
def list_organizations(data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """List organizations, with the members who have a role in each."""
    from triptych.vutuv.hiring import organizations

    with writing(data_dir, database_url) as db:
        rows = [
            (row.id, row.slug, row.name, " ".join(organizations.role_holders(db, row)))
            for row in organizations.listing(db)
        ]
    print_table(("ID", "SLUG", "NAME", "ROLES"), *rows)


@app.command()
def remove(slug: Slug, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None) -> None:
    """Delete an organization. Job postings and work experiences stay, without it."""
    from triptych.vutuv.hiring import organizations

    with writing(data_dir, database_url) as db:
        db.delete(organizations.named(db, slug))
    print(f"Removed {slug}")


@app.command()
def add_role(
    slug: Slug, member: Member, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Let a member post jobs in an organization's name."""
    from triptych.vutuv.hiring import organizations
    from triptych.vutuv.members import members

    with writing(data_dir, database_url) as db:
        organizations.add_role(db, organizations.named(db, slug), members.named(db, member))
    print(f"{member} has a role in {slug}")


@app.command()
def remove_role(
    slug: Slug, member: Member, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Take a member's role away. What they have published stays on the board."""
    from triptych.vutuv.hiring import organizations
    from triptych.vutuv.members import members

    with writing(data_dir, database_url) as db:
        organizations.remove_role(db, organizations.named(db, slug), members.named(db, member))
    print(f"{member} has no role in {slug}")
