"""Schemas, as the tree of fields that a reference page shows."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from triptych.kit.spec import documents, example_requests
from triptych.kit.spec.documents import Json
from triptych.server.site.prose import prose

_RANGES = (
    ("minimum", "maximum", ""),
    ("minLength", "maxLength", "character"),
    ("minItems", "maxItems", "item"),
    ("minProperties", "maxProperties", "key"),
)
# A bound of this size only keeps a number exact in JavaScript, and tells a reader nothing.
_BOUNDLESS = 10**15 - 1
# Nearly every text has one of these patterns, since none may hold a NUL.
_ANY_TEXT, _NOT_BLANK = r"^[^\x00]*$", r"^\s*[^\s\x00][^\x00]*$"
_LONGEST_PATTERN = 60  # Nobody reads a longer one, and its field's description gives the form.


@dataclass(frozen=True)
class Field:
    """A property, a parameter, a header, a whole body, or one of a union's `variants`."""

    name: str
    type: str
    required: bool
    description: Markup
    limits: list[str]
    literals: dict[str, list[str]]  # Such as the default, by their label.
    fields: list["Field"]
    variants: list["Field"]


def of_parameter(name: str, parameter: Json, document: Json) -> Field:
    """Also of an answer's header, which is declared alike."""
    field = of_schema(name, parameter["schema"], document, parameter.get("required", False))
    if "description" in parameter:
        return replace(field, description=prose(parameter["description"]))
    return field


def of_schema(name: str, schema: Json, document: Json, required: bool = False) -> Field:
    schema = _followed(schema, document)
    inner = schema
    while "items" in inner:  # A list shows what its items hold.
        inner = _followed(inner["items"], document)
    branches = _branches(inner, document)
    # Of a value with several spellings, the first is the one to send.
    usual = branches[0] if "x-read-as" in inner else inner
    limits = list(_limits(schema))
    if usual is not schema:
        limits += [f"each {limit}" if "items" in schema else limit for limit in _limits(usual)]
    if "x-read-as" in inner:
        others = dict.fromkeys(branch["type"] for branch in branches[1:])
        limits.append(f"also taken as {' or '.join(others)}")
    has_variants = any("properties" in branch for branch in branches)
    return Field(
        name=name,
        type=_type(schema, document),
        required=required,
        description=prose(schema.get("description") or inner.get("description", "")),
        limits=limits,
        literals=_literals(usual | schema),
        fields=list(_properties(inner, document)),
        variants=[
            of_schema(branch.get("title", ""), branch, document)
            for branch in branches
            if has_variants
        ],
    )


def _followed(schema: Json, document: Json) -> Json:
    """One step of a reference. The schema keeps its name as its title."""
    if "$ref" not in schema:
        return schema
    name = schema["$ref"].rpartition("/")[2]
    named = _followed(document["components"]["schemas"][name], document)
    return {"title": name} | named | {key: schema[key] for key in documents.NOTES if key in schema}


def _branches(schema: Json, document: Json) -> list[Json]:
    return [_followed(each, document) for each in schema.get("oneOf") or schema.get("anyOf", ())]


def _properties(schema: Json, document: Json) -> Iterator[Field]:
    for name, inner in schema.get("properties", {}).items():
        yield of_schema(name, inner, document, name in schema.get("required", ()))
    if isinstance(values := schema.get("additionalProperties"), dict):
        yield of_schema("{any key}", values, document)


def _type(schema: Json, document: Json) -> str:
    branches = _branches(schema, document)
    if "x-read-as" in schema:
        names = [schema["x-read-as"]]
    elif branches:
        names = [_type(branch | {"nullable": False}, document) for branch in branches]
    elif "items" in schema:
        items = _type(_followed(schema["items"], document), document)
        names = [f"({items})[]" if " " in items else f"{items}[]"]
    elif example_requests.is_file(schema):
        names = ["file"]
    elif "properties" in schema:
        names = [schema.get("title", "object")]
    else:
        names = [schema.get("type", "any")]
    if any(each.get("nullable") for each in (schema, *branches)):
        names.append("null")
    return " or ".join(dict.fromkeys(names))


def _limits(schema: Json) -> Iterator[str]:
    if schema.get("type") == "string" and schema.get("format", "binary") != "binary":
        yield schema["format"]
    if schema.get("pattern") == _NOT_BLANK:
        yield "not blank"
    for lower, upper, unit in _RANGES:
        low, high = (schema.get(key) for key in (lower, upper))
        low, high = (None if n is None or abs(n) >= _BOUNDLESS else n for n in (low, high))
        if unit and (low, high) == (1, None):
            yield "not empty"
        elif low is not None and high is not None and low != high:
            yield f"{_amount(low)} to {_amount(high, unit)}"
        elif high is not None:
            yield f"{'exactly' if low == high else 'at most'} {_amount(high, unit)}"
        elif low is not None:
            yield f"at least {_amount(low, unit)}"


def _amount(number: float, unit: str = "") -> str:
    digits = f"{number:,}" if unit or abs(number) > 9999 else str(number)  # A year has no comma.
    return f"{digits} {unit}{'' if number == 1 else 's'}" if unit else digits


def _literals(schema: Json) -> dict[str, list[str]]:
    choices = [value for value in schema.get("enum", ()) if value is not None]
    pattern = schema.get("pattern", _ANY_TEXT)
    is_telling = pattern not in (_ANY_TEXT, _NOT_BLANK) and len(pattern) <= _LONGEST_PATTERN
    found = {
        "Always" if len(choices) == 1 else "One of": choices,
        "Default": [schema["default"]] if "default" in schema and len(choices) != 1 else [],
        "Pattern": [pattern] if is_telling else [],
    }
    return {label: [_shown(value) for value in values] for label, values in found.items() if values}


def _shown(value: Any) -> str:
    return value if isinstance(value, str) and value.strip() else json.dumps(value)
