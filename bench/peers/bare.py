"""The ceiling: plain ASGI and `sqlite3` on the event loop, with no validation and no errors."""

import json
import sqlite3
from datetime import UTC, datetime
from typing import Any

from pydantic_core import from_json, to_json
from starlette.types import Receive, Scope, Send

from bench.peers.common import DATABASE, ORIGIN, configure, page_meta, tag_fields
from triptych.kit.auth.secrets import digest
from triptych.opentil.entries import rendered
from triptych.opentil.slugs import parameterize

Json = dict[str, Any]
db = sqlite3.connect(DATABASE, isolation_level=None)
configure(db)
_TIME = "substr({0}, 1, 10) || 'T' || substr({0}, 12, 8) || 'Z'"
_SHARED = {
    "published_at": _TIME.format("published_at"),
    "first_published_at": _TIME.format("coalesce(first_published_at, published_at)"),
    "created_at": _TIME.format("created_at"),
    "updated_at": _TIME.format("updated_at"),
    "id": "CAST(id AS TEXT)",
} | {
    name: name
    for name in (
        *("title", "slug", "content", "summary", "visibility", "views_count", "labels"),
        *("unique_views_count", "category_id", "source", "agent_name", "agent_model"),
    )
}
_ITEM = _SHARED | {"excerpt": "excerpt", "category_name": "NULL"}
_FULL = _SHARED | {
    name: name for name in ("content_html", "meta_description", "meta_image", "lang")
}
_LIST = f"""SELECT {", ".join(_ITEM.values())} FROM opentil_entries WHERE site_id = ?
    ORDER BY sorted_at DESC, id DESC LIMIT 20"""
_READ = f"SELECT {', '.join(_FULL.values())} FROM opentil_entries WHERE id = ? AND site_id = ?"
_CALLER = """SELECT s.id, username, entries_count FROM opentil_tokens t
    JOIN opentil_sites s ON s.id = t.site_id WHERE digest = ? AND enabled"""
_TAKEN = """SELECT 1 FROM opentil_entries WHERE site_id = :site AND content_digest = :content_digest
    UNION ALL SELECT 1 FROM opentil_entries WHERE site_id = :site AND slug = :slug"""
_TAG = """UPDATE opentil_labels SET entries_count = entries_count + 1
    WHERE site_id = ? AND kind = 'tag' AND slug = ? RETURNING id"""
_INSERT = """INSERT INTO opentil_entries (site_id, slug, title, title_key, visibility, lang, labels,
    source, views_count, unique_views_count, published_at, sorted_at, created_at, updated_at,
    content_digest, excerpt, content, content_html)
    VALUES (:site, :slug, :title, lower(:title), 'public', 'en', :labels, 'human', 0, 0, :now, :now,
    :now, :now, :content_digest, :excerpt, :content, :content_html)"""


def _present(columns: Json, row: tuple[Any, ...], username: str) -> Json:
    entry = dict(zip(columns, row, strict=True))
    entry.update(tag_fields(from_json(entry.pop("labels"))))
    entry["published"] = entry["published_at"] is not None
    entry["url"] = f"{ORIGIN}/@{username}/{entry['slug']}"
    return entry


def _read(site: int, username: str, id: int | None) -> Json:
    entry = _present(_FULL, db.execute(_READ, (id, site)).fetchone(), username)
    return entry | {"hidden": False, "category": None, "series": None}


def _create(site: int, new: Json) -> int | None:
    now = datetime.now(UTC).isoformat(" ", "microseconds")[:26]
    values = {**new, **rendered(new["content"])}
    values |= {"site": site, "slug": parameterize(new["title"]), "now": now}
    db.execute("BEGIN IMMEDIATE")
    assert not db.execute(_TAKEN, values).fetchone()
    tags = [
        {
            "kind": "tag",
            "id": db.execute(_TAG, (site, name)).fetchone()[0],
            "name": name,
            "slug": name,
        }
        for name in new["tag_names"]
    ]
    id = db.execute(_INSERT, values | {"labels": json.dumps(tags)}).lastrowid
    pairs = [(tag["id"], id) for tag in tags]
    db.executemany("INSERT INTO opentil_taggings (label_id, entry_id) VALUES (?, ?)", pairs)
    db.execute("UPDATE opentil_sites SET entries_count = entries_count + 1 WHERE id = ?", (site,))
    db.execute("COMMIT")
    return id


async def app(scope: Scope, receive: Receive, send: Send) -> None:
    if scope["type"] != "http" or not scope["headers"]:
        return
    token = dict(scope["headers"])[b"authorization"].decode().removeprefix("Bearer ")
    site, username, total = db.execute(_CALLER, (digest(token),)).fetchone()
    status, last = 200, scope["path"].rpartition("/")[2]
    if scope["method"] == "POST":
        new = from_json((await receive())["body"])["entry"]
        status, answer = 201, _read(site, username, _create(site, new))
    elif last == "entries":
        data = [_present(_ITEM, row, username) for row in db.execute(_LIST, (site,))]
        answer = {"data": data, "meta": page_meta(1, 20, total)}
    else:
        answer = _read(site, username, int(last))
    body = to_json(answer)
    headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": status, "headers": headers})
    await send({"type": "http.response.body", "body": body})
