"""Every operation takes a form in place of JSON."""

import re
from collections.abc import Iterable
from typing import Any

from triptych.kit.content.text import trim
from triptych.refusals import Malformed
from triptych.server import bodies
from triptych.server.http import Request

_LIST_KEY = re.compile(r"(?P<name>\w+)\[(?P<index>\d*)\](?:\[(?P<key>\w+)\])?")
_DATE_PARTS = [
    f"{date}_{part}"
    for date in ("start", "end", "awarded", "expires")
    for part in ("year", "month")
]


def parse(request: Request) -> Any:
    sent = bodies.media_type(request)
    if sent == bodies.MULTIPART:
        data = _nested(bodies.multipart_pairs(request))
    # `curl -d` calls its body a form unless told otherwise.
    elif sent == bodies.FORM and not request.content.lstrip().startswith(b"{"):
        data = _nested(bodies.form_pairs(request))
    else:
        data = bodies.json(request)
    if isinstance(data, dict):
        _tidy(data)
        if "/me/messengers" in request.path and isinstance(data.get("provider"), str):
            data["provider"] = trim(data["provider"])
    return data


def _nested(pairs: Iterable[tuple[str, str]]) -> dict[str, Any]:
    """Reads `tags[]=a`, `denials[][wildcard]=b` and `denials[0][wildcard]=c` as lists."""
    fields: dict[str, str] = {}
    lists: dict[str, dict[object, Any]] = {}
    for name, value in pairs:
        if found := _LIST_KEY.fullmatch(name):
            items = lists.setdefault(found["name"], {})
            place = found["index"] or len(items)
            if found["key"] and isinstance(items.setdefault(place, {}), dict):
                items[place][found["key"]] = value
            else:
                items[place] = value
        elif name.startswith("denials["):  # Ignoring it would publish a restricted post.
            raise Malformed("Write each denial as denials[][wildcard] or denials[][denied_user_id]")
        else:
            fields[name] = value
    return fields | {name: list(items.values()) for name, items in lists.items()}


def _tidy(data: dict[str, Any]) -> None:
    """A body's length counts after trimming, and a blank year, month or language code is null."""
    for name in ("salary_min", "salary_max"):  # As numbers, bad ones get the message of their rule.
        if isinstance(value := data.get(name), str) and re.fullmatch(
            " *|0|-?[1-9][0-9]{0,8}", value
        ):
            data[name] = int(value) if value.strip() else None
    if isinstance(data.get("body"), str):
        data["body"] = data["body"].strip()
    if isinstance(code := data.get("language_code"), str) and not trim(code):
        data["language_code"] = None
    for name in _DATE_PARTS:
        if isinstance(value := data.get(name), str) and re.fullmatch(" *|[1-9][0-9]{3}", value):
            data[name] = int(value) if value.strip() else None
