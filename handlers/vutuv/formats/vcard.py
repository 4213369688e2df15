"""`.vcf`: a profile as a vCard 3.0."""

import re
from collections.abc import Iterator

from slugify import slugify

from handlers.vutuv.formats.outlines import ADDRESS_LINES
from handlers.vutuv.formats.text import printable
from triptych.kit.spec.documents import Json
from triptych.vutuv.core.text import joined

_NAMES = ("last_name", "first_name", "middle_name", "honorific_prefix", "honorific_suffix")


def write(profile: Json, emails: list[Json]) -> str:
    """`emails` are the section's entries, since the profile's own lack their type."""
    return "".join(f"{line}\r\n" for line in _lines(profile, emails))


def filename(profile: Json) -> str:
    name = slugify(joined(" ", profile["first_name"], profile["last_name"]), separator="_")
    return f"{name or profile['slug']}_vcard.vcf"


def _lines(profile: Json, emails: list[Json]) -> Iterator[str]:
    position = profile["current_position"] or {}
    yield "BEGIN:VCARD"
    yield "VERSION:3.0"
    yield _line("N", *(profile[key] for key in _NAMES))
    yield _line("FN", profile["name"] or profile["slug"])
    yield _line("ORG", position.get("organization"))
    yield _line("TITLE", position.get("title"))
    yield _line("URL", profile["url"])
    for phone in profile["phone_numbers"]:
        yield _line(f"TEL;TYPE={phone['type']}", phone["value"])
    for address in profile["addresses"]:
        lines = [address[key] for key in ADDRESS_LINES]
        place = [address[key] for key in ("city", "state", "zip_code", "country")]
        # ADR has seven parts. The third is the street, which takes all four lines.
        yield _line("ADR;TYPE=WORK", None, None, joined("\n", *lines), *place)
        yield _line("LABEL;TYPE=WORK", joined("\n", *lines, *place))
    for email in emails:
        yield _line(f"EMAIL;TYPE={email['type']}", email["value"])
    for account in profile["social_media"]:
        if account["provider"] == "Twitter":
            yield _line("X-SOCIALPROFILE;type=twitter", account["url"])
    yield _line("REV", re.sub("[-:T]", "", profile["generated_at"]))
    yield "END:VCARD"


def _line(name: str, *parts: str | None) -> str:
    escaped = (re.sub(r"[\\;,]", r"\\\g<0>", printable(part or "")) for part in parts)
    return f"{name}:" + ";".join(escaped).replace("\n", r"\n")
