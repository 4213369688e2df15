"""The authorization code flow with PKCE."""

import base64
import hashlib
import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TypeVar

from sqlmodel import col, delete, select

from models.vutuv.generated.wire import TokenPair, TokenRequest
from models.vutuv.tables import App, Code, Grant, Member, RefreshToken, Token
from triptych.kit.auth.secrets import digest, same
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Problems
from triptych.refusals import Unauthorized
from triptych.vutuv import accounts
from triptych.vutuv.apps import apps

CODE_LIFE = timedelta(minutes=10)
ACCESS_LIFE = timedelta(hours=2)
REFRESH_LIFE = timedelta(days=90)
# For so long an expired secret is still known, so that its bearer is told why it fails.
KEPT = timedelta(days=30)
_LOOPBACK = re.compile(
    r"(?P<origin>http://(127\.0\.0\.1|\[::1\])):(?P<port>[1-9][0-9]{0,4})(?=[/?]|\Z)"
)
Once = TypeVar("Once", Code, RefreshToken)
Stored = TypeVar("Stored", Code, RefreshToken, Token)


@dataclass(frozen=True)
class Authorization:
    """What an app asks of a member."""

    app: App
    redirect_uri: str
    scopes: list[str]
    challenge: str


def authorization(
    db: Db, client_id: str, redirect_uri: str, scope: str, challenge: str
) -> Authorization:
    app, scopes, problems = apps.find(db, client_id), list(dict.fromkeys(scope.split())), Problems()
    if app is None or app.suspended:
        raise Invalid.field("client_id", "is unknown or suspended")
    if _without_loopback_port(redirect_uri) not in map(_without_loopback_port, app.redirect_uris):
        problems.add("redirect_uri", "is not registered for this app")
    if not scopes or not set(scopes) <= set(accounts.SCOPES):
        problems.add("scope", f"must be one or more of: {', '.join(accounts.SCOPES)}")
    if not 43 <= len(challenge.encode()) <= 128:
        problems.add("code_challenge", "must have 43 to 128 characters")
    problems.raise_any()
    return Authorization(app, redirect_uri, scopes, challenge)


def _without_loopback_port(uri: str) -> str:
    """A native app listens on whichever port is free (RFC 8252, 7.3). All else must match."""
    found = _LOOPBACK.match(uri)
    return found["origin"] + uri[found.end() :] if found and int(found["port"]) < 2**16 else uri


def consent(db: Db, member: Member, asked: Authorization, now: datetime) -> str:
    """The code for the app."""
    if member.state not in accounts.ADMITTED:
        raise Invalid.field("member", f"is {member.state}")
    secret = accounts.new_secret("vutuv_ac_")
    code = Code(
        digest=digest(secret),
        grant_id=apps.grant(db, asked.app, member, asked.scopes).id,
        redirect_uri=asked.redirect_uri,
        challenge=asked.challenge,
        expires_at=now + CODE_LIFE,
    )
    db.session.add(code)
    return secret


def client(db: Db, client_id: str, secret: str) -> App:
    app = apps.find(db, client_id)
    if app is None or app.suspended or not same(digest(secret), app.secret_digest):
        raise Unauthorized
    return app


def exchange(db: Db, app: App, request: TokenRequest, now: datetime) -> TokenPair | None:
    """None is a refusal that must be committed, since it may spend a code or revoke tokens."""
    if request.grant_type == "refresh_token":
        old = _spend(db, RefreshToken, app, request.refresh_token, now)
        return _issue(db, old.grant_id, now) if old else None
    code = _spend(db, Code, app, request.code, now)
    if code and code.redirect_uri == request.redirect_uri and _proves(request.code_verifier, code):
        return _issue(db, code.grant_id, now)
    return None


def revoke(db: Db, app: App, secret: str | None) -> None:
    if access := _find(db, Token, app, secret):
        access.revoked = True
    elif refresh := _find(db, RefreshToken, app, secret):
        apps.revoke_tokens(db, refresh.grant_id)


def sweep(db: Db, now: datetime) -> None:
    for table in (Code, RefreshToken, Token):
        old = col(table.expires_at) < now - KEPT
        db.session.exec(delete(table).where(old, col(table.grant_id).is_not(None)))


def _find(db: Db, table: type[Stored], app: App, secret: str | None) -> Stored | None:
    query = select(table).filter_by(digest=digest(secret or "")).join(Grant)
    return db.session.exec(query.where(Grant.app_id == app.id)).first()


def _spend(db: Db, table: type[Once], app: App, secret: str | None, now: datetime) -> Once | None:
    found = _find(db, table, app, secret)
    if found is None:
        return None
    if found.spent:
        # Two parties have held it, and there is no telling which of them is the thief.
        apps.revoke_tokens(db, found.grant_id)
        return None
    if found.expires_at <= now:
        return None
    found.spent = True
    return found


def _proves(verifier: str | None, code: Code) -> bool:
    if not verifier:
        return False
    hashed = base64.urlsafe_b64encode(hashlib.sha256(verifier.encode()).digest())
    return same(hashed.decode().rstrip("="), code.challenge)


def _issue(db: Db, grant_id: str, now: datetime) -> TokenPair | None:
    grant = db.session.get_one(Grant, grant_id)
    if db.session.get_one(Member, grant.member_id).state not in accounts.ADMITTED:
        return None
    pair = TokenPair(
        access_token=accounts.new_secret("vutuv_at_"),
        refresh_token=accounts.new_secret("vutuv_rt_"),
        expires_in=int(ACCESS_LIFE.total_seconds()),
        scope=grant.scopes,
    )
    access = Token(
        digest=digest(pair.access_token),
        member_id=grant.member_id,
        grant_id=grant_id,
        scopes=grant.scopes,
        expires_at=now + ACCESS_LIFE,
    )
    refresh = RefreshToken(
        digest=digest(pair.refresh_token), grant_id=grant_id, expires_at=now + REFRESH_LIFE
    )
    db.session.add_all([access, refresh])
    return pair
