"""`triptych account vutuv`: what members and moderators would do on the website."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Annotated

import typer

from triptych import CONTROL
from triptych.cli import vutuv_apps, vutuv_organizations
from triptych.cli.options import DATA_DIR, DatabaseUrl, DataDir, opened

if TYPE_CHECKING:
    from models.vutuv.tables import Member
    from triptych.kit.db.transaction import Db

app = typer.Typer(help="What vutuv's API leaves to its website.", no_args_is_help=True)
app.add_typer(vutuv_apps.app, name="app")
app.add_typer(vutuv_apps.grant, name="grant")
app.add_typer(vutuv_apps.webhook, name="webhook")
app.add_typer(vutuv_organizations.app, name="organization")

Slug = Annotated[str, typer.Argument(help="A member's slug.")]
Tag = Annotated[str, typer.Argument(help="A tag that the member holds.")]
Address = Annotated[str, typer.Argument(help="An email address.")]


@contextmanager
def _members(
    data_dir: str, database_url: str | None, *slugs: str
) -> Iterator[tuple["Db", list["Member"]]]:
    from triptych.vutuv.members import members

    with opened(data_dir, database_url) as service, service.database.transaction(write=True) as db:
        yield db, [members.named(db, slug) for slug in slugs]


@app.command("state")
def set_state(
    slug: Slug,
    state: Annotated[
        str, typer.Argument(help="active, unverified, frozen, suspended or deactivated.")
    ],
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Set a member's state. All but active hide them."""
    from triptych.kit.spec import validation
    from triptych.vutuv.members import members

    with _members(data_dir, database_url, slug) as (db, [member]):
        validation.check(CONTROL, "VutuvMember", {"slug": slug, "state": state})
        members.set_state(db, member, state)
    print(f"{slug} is {state}")


@app.command()
def member_since(
    slug: Slug,
    day: Annotated[datetime, typer.Argument(formats=["%Y-%m-%d"], help="A day in UTC.")],
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Date an account back. It can publish job postings once it is three days old."""
    from triptych.vutuv.members import members

    with _members(data_dir, database_url, slug) as (db, [member]):
        members.date_back(db, member, day.replace(tzinfo=UTC), datetime.now(UTC))
    print(f"{slug} is a member since {day.date()}")


@app.command()
def block(
    blocker: Slug, blocked: Slug, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Block a member. It ends the pair's follows and connection."""
    from triptych.vutuv.social import blocks

    with _members(data_dir, database_url, blocker, blocked) as (db, pair):
        blocks.block(db, *pair)
    print(f"{blocker} blocks {blocked}")


@app.command()
def unblock(
    blocker: Slug, blocked: Slug, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Lift a block."""
    from triptych.vutuv.social import blocks

    with _members(data_dir, database_url, blocker, blocked) as (db, pair):
        blocks.unblock(db, *pair)
    print(f"{blocker} no longer blocks {blocked}")


@app.command()
def endorse(
    endorser: Slug,
    member: Slug,
    tag: Tag,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Endorse one of a member's tags."""
    from triptych.vutuv.social import tags

    with _members(data_dir, database_url, endorser, member) as (db, [one, other]):
        tags.endorse(db, one, other, tag, datetime.now(UTC))
    print(f"{endorser} endorses {member} for {tag}")


@app.command()
def unendorse(
    endorser: Slug,
    member: Slug,
    tag: Tag,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Take an endorsement back."""
    from triptych.vutuv.social import tags

    with _members(data_dir, database_url, endorser, member) as (db, [one, other]):
        tags.unendorse(db, one, other, tag)
    print(f"{endorser} no longer endorses {member} for {tag}")


@app.command()
def add_email(
    slug: Slug,
    address: Address,
    type: Annotated[str, typer.Option(help="Work, Personal or Other.")] = "Other",
    public: Annotated[bool, typer.Option("--public", help="Show it to everybody.")] = False,
    data_dir: DataDir = DATA_DIR,
    database_url: DatabaseUrl = None,
) -> None:
    """Give a member an email address."""
    from models.vutuv.tables import Email
    from triptych.kit.errors import Problems
    from triptych.kit.spec import validation
    from triptych.vutuv.members import sections

    fields = {"value": address, "type": type, "public": public}
    validation.check(CONTROL, "VutuvEmail", fields)
    with _members(data_dir, database_url, slug) as (db, [member]):
        sections.add(db, member, Email, fields, Problems(), datetime.now(UTC))
    print(f"Added {address}")


@app.command()
def remove_email(
    slug: Slug, address: Address, data_dir: DataDir = DATA_DIR, database_url: DatabaseUrl = None
) -> None:
    """Remove one of a member's email addresses."""
    from triptych.vutuv.members import sections

    with _members(data_dir, database_url, slug) as (db, [member]):
        sections.remove_email(db, member, address)
    print(f"Removed {address}")
