"""Accounts, passwords and tokens."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import (
    select,
)
from sqlmodel import col

from models.opentil.tables import Site, Token
from triptych import CONTROL
from triptych.kit import randomness
from triptych.kit.accounts import Account, TokenInfo
from triptych.kit.auth import logins
from triptych.kit.auth.secrets import digest
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, Taken
from triptych.kit.service import Service
from triptych.kit.spec import validation
from triptych.opentil import sites

SCOPES = ("read:entries", "write:entries", "delete:entries")

_TOKEN = Query(select_by(Token, "digest"))
_TOKENS_OF_SITE = Query(select_by(Token, "site_id").order_by(col(Token.id)))
_TOKEN_AND_USERNAME = Query(
    select(Token, col(Site.username)).join(Site).where(*matches(Token, "digest"), col(Site.enabled))
)
_SITES = Query(select(Site).order_by(col(Site.id)))


class NoSuchToken(Missing):
    pass


@dataclass(frozen=True, slots=True)
class Author:
    """Whom a token belongs to, and what it may do."""

    token_id: int
    site_id: int
    username: str
    scopes: Sequence[str]


def authenticate(db: Db, secret: str, now: datetime) -> Author | None:
    for token, username in _TOKEN_AND_USERNAME.all(db, digest=digest(secret)):
        if token.expires_at is None or token.expires_at > now:
            return Author(token.id, token.site_id, username, token.scopes.split())
    return None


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
        raise Invalid.field("username", Taken())
    return db.insert(
        Site,
        username=name,
        username_key=fold(name),
        password_hash=password_hash,
        created_at=now,
        updated_at=now,
    )


def listing(db: Db) -> list[Account]:
    return [
        Account(str(site.id), site.username, "active" if site.enabled else "disabled")
        for site in _SITES.all(db)
    ]


def set_enabled(db: Db, name: str, enabled: bool) -> None:
    db.update(sites.named(db, name), enabled=enabled)


def set_password(db: Db, name: str, password_hash: str) -> None:
    db.update(sites.named(db, name), password_hash=password_hash)


def issue_token(
    db: Db,
    site_id: int,
    scopes: Sequence[str],
    now: datetime,
    days: int | None = None,
    token: str | None = None,
) -> str:
    if token and _TOKEN.first(db, digest=digest(token)):
        raise Invalid.field("token", Taken())
    token = token or f"til_{randomness.token_hex(16)}"
    expires_at = now + timedelta(days=days) if days else None
    db.insert(
        Token, site_id=site_id, digest=digest(token), scopes=" ".join(scopes), expires_at=expires_at
    )
    return token


def mint_token(db: Db, name: str, scopes: Sequence[str], days: int | None, now: datetime) -> str:
    validation.check(CONTROL, "OpentilToken", {"scopes": list(scopes)})
    return issue_token(db, sites.named(db, name).id, scopes or SCOPES, now, days)


def list_tokens(db: Db, name: str) -> list[TokenInfo]:
    tokens = _TOKENS_OF_SITE.all(db, site_id=sites.named(db, name).id)
    return [TokenInfo(str(token.id), token.scopes.split(), token.expires_at) for token in tokens]


def revoke_token(db: Db, token_or_id: str, now: datetime) -> None:
    token = _TOKEN.first(db, digest=digest(token_or_id))
    if token is None and token_or_id.isdecimal() and len(token_or_id) < 19:
        token = db.get(Token, int(token_or_id))
    if token is None:
        raise NoSuchToken
    db.delete(token)
