"""Accounts, passwords and tokens."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import col, select

from models.opentil.tables import Site, Token
from triptych import CONTROL
from triptych.kit.accounts import Account, TokenInfo
from triptych.kit.auth import logins
from triptych.kit.auth.secrets import digest
from triptych.kit.content.text import fold
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.kit.service import Service
from triptych.kit.spec import validation
from triptych.opentil import sites
from triptych.refusals import NotFound

SCOPES = ("read:entries", "write:entries", "delete:entries")


@dataclass(frozen=True, slots=True)
class Author:
    """Whom a token belongs to, and what it may do."""

    token_id: int
    site_id: int
    username: str
    scopes: Sequence[str]


_BEARER: Prepared[Any] = Prepared(
    select(Token, Site.username)
    .join(Site)
    .where(Token.digest == bindparam("digest"), col(Site.enabled))
)


def recognise(db: Db, token: str, now: datetime) -> Author | None:
    found = _BEARER.first(db, digest=digest(token))
    if found is None or (found.expires_at and found.expires_at <= now):
        return None
    return Author(found.id, found.site_id, found.username, found.scopes.split())


def log_in(
    service: Service, db: Db, username: str, password: str, address: str, now: datetime
) -> Site | None:
    site = sites.find(db, username)
    stored = site.password_hash if site and site.enabled else None

    def verify() -> bool:
        with db.commit_and_release():
            return service.passwords.verify(password, stored)

    target = f"opentil login {fold(username)}"
    return site if logins.throttled(service.limiter, db, now, target, address, verify) else None


def add(db: Db, name: str, password_hash: str | None, now: datetime) -> Site:
    validation.check(CONTROL, "OpentilSite", {"username": name})
    if sites.find(db, name):
        raise Invalid.field("username", "has already been taken")
    site = Site(username=name, username_key=fold(name), created_at=now, updated_at=now)
    site.password_hash = password_hash
    return db.session.insert(site)


def listing(db: Db) -> list[Account]:
    return [
        Account(str(site.id), site.username, "active" if site.enabled else "disabled")
        for site in db.session.exec(select(Site).order_by(col(Site.id)))
    ]


def set_enabled(db: Db, name: str, enabled: bool) -> None:
    sites.named(db, name).enabled = enabled


def set_password(db: Db, name: str, password_hash: str) -> None:
    sites.named(db, name).password_hash = password_hash


def issue_token(
    db: Db,
    site_id: int,
    scopes: Sequence[str],
    now: datetime,
    days: int | None = None,
    token: str | None = None,
) -> str:
    if token and _stored(db, token):
        raise Invalid.field("token", "has already been taken")
    token = token or f"til_{secrets.token_hex(16)}"
    expires_at = now + timedelta(days=days) if days else None
    db.session.add(
        Token(site_id=site_id, digest=digest(token), scopes=" ".join(scopes), expires_at=expires_at)
    )
    return token


def mint_token(db: Db, name: str, scopes: Sequence[str], days: int | None, now: datetime) -> str:
    validation.check(CONTROL, "OpentilToken", {"scopes": list(scopes)})
    return issue_token(db, sites.named(db, name).id, scopes or SCOPES, now, days)


def list_tokens(db: Db, name: str) -> list[TokenInfo]:
    query = select(Token).where(Token.site_id == sites.named(db, name).id).order_by(col(Token.id))
    return [
        TokenInfo(str(it.id), it.scopes.split(), it.expires_at) for it in db.session.exec(query)
    ]


def revoke_token(db: Db, token_or_id: str, now: datetime) -> None:
    is_id = token_or_id.isdecimal() and len(token_or_id) < 19
    token = _stored(db, token_or_id) or (db.session.get(Token, int(token_or_id)) if is_id else None)
    if token is None:
        raise NotFound("There is no such token")
    db.session.delete(token)


def _stored(db: Db, token: str) -> Token | None:
    return db.session.exec(select(Token).where(Token.digest == digest(token))).first()
