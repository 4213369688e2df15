"""A pattern that states a refusal of the server's shuts out nothing that the server takes."""

import re
from datetime import date
from importlib.resources import files
from itertools import product

import pytest

from codegen.inputs import WITHOUT_NUL
from triptych import DOCUMENTS
from triptych.kit.spec import documents
from triptych.kit.spec.validation import Validator

TEXTS = ["".join(text) for size in range(5) for text in product("a@ \n\0", repeat=size)]


def takes(**schema):
    return documents.validator({"type": "string", **schema}).is_valid


@pytest.mark.parametrize(("pattern", "twin"), WITHOUT_NUL.items())
def test_a_twin_differs_by_nul_alone(pattern, twin):
    before, after = takes(pattern=pattern), takes(pattern=twin)
    for text in TEXTS:
        assert after(text) == (before(text) and "\0" not in text), text
        assert bool(re.search(twin, text)) == (bool(re.search(pattern, text)) and "\0" not in text)


def texts(schema):
    if schema.get("type") == "string" and schema.get("format") != "binary":
        yield schema
    for inner in documents.subschemas(schema):
        yield from texts(inner)


@pytest.mark.parametrize("api", DOCUMENTS)
def test_no_text_in_a_body_may_hold_a_nul(api):
    document = documents.shared(api)
    for _, _, operation in documents.operations(document):
        body = documents.resolve(operation.get("requestBody", {}), document)
        for media in body.get("content", {}).values():
            for schema in texts(media["schema"]):
                assert not takes(**schema)(f"{schema.get('example') or 'a'}\0"), schema


def test_the_server_validates_by_the_pattern_that_was_written():
    filename = documents.schema("opentil", "PresignRequest")["properties"]["filename"]
    assert [error.message for error in Validator(filename).problems(" ")] == ["can't be blank"]
    zone = documents.schema("opentil", "SiteChanges")["properties"]["timezone"]
    assert not takes(**zone)("nowhere!")
    assert not Validator(zone).problems("nowhere!")


def test_every_time_zone_has_the_stated_form():
    zone = documents.schema("opentil", "SiteChanges")["properties"]["timezone"]
    assert all(map(takes(**zone), files("tzdata").joinpath("zones").read_text().split()))


def test_the_stated_days_are_those_that_exist():
    moment = documents.schema("opentil", "EntryChanges")["properties"]["published_at"]
    is_valid = takes(**moment)
    leap_days = product(range(1900, 3000), [2], [29])
    for year, month, day in (*product([2023, 2024], range(14), range(33)), *leap_days):
        try:
            exists = bool(date(year, month, day))
        except ValueError:
            exists = False
        assert is_valid(f"{year}-{month:02}-{day:02}T10:00Z") is exists
