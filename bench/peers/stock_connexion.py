"""Connexion's AsyncApp with its own middleware, on the same document. Answers are not validated."""

from typing import Any

from connexion import AsyncApp, NoContent
from connexion.options import SwaggerUIOptions
from connexion.resolver import Resolver

from bench.peers import sessions
from bench.peers.sessions import Json
from triptych.kit.spec import documents


def authenticate(token: str) -> Json | None:
    with sessions.session() as db:
        site = sessions.site_of(db, token)
    return {"site": site} if site else None


def get_entry(id: str, token_info: Json) -> tuple[Any, int]:
    with sessions.session() as db:
        entry = sessions.read(db, token_info["site"], int(id))
    return (entry, 200) if entry else (NoContent, 404)


def list_entries(page: int, per_page: int, token_info: Json) -> Json:
    with sessions.session() as db:
        return sessions.listing(db, token_info["site"], page, per_page)


def create_entry(body: Json, token_info: Json) -> tuple[Any, int]:
    fields = [body["entry"][key] for key in ("title", "content", "tag_names")]
    with sessions.session() as db:
        db.add(token_info["site"])
        entry = sessions.create(db, token_info["site"], *fields)
    return (entry, 201) if entry else (NoContent, 409)


def _document() -> Json:
    document = documents.served_from(documents.load("opentil"), "")
    paths = document["paths"]
    document["paths"] = {
        "/entries": paths["/entries"],
        "/entries/{id}": {"get": paths["/entries/{id}"]["get"]},
    }
    for scheme in document["components"]["securitySchemes"].values():
        scheme["x-bearerInfoFunc"] = f"{__name__}.authenticate"
    return document


app = AsyncApp(__name__, swagger_ui_options=SwaggerUIOptions(swagger_ui=False))
app.add_api(_document(), resolver=Resolver(globals().__getitem__))
