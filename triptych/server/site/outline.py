"""A document's table of contents: its guide, and its operations by resource and group."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from triptych import APIS
from triptych.kit.spec import documents, example_requests
from triptych.kit.spec.documents import Json
from triptych.kit.spec.example_requests import CookieLogin
from triptych.server.site.prose import plain, prose

WEBHOOKS = "webhooks"
_SPELLINGS = {"oauth": "OAuth", "giftshop": "Gift shop"}


@dataclass(frozen=True)
class Entry:
    """An operation. A webhook has no path, since its receiver chooses the URL."""

    id: str
    summary: str
    method: str
    path: str | None
    declared: Json


@dataclass(frozen=True)
class Resource:
    """A tag, which has a page."""

    name: str
    title: str
    description: Markup
    entries: list[Entry]


@dataclass(frozen=True)
class Topic:
    """A section of the guide."""

    id: str
    heading: str
    text: Markup


@dataclass(frozen=True)
class Outline:
    title: str
    summary: str
    lead: Markup
    guide: list[Topic]
    groups: dict[str, list[Resource]]
    base_path: str
    cookie_login: CookieLogin | None
    oauth: Json | None  # The authorization code flow.

    @property
    def resources(self) -> dict[str, Resource]:
        return {resource.name: resource for group in self.groups.values() for resource in group}

    @property
    def operation_count(self) -> int:
        return sum(bool(entry.path) for each in self.resources.values() for entry in each.entries)


@cache
def outline(name: str) -> Outline:
    document = documents.shared(name)
    lead, *sections = document["info"]["description"].split("\n### ")
    schemes = document["components"]["securitySchemes"].values()
    flows = (scheme["flows"]["authorizationCode"] for scheme in schemes if "flows" in scheme)
    return Outline(
        title=document["info"]["title"],
        summary=plain(lead).partition(". ")[0],
        lead=prose(lead),
        guide=[
            Topic("-".join(heading.lower().split()), heading, prose(text))
            for heading, _, text in (section.partition("\n") for section in sections)
        ],
        groups=_groups(document),
        base_path=documents.base_path(document),
        cookie_login=example_requests.cookie_login(document),
        oauth=next(flows, None),
    )


def _groups(document: Json) -> dict[str, list[Resource]]:
    entries = defaultdict(list)
    for method, path, operation in documents.operations(document):
        entries[operation["tags"][0]].append(_entry(method, path, operation))
    ungrouped = {
        tag["name"]: Resource(
            tag["name"],
            _title(tag["name"]),
            prose(tag.get("description", "")),
            entries[tag["name"]],
        )
        for tag in document["tags"]
    }
    groups = {
        group["name"]: [ungrouped.pop(tag) for tag in group["tags"]]
        for group in document.get("x-tagGroups", ())
    }
    if ungrouped:
        groups["Resources"] = list(ungrouped.values())
    if webhooks := list(documents.operations({"paths": document.get("x-webhooks", {})})):
        received = [_entry(method, None, operation) for method, _, operation in webhooks]
        about = prose("Requests that this API sends to your server.")
        groups["Events"] = [Resource(WEBHOOKS, "Webhooks", about, received)]
    return groups


def _entry(method: str, path: str | None, operation: Json) -> Entry:
    return Entry(operation["operationId"], operation["summary"], method, path, operation)


def _title(tag: str) -> str:
    if tag in APIS:
        return str(documents.shared(tag)["info"]["title"])
    return _SPELLINGS.get(tag, tag.replace("_", " ").capitalize())
