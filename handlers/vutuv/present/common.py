from datetime import datetime
from typing import Any, TypedDict
from urllib.parse import quote

from models.vutuv.generated import wire
from models.vutuv.tables import Member
from triptych.kit.clock import zoned
from triptych.server.call import Call
from triptych.vutuv.members.members import Person

SCHEMA_VERSION = 1


class Head(TypedDict):
    schema_version: int
    generated_at: str
    url: str
    formats: wire.Formats
    title: str
    description: str | None


class PersonKeys(TypedDict):
    name: str
    slug: str
    username: str
    url: str


def head(call: Call[Any], path: str, title: str, description: str | None) -> Head:
    """How every document begins that mirrors the public page at `path`."""
    url = call.origin + path
    return Head(
        schema_version=SCHEMA_VERSION,
        generated_at=zoned(call.now),
        url=url,
        formats=wire.Formats(
            markdown=f"{url}.md", text=f"{url}.txt", json_=f"{url}.json", xml=f"{url}.xml"
        ),
        title=title,
        description=description,
    )


def person_keys(call: Call[Any], name: str, slug: str) -> PersonKeys:
    return {"name": name, "slug": slug, "username": slug, "url": f"{call.origin}/{slug}"}


def person(call: Call[Any], member: Member | Person) -> wire.Person:
    return wire.Person(**person_keys(call, member.name, member.slug))


def organization_path(slug: str) -> str:
    return f"/organizations/{quote(slug, safe='')}"


def day(moment: datetime) -> str:
    return moment.date().isoformat()


def naive(moment: datetime, timespec: str = "seconds") -> str:
    return moment.replace(tzinfo=None).isoformat(timespec=timespec)
