"""The largest requests that each operation's document allows, and some just past that.

They begin as a request that succeeds, with the fuzzer's accounts and ids, so they reach the rules.
"""

import json
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import count, islice
from typing import Any
from urllib.parse import quote, urlencode

import httpx
from pydantic_core import to_json

from triptych.check import plan
from triptych.check.scene import Scene, scene_type
from triptych.check.target import Target
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json
from triptych.server.bodies import FORM, MAX_CONTAINERS, MULTIPART
from triptych.server.operation import MAX_BYTES

Place = tuple[str | int, ...]
_ROOM_FOR_THE_REST = 4096
_URL_BYTES = 18_000  # Escaped, it takes three times as many.
_SEED_BYTES = 16_384
_SHORT = 1000
# Each kind of text is the first of these for half its length, and the second for the rest.
TEXTS = {
    "piled accents": ("\u0301", "\u0316"),
    "unclosed tags": ("<b a={}>", "<p>x"),
    "nested tags": ("<div>", "<div>"),
    "wide tables": ("|a" * 256 + "\n" + "|-" * 256 + "\n" + "a\n" * 250 + "\n",) * 2,
    "code": ("```java\n" + "a\n" * 999 + "```\n", "```sh\n$a {}\n```\n"),
    "formulas": ("$x^{{{}}}$ ", "$$\\def\\a#1{{\\a{{#1#1}}}}\\a {}$$\n"),
    "anchors": ("# a\n[^{0}]\n\n[^{0}]: a\n\n", "[^"),
    "addresses": ("www.a_", "http://a.b/) a@b.c "),
    "brackets": ("[a]", "!["),
    "lines": ("- a\n", "a\n"),
    "words": ("a ", "a,"),
    "spaces": (" ", "\t"),
    "digits": ("9", "9"),
}


@dataclass(frozen=True)
class Extreme:
    """The first of each operation is its plain request, which is named `example`."""

    operation: str
    name: str
    request: httpx.Request


Send = Callable[[Extreme], httpx.Response]


