"""The rules for what a poster writes into a job posting."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from models.vutuv.tables import JobPosting
from triptych.kit.content.text import trim
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems, RuleError
from triptych.vutuv.core import iso_codes, markup, text
from triptych.vutuv.members import contacts, sections
from triptych.vutuv.social import tags

MAX_TAGS = 100
_ADDRESS = ("street_address", "zip_code", "city", "country")
_EMAIL_ADDRESS = re.compile(r"[^@\s]+@[^@\s.]+(\.[^@\s.]+)+")


class InvalidCountry(RuleError):
    pass


class InvalidCountryInList(RuleError):
    pass


class HasImages(RuleError):
    pass


class BelowMinimum(RuleError):
    pass


class InvalidEmailAddress(RuleError):
    pass


class TooManyTags(RuleError):
    limit: int


def country_code(given: str) -> str | None:
    """In upper case, if it is one. Outside ASCII, `ß` would turn into the code `SS`."""
    code = trim(given).upper()
    return code if trim(given).isascii() and iso_codes.country_name(code) else None


def checked(
    db: Db, posting: JobPosting, changes: Mapping[str, Any], problems: Problems, *, complete: bool
) -> dict[str, Any]:
    """The columns to write, if the posting would keep the rules with these changes.

    It must be `complete` to be on the board.
    """
    # The wire model's name for `seo?` is `seo_`.
    columns = {
        field.removesuffix("_"): _stored(field, given, problems) for field, given in changes.items()
    }
    if (vars(posting) | columns)["workplace_type"] == "remote":
        columns |= dict.fromkeys(_ADDRESS)
    else:
        columns["remote_countries"] = []
    after = vars(posting) | columns
    lowest, highest = after["salary_min"], after["salary_max"]
    if lowest and highest and highest < lowest and not problems.about("salary_min"):
        problems.add("salary_max", BelowMinimum())
    for field in _needed(after, problems) if complete else ():
        if not after[field]:
            problems.add(field, text.Blank())
    problems.raise_any()
    return columns | _tags(db, posting, columns)


def _stored(field: str, given: Any, problems: Problems) -> Any:
    """A bad value is None, and is noted in `problems`."""
    value: Any = text.trimmed(given)
    try:
        match field:
            case "description" if value:
                return _description(given)
            case "country" if value:
                return _or_else(country_code(value), InvalidCountry())
            case "remote_countries":
                codes = [
                    _or_else(country_code(code), InvalidCountryInList()) for code in value or ()
                ]
                return list(dict.fromkeys(codes))
            case "apply_url" if value:
                return _or_else(contacts.public_url(value), sections.InvalidUrl())
            case "apply_email" if value:
                is_address = value.isprintable() and _EMAIL_ADDRESS.fullmatch(value)
                return _or_else(value if is_address else None, InvalidEmailAddress())
            case "required_tags" | "nice_to_have_tags":
                return _tag_names(value or [])
    except RuleError as error:
        problems.add(field, error)
        return None
    return value


def _or_else(value: str | None, error: RuleError) -> str:
    if value is None:
        raise error
    return value


def _description(given: str) -> str:
    """It is kept as it was sent, since leading blanks have a meaning in Markdown."""
    if markup.has_pictures(given):
        raise HasImages
    return given


def _tag_names(given: str | list[str]) -> list[str]:
    if len(names := tags.distinct(given, MAX_TAGS + 1)) > MAX_TAGS:
        raise TooManyTags(MAX_TAGS)
    return names


def _needed(after: Mapping[str, Any], problems: Problems) -> Iterator[str]:
    """A choice that was refused asks for nothing, since it is not known what was meant."""
    if not problems.about("workplace_type"):
        is_remote = after["workplace_type"] == "remote"
        yield from ("remote_countries",) if is_remote else ("zip_code", "city", "country")
    if not problems.about("apply_kind") and after["apply_kind"] != "message":
        yield f"apply_{after['apply_kind']}"
    if not problems.about("employment_type") and after["employment_type"] != "volunteer":
        yield from ("salary_min", "salary_max")


def _tags(db: Db, posting: JobPosting, columns: Mapping[str, Any]) -> dict[str, Any]:
    required, wanted = (
        [{"name": tag.name, "slug": tag.slug} for tag in tags.in_order(db, columns[field])]
        if field in columns
        else getattr(posting, field)
        for field in ("required_tags", "nice_to_have_tags")
    )
    return {
        "required_tags": required,
        "nice_to_have_tags": [tag for tag in wanted if tag not in required],
    }
