"""Finds the changes between two versions of a document that would break a client."""

import math
from collections.abc import Callable, Iterator

from codegen.inputs import WITHOUT_NUL
from triptych.kit.spec.documents import Json, operations, resolve

Compare = Callable[[Json, Json, str], Iterator[str]]

_FLOORS = ("minimum", "minLength", "minItems", "minProperties")
_CEILINGS = ("maximum", "maxLength", "maxItems", "maxProperties")
_OTHER_LIMITS = (
    "format",
    "pattern",
    "multipleOf",
    "uniqueItems",
    "exclusiveMinimum",
    "exclusiveMaximum",
)
_ZONES = (" .site .timezone", " .opentil .sites[] .timezone")
_DRAFT_TITLES = (
    "/drafts body application/json .title",
    "/drafts/{id} body application/json .title",
)
_TIME = (
    r"([T ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?"
    r"(Z|[+-]([01][0-9]|2[0-3]):?[0-5][0-9])?)?$"
)
# Limits that the released server's rules had and its documents did not state: the fields, the
# keyword, and its old and its new value. Tests hold each to what those rules take.
_STATED_SINCE = (
    (_ZONES, "format", None, "time-zone"),
    (_ZONES, "pattern", None, "^[A-Z][A-Za-z0-9_+/-]*$"),
    (
        (" .entry .published_at", " .opentil .entries[] .published_at"),
        "pattern",
        "^(19|2[0-9])[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])" + _TIME,
        "^((19|2[0-9])[0-9]{2}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)"
        "|(0[13578]|1[02])-31)|((19|2[0-9])(0[48]|[2468][048]|[13579][26])|2[048]00)-02-29)"
        + _TIME,
    ),
    # It admits every title of up to 240 characters, which was the released `maxLength`.
    *(
        (_DRAFT_TITLES, "pattern", old, r"^[^\x00]{0,240}( \([^\x00]{0,240}\))?$")
        for old in (None, WITHOUT_NUL[""])
    ),
)
# Patterns of inputs, each with a successor that matches all that it did.
_WIDENED = {"^[!-~]+$": WITHOUT_NUL[r"^\S+$"]}


def breaks(old: Json, new: Json) -> Iterator[str]:
    if old["servers"][0]["url"] != new["servers"][0]["url"]:
        yield "the base path changed"
    for name, scheme in old["components"]["securitySchemes"].items():
        current = new["components"]["securitySchemes"].get(name, {})
        if any(scheme.get(key) != current.get(key) for key in ("type", "scheme", "in", "name")):
            yield f"the security scheme {name} changed"
    yield from _each(_operations(old), _operations(new), "", _operation)


def _operations(document: Json) -> Json:
    return {
        f"{method} {path}": {"security": document.get("security", [])}
        | resolve(operation, document)
        for method, path, operation in operations(document)
    }


def _each(old: Json, new: Json, prefix: str, compare: Compare) -> Iterator[str]:
    """Everything in `old` must still be there, and `compare` well."""
    for name, before in old.items():
        if name in new:
            yield from compare(before, new[name], prefix + name)
        else:
            yield f"{prefix}{name}: removed"


def _operation(old: Json, new: Json, at: str) -> Iterator[str]:
    for key in ("operationId", "tags"):  # They name an SDK's functions and modules.
        if old[key] != new[key]:
            yield f"{at}: {key} changed"
    if new.get("x-scope") not in (None, old.get("x-scope")):
        yield f"{at}: needs another scope"
    choices = new["security"] or [{}]
    if {} not in choices and any(choice not in choices for choice in old["security"] or [{}]):
        yield f"{at}: needs other credentials"
    for alias in old.get("x-aliases", ()):
        if alias not in new.get("x-aliases", ()):
            yield f"{at} alias {alias}: removed"
    before, after = _inputs(old), _inputs(new)
    yield from _each(before, after, f"{at} ", _input)
    for name, parameter in after.items():
        if parameter.get("required") and not before.get(name, {}).get("required"):
            yield f"{at} {name}: now required"
    yield from _each(old["responses"], new["responses"], f"{at} answer ", _answer)


def _inputs(operation: Json) -> Json:
    inputs = {
        f"{parameter['in']} {parameter['name']}": parameter
        for parameter in operation.get("parameters", ())
    }
    return inputs | ({"body": operation["requestBody"]} if "requestBody" in operation else {})


def _schemas(holder: Json) -> Json:
    return {media: content["schema"] for media, content in holder.get("content", {}).items()}


def _input(old: Json, new: Json, at: str) -> Iterator[str]:
    if old.get("allowEmptyValue") and not new.get("allowEmptyValue"):
        yield f"{at}: may no longer be empty"
    if "schema" in old:
        yield from _accepts(old["schema"], new["schema"], at)
    yield from _each(_schemas(old), _schemas(new), f"{at} ", _accepts)


