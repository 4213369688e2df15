"""Reads a seed file. The schema decides each value's type, so a title such as `no` stays text."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import yaml
from yaml.constructor import SafeConstructor

from models.control.generated import wire
from triptych import refusals
from triptych.kit.content import text
from triptych.kit.errors import FieldError, SetupError
from triptych.kit.spec.documents import Json
from triptych.kit.spec.validation import Validator
from triptych.seeding import syntax

Place = tuple[str | int, ...]
_NULLS = ("", "~", "null", "Null", "NULL")
_BOOLEANS = dict.fromkeys(("true", "yes", "on"), True) | dict.fromkeys(
    ("false", "no", "off"), False
)
_SURROGATE_PAIR = re.compile("[\ud800-\udbff][\udc00-\udfff]")


class SeedFile:
    """Raises SetupError, with the line and the cause of each fault."""

    def __init__(self, name: str, content: bytes, schema: Json) -> None:
        self.name = name
        self._lines: dict[Place, int] = {}
        root = self._parse(content)
        data = self._value(root, schema, ()) if root else None
        self.is_empty = data is None
        data = {} if data is None else data
        if problems := Validator(schema).problems(data):
            raise self.explain(problems)
        self.seed = wire.Seed.model_validate(data)

    def explain(self, errors: Iterable[FieldError]) -> SetupError:
        lines = (
            f"{self.name}:{self._line(error.path)}: "
            f"{error.place or 'the document'}: {error.message}"
            for error in map(refusals.explained, errors)
        )
        return SetupError("\n".join(lines))

    def _line(self, place: Place) -> int:
        while place and place not in self._lines:
            place = place[:-1]
        return self._lines.get(place, 1)

    def _parse(self, content: bytes) -> yaml.Node | None:
        try:
            source = text.decode(content)
        except UnicodeDecodeError as error:
            line = content[: error.start].count(b"\n") + 1
            raise SetupError(f"{self.name}:{line}: this is not UTF-8; save it as UTF-8") from None
        try:
            return syntax.compose(source)
        except syntax.BadSyntax as error:
            raise SetupError(f"{self.name}:{error.line}: {error}") from None
        except RecursionError:
            raise SetupError(f"{self.name}: not YAML or JSON: it is nested too deeply") from None

    def _value(self, node: yaml.Node, schema: Json, place: Place) -> Any:
        self._lines[place] = node.start_mark.line + 1
        if isinstance(node, yaml.ScalarNode):
            return self._scalar(node, schema, place)
        if isinstance(node, yaml.SequenceNode):
            if "items" not in schema:
                return []
            items = enumerate(node.value)
            return [self._value(item, schema["items"], (*place, i)) for i, item in items]
        return self._mapping(node, schema, place) if schema.get("type") == "object" else {}

    def _mapping(self, node: yaml.Node, schema: Json, place: Place) -> Json:
        others = schema.get("additionalProperties")
        result: Json = {}
        for source in _with_merged(node):
            own: Json = {}
            for key_node, value in source.value:
                key = str(key_node.value)
                if key.startswith(("//", "/*")) and not isinstance(others, dict):
                    line = key_node.start_mark.line + 1
                    raise SetupError(f"{self.name}:{line}: {syntax.NO_COMMENT}")
                if key in own:
                    self._lines[*place, key] = key_node.start_mark.line + 1
                    raise self.explain([FieldError((*place, key), "is given twice")])
                if key in result:
                    own[key] = result[key]
                elif not _merged(key_node, value):
                    inner = schema.get("properties", {}).get(
                        key, others if others is not True else {}
                    )
                    own[key] = self._value(value, inner or {}, (*place, key))
            # A key with nothing after it counts as left out.
            result |= {key: value for key, value in own.items() if value is not None}
        return result

    def _scalar(self, node: yaml.ScalarNode, schema: Json, place: Place) -> Any:
        value = _SURROGATE_PAIR.sub(_join_pair, node.value)
        if not text.storable(value):
            raise self.explain([FieldError(place, "holds a character that cannot be stored")])
        types = {branch.get("type") for branch in schema.get("oneOf", [schema])}
        if not node.style and value in _NULLS:
            return None
        if types & {"integer", "number"} and (number := _number(value)) is not None:
            return number
        if "pattern" in schema and not re.search(schema["pattern"], value):
            return _iso_time(value) or value
        return _BOOLEANS.get(value.lower(), value) if "boolean" in types else value


def _merged(key: yaml.Node, value: yaml.Node) -> list[yaml.Node]:
    """The mappings that `<<: *one` or `<<: [*one, *other]` brings in."""
    named = value.value if isinstance(value, yaml.SequenceNode) else [value]
    is_merge = key.value == "<<" and all(isinstance(mapping, yaml.MappingNode) for mapping in named)
    return named if is_merge else []


def _with_merged(mapping: yaml.Node) -> list[yaml.Node]:
    """It and each that it merges, once. Of those that have a key, the first decides."""
    found: dict[yaml.Node, None] = {}
    waiting = [mapping]
    while waiting:
        if (node := waiting.pop()) not in found:
            found[node] = None
            waiting += reversed([merged for pair in node.value for merged in _merged(*pair)])
    return list(found)


def _number(written: str) -> int | float | None:
    """A whole number is an integer however it is written: `1500.0`, `1.5e3`, `1_500`, `0x5DC`."""
    digits = written.replace("_", "")
    if re.fullmatch("[-+]?(0x[0-9a-fA-F]{1,15}|0o[0-7]{1,20})", digits):
        return int(digits, 0)
    if not re.fullmatch(r"[-+]?([0-9]{1,18}(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]{1,2})?", digits):
        return None
    exact = Decimal(digits)
    return int(exact) if exact == int(exact) else float(exact)


def _iso_time(written: str) -> str | None:
    """One of YAML's timestamps, which may have spaces and single digits, as ISO 8601."""
    if not SafeConstructor.timestamp_regexp.match(written):
        return None
    try:
        moment = SafeConstructor().construct_yaml_timestamp(yaml.ScalarNode("", written))
    except ValueError:
        return None
    return moment.isoformat()


def _join_pair(match: re.Match[str]) -> str:
    return match[0].encode("utf-16", "surrogatepass").decode("utf-16")
