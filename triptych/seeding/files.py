"""Reads a seed file. The schema decides each value's type, so a title such as `no` stays text."""

import re
from collections.abc import Iterable
from typing import Any

import yaml

from models.control.generated import wire
from triptych.kit import text
from triptych.kit.documents import Json
from triptych.kit.errors import FieldError, SetupError
from triptych.kit.validation import Validator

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
        data = self._value(root, schema, ()) if root else {}
        if problems := Validator(schema).problems(data):
            raise self.explain(problems)
        self.seed = wire.Seed.model_validate(data)

    def explain(self, errors: Iterable[FieldError]) -> SetupError:
        lines = (
            f"{self.name}:{self._line(it.path)}: {it.place or 'the document'}: {it.message}"
            for it in errors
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
        is_json = source.lstrip().startswith("{")
        if is_json:
            source = source.replace("\t", " ")
        # Only the Python loader takes the escaped surrogate pairs that JSON writers produce.
        quick = not is_json and getattr(yaml, "CBaseLoader", None)
        try:
            root: yaml.Node | None = yaml.compose(source, quick or yaml.BaseLoader)
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 1
            raise SetupError(f"{self.name}:{line}: not YAML or JSON: {error.problem}") from None
        except (yaml.YAMLError, RecursionError) as error:
            raise SetupError(
                f"{self.name}: not YAML or JSON: {str(error).splitlines()[0]}"
            ) from None
        return root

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
        merged, result = {}, {}
        for key_node, value in node.value:
            key = str(key_node.value)
            if key == "<<" and isinstance(value, yaml.MappingNode) and value is not node:
                merged = self._mapping(value, schema, place)
                continue
            if key in result:
                self._lines[*place, key] = key_node.start_mark.line + 1
                raise self.explain([FieldError((*place, key), "is given twice")])
            inner = schema.get("properties", {}).get(key, others if others is not True else {})
            result[key] = self._value(value, inner or {}, (*place, key))
        # A key with nothing after it counts as left out.
        return merged | {key: value for key, value in result.items() if value is not None}

    def _scalar(self, node: yaml.ScalarNode, schema: Json, place: Place) -> Any:
        value = _SURROGATE_PAIR.sub(_join_pair, node.value)
        if not text.storable(value):
            raise self.explain([FieldError(place, "holds a character that cannot be stored")])
        types = {branch.get("type") for branch in schema.get("oneOf", [schema])}
        if not node.style and value in _NULLS:
            return None
        if types & {"integer", "number"} and re.fullmatch(r"[-+]?[0-9]{1,18}", value):
            return int(value)
        if "number" in types and re.fullmatch(r"[-+]?[0-9]{1,18}\.[0-9]+", value):
            return float(value)
        return _BOOLEANS.get(value.lower(), value) if "boolean" in types else value


def _join_pair(match: re.Match[str]) -> str:
    return match[0].encode("utf-16", "surrogatepass").decode("utf-16")