def _answer(old: Json, new: Json, at: str) -> Iterator[str]:
    yield from _each(old.get("headers", {}), new.get("headers", {}), f"{at} header ", _header)
    yield from _each(_schemas(old), _schemas(new), f"{at} ", _keeps)


def _header(old: Json, new: Json, at: str) -> Iterator[str]:
    if old.get("required") and not new.get("required"):
        yield f"{at}: no longer always sent"
    yield from _keeps(old["schema"], new["schema"], at)


def _branches(schema: Json) -> list[Json]:
    return schema.get("oneOf") or schema.get("anyOf") or [schema]


def _is_union(*schemas: Json) -> bool:
    return any("oneOf" in schema or "anyOf" in schema for schema in schemas)


def _nearest(candidates: Iterator[Iterator[str]]) -> list[str]:
    """What stands between a branch and the one that is most like it."""
    return min(
        map(list, candidates),
        key=lambda found: (sum("type changed" in x for x in found), len(found)),
    )


def _inside(old: Json, new: Json, at: str, compare: Compare) -> Iterator[str]:
    yield from _each(old.get("properties", {}), new.get("properties", {}), f"{at} .", compare)
    for key in ("items", "additionalProperties"):
        before: Json = old[key] if isinstance(old.get(key), dict) else {}
        after: Json = new[key] if isinstance(new.get(key), dict) else {}
        if before or after:
            yield from compare(before, after, f"{at}[]")


def _accepts(old: Json, new: Json, at: str) -> Iterator[str]:
    """An input must take every value that it took."""
    if _is_union(old, new):
        for branch in _branches(old):
            yield from _nearest(_accepts(branch, successor, at) for successor in _branches(new))
        return
    if "type" in new and old.get("type") != new["type"]:
        yield f"{at}: type changed"
        return
    narrowed = [key for key in _FLOORS if new.get(key, -math.inf) > old.get(key, -math.inf)]
    narrowed += [key for key in _CEILINGS if new.get(key, math.inf) < old.get(key, math.inf)]
    narrowed += [
        key
        for key in _OTHER_LIMITS
        if new.get(key)
        and not _covers(key, new[key], old.get(key))
        and not _was_refused(key, old, new[key], at)
    ]
    if "enum" in new and (
        "enum" not in old or any(value not in new["enum"] for value in old["enum"])
    ):
        narrowed.append("enum")
    if old.get("nullable") and not new.get("nullable"):
        narrowed.append("nullable")
    if new.get("additionalProperties") is False and old.get("additionalProperties") is not False:
        narrowed.append("additionalProperties")
    yield from (f"{at}: {key} narrowed" for key in narrowed)
    required = old.get("required", ())
    yield from (
        f"{at} .{name}: now required" for name in new.get("required", ()) if name not in required
    )
    yield from _inside(old, new, at, _accepts)


def _covers(key: str, limit: object, other: object) -> bool:
    """Whether `limit` is `other`, that pattern with more alternatives, or its known successor."""
    if key == "pattern" and other:
        return limit in (other, _WIDENED.get(str(other))) or str(limit).startswith(f"{other}|")
    return limit == other


def _was_refused(key: str, old: Json, limit: object, at: str) -> bool:
    """Whether this new limit shuts out only what the released server refused already."""
    place = at.split()[2]  # After the method and the path.
    # It has never taken a NUL in a query or in a body's text.
    is_text = place in ("query", "body") and old.get("format") != "binary"
    if key == "pattern" and is_text and limit == WITHOUT_NUL.get(old.get("pattern", "")):
        return True
    return any(
        at.endswith(fields) and (key, old.get(key)) == (keyword, was) and _covers(key, limit, since)
        for fields, keyword, was, since in _STATED_SINCE
    )


def _keeps(old: Json, new: Json, at: str) -> Iterator[str]:
    """An answer must hold every field that it held, in a type that a client already reads."""
    if _is_union(old, new):
        for branch in _branches(old):
            yield from _nearest(_keeps(branch, successor, at) for successor in _branches(new))
        for branch in _branches(new):
            yield from _nearest(_keeps(predecessor, branch, at) for predecessor in _branches(old))
        return
    if "type" in old and any(old.get(key) != new.get(key) for key in ("type", "format")):
        yield f"{at}: type changed"
        return
    if new.get("nullable") and not old.get("nullable"):
        yield f"{at}: may now be null"
    for name in old.get("required", ()):
        if name in new.get("properties", {}) and name not in new.get("required", ()):
            yield f"{at} .{name}: no longer always sent"
    yield from _inside(old, new, at, _keeps)
