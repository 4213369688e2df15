"""FastAPI as its SQL tutorial has it: a session and the caller as dependencies, typed answers."""

from collections.abc import Iterator
from typing import Annotated

from fastapi import Depends, FastAPI, HTTPException, Query
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from pydantic import BaseModel, Field
from sqlmodel import Session

from bench.peers import sessions
from bench.peers.sessions import Json
from models.opentil.generated import wire
from models.opentil.tables import Site

app = FastAPI()


def session() -> Iterator[Session]:
    with sessions.session() as db:
        yield db


Db = Annotated[Session, Depends(session)]


def caller(db: Db, bearer: Annotated[HTTPAuthorizationCredentials, Depends(HTTPBearer())]) -> Site:
    if site := sessions.site_of(db, bearer.credentials):
        return site
    raise HTTPException(401)


Caller = Annotated[Site, Depends(caller)]


class NewEntry(BaseModel):
    title: str = Field(max_length=200)
    content: str = Field(max_length=100_000, pattern=r"\S")
    tag_names: list[str] = Field(max_length=10)
    published: bool


class Creation(BaseModel):
    entry: NewEntry


@app.get("/api/v1/entries/{id}", response_model=wire.Entry)
def get_entry(db: Db, site: Caller, id: int) -> Json:
    if entry := sessions.read(db, site, id):
        return entry
    raise HTTPException(404)


@app.get("/api/v1/entries", response_model=wire.EntryList)
def list_entries(
    db: Db,
    site: Caller,
    page: Annotated[int, Query(ge=1)] = 1,
    per_page: Annotated[int, Query(ge=1, le=100)] = 20,
) -> Json:
    return sessions.listing(db, site, page, per_page)


@app.post("/api/v1/entries", response_model=wire.Entry, status_code=201)
def create_entry(db: Db, site: Caller, body: Creation) -> Json:
    new = body.entry
    if entry := sessions.create(db, site, new.title, new.content, new.tag_names):
        return entry
    raise HTTPException(409)