@cache
def _text(kind: str, characters: int, size: int) -> str:
    """At most this many characters, and this many bytes in JSON. `mixed` has some of each kind."""
    if kind == "mixed":
        return "".join(_text(text, characters // len(TEXTS), size // len(TEXTS)) for text in TEXTS)
    halves = []
    for unit in TEXTS[kind]:
        sample = unit.format(999_999)
        times = min(characters // len(sample), size // (len(to_json(sample)) - 2)) // 2
        halves.append("".join(map(unit.format, range(times))) if sample != unit else unit * times)
    return "".join(halves)


def _values(
    schema: Json, usual: Any, size: int, kinds: list[str]
) -> Iterator[tuple[Place, str, Any]]:
    """Each place in a value, with the name of an extreme and what then stands there."""
    for branch in schema.get("oneOf", ()):
        if not branch.get(documents.CHECKED_PATTERN, branch.get("pattern")):
            yield from _values(branch, usual, size, kinds)
    for key, inner in schema.get("properties", {}).items():
        known = usual.get(key) if isinstance(usual, dict) else None
        for at, name, value in _values(inner, known, size, kinds):
            yield (key, *at), name, value
    if schema.get("type") == "string" and "enum" not in schema:
        longest = schema.get("maxLength", size)
        for kind in kinds if longest > _SHORT else kinds[:1]:
            yield (), kind, _text(kind, longest, size)
    if schema.get("type") == "array":
        yield from _lists(schema, usual, size, kinds)
    if isinstance(schema.get("additionalProperties"), dict):
        yield (), "bad keys", {f"{n:x}": [] for n in range(min(size // 11, MAX_CONTAINERS - 99))}


def _lists(
    schema: Json, usual: Any, size: int, kinds: list[str]
) -> Iterator[tuple[Place, str, Any]]:
    items = schema["items"]
    item = usual[0] if usual and isinstance(usual, list) else items.get("example", "a")
    item = items["enum"][0] if "enum" in items else item
    most = min(schema.get("maxItems", size), size // (len(to_json(item)) + 7))
    most = min(most, MAX_CONTAINERS - 99) if isinstance(item, dict) else most
    if not most:
        return
    yield (), "bad items", [1.5] * (size // 4)
    yield (), "one item over and over", [item] * most
    if isinstance(item, int | str):
        others = count(item) if isinstance(item, int) else (f"{item}{n or ''}" for n in count())
        yield (), "different items", list(islice(others, most))
    for at, name, value in _values(items, item, max(size // most - 99, 8), kinds[:1]):
        yield (), f"items of {name}", [_placed(item, at, value)] * most


def _placed(whole: Any, at: Place, value: Any) -> Any:
    if not at:
        return value
    holder = whole if isinstance(whole, dict) else {}
    return holder | {at[0]: _placed(holder.get(at[0]), at[1:], value)}


def _too_long(schema: Json, usual: Any, text: str) -> Any:
    """With `text` in the last field that has a limit on its length, after a list of bad items."""
    if "properties" not in schema:
        return [1.5] * 999 if "items" in schema else text if "maxLength" in schema else usual
    fields, known = schema["properties"], usual if isinstance(usual, dict) else {}
    roomiest = max(fields, key=lambda key: fields[key].get("maxLength", 0))
    lists_first = sorted(fields, key=lambda key: "items" not in fields[key])
    filled = {
        key: _too_long(
            fields[key], known.get(key), text if key == roomiest or len(fields) == 1 else "a"
        )
        for key in lists_first
    }
    return {key: value for key, value in filled.items() if value is not None}


class _Operation:
    def __init__(self, api: str, method: str, path: str, declared: Json) -> None:
        self.id: str = declared["operationId"]
        self._method, self._path = method, documents.base_path(documents.shared(api)) + path
        self._aim = plan.load(api).aim(self.id)
        self._role = self._aim.role or plan.load(api).role_for(declared.get("x-scope", ""))
        self._parameters = [
            parameter for parameter in declared.get("parameters", ()) if parameter["in"] != "header"
        ]
        content: dict[str, Json] = declared.get("requestBody", {}).get("content", {})
        self._type, self._media = next(iter(content.items()), ("", {}))
        # A seed is the operator's own, and its work is in proportion to all that it loads.
        limit = _SEED_BYTES if self.id == "seed" else declared.get("x-max-bytes", MAX_BYTES)
        self._size = limit - _ROOM_FOR_THE_REST

    def _usual_body(self, scene: Scene) -> Any:
        example = self._media.get("example")
        return scene.filled(example, self._aim.body) if self._aim.body else example

    def changes(self, scene: Scene, kinds: list[str]) -> Iterator[tuple[str, Json]]:
        """Each extreme's name, and the arguments of `request` for it."""
        yield "example", {}
        for parameter in self._parameters:
            for _, name, value in _values(parameter["schema"], None, _URL_BYTES, kinds):
                yield f"{parameter['name']}: {name}", {"values": {parameter["name"]: value}}
        if not self._media or self._media["schema"].get("format") == "binary":
            return
        schema, usual = self._media["schema"], self._usual_body(scene)
        size = self._size // 3 if self._type == FORM else self._size
        for at, name, value in _values(schema, usual, size, kinds):
            yield f"{'.'.join(map(str, at)) or 'body'}: {name}", {"at": at, "value": value}
        if "json" in self._type:
            nest: Any = json.loads("[" * 190 + "]" * 190)
            nests = [nest] * (min(size // 2, MAX_CONTAINERS - 99) // 191)
            yield "unknown nests", {"at": ("more",), "value": nests}
            yield (
                "too long",
                {"at": (), "value": _too_long(schema, usual, _text(kinds[0], size, size // 2))},
            )

    def request(
        self,
        scene: Scene,
        values: Mapping[str, Any] = {},
        at: Place | None = None,
        value: Any = None,
    ) -> httpx.Request:
        chosen = {
            parameter["name"]: parameter["example"]
            for parameter in self._parameters
            if parameter.get("required")
        }
        chosen = scene.filled(chosen, self._aim.path | self._aim.query) | dict(values)
        in_path = {key: chosen.pop(key) for key in list(chosen) if f"{{{key}}}" in self._path}
        path = self._path.format(
            **{key: quote(str(value), safe="") for key, value in in_path.items()}
        )
        url = f"{scene.target.origin}{path}?{urlencode(chosen)}"
        body = self._usual_body(scene)
        content = self._content(body if at is None else _placed(body, at, value), scene)
        return httpx.Request(
            self._method, url, headers=getattr(scene, self._role).headers, **content
        )

    def _content(self, body: Any, scene: Scene) -> Json:
        if self._type == MULTIPART:
            fields = self._media["schema"]["properties"]
            file = next(key for key in fields if fields[key].get("format") == "binary")
            texts = {
                key: value for key, value in body.items() if isinstance(value, str) and key != file
            }
            return {"data": texts, "files": {file: ("a.png", scene.png)}}
        if self._type == FORM:
            return {"data": body}
        if not self._type:
            return {}
        return {"content": to_json(body) if "json" in self._type else body}


def walk(
    api: str, target: Target, http: httpx.Client, kinds: list[str], send: Send
) -> Iterator[tuple[Extreme, httpx.Response]]:
    """`kinds` are keys of `TEXTS`, or `mixed`."""
    document, rules = documents.shared(api), plan.load(api)
    scene = scene_type(api)(target)

    def succeeded(answer: httpx.Response) -> bool:
        http.cookies.clear()
        return rules.is_success(answer.status_code, answer.content)

    for method, path, declared in documents.operations(document):
        operation = _Operation(api, method, path, documents.resolve(declared, document))
        scene, is_repeatable = scene.anew(), None
        for name, change in operation.changes(scene, kinds):
            if is_repeatable is None and name != "example":
                is_repeatable = succeeded(http.send(operation.request(scene)))
                scene = scene if is_repeatable else scene.anew()
            extreme = Extreme(operation.id, name, operation.request(scene, **change))
            yield extreme, (answer := send(extreme))
            # A new scene is slow to set, so one is used until it is spent.
            if succeeded(answer) and is_repeatable is False:
                scene = scene.anew()
