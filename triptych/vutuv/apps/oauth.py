"""The authorization code flow with PKCE."""

import base64
import hashlib
import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TypeVar

from sqlalchemy import Select, bindparam, delete
from sqlmodel import col

from models.vutuv.generated.wire import TokenPair, TokenRequest
from models.vutuv.tables import App, Code, Grant, Member, RefreshToken, Token
from triptych.kit.auth.secrets import digest, same
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Problems, RuleError
from triptych.vutuv.apps import apps
from triptych.vutuv.members import members, tokens

CODE_LIFE = timedelta(minutes=10)
ACCESS_LIFE = timedelta(hours=2)
REFRESH_LIFE = timedelta(days=90)
# An expired secret is kept for this long, so that its bearer is told why it fails.
KEPT = timedelta(days=30)
MIN_CHALLENGE, MAX_CHALLENGE = 43, 128
_LOOPBACK = re.compile(
    r"(?P<origin>http://(127\.0\.0\.1|\[::1\])):(?P<port>[1-9][0-9]{0,4})(?=[/?]|\Z)"
)
SingleUse = TypeVar("SingleUse", Code, RefreshToken)
Stored = TypeVar("Stored", Code, RefreshToken, Token)


def _issued_to_app(table: type[Stored]) -> Select[Stored]:
    with_grant = select_by(table, "digest").join(Grant, col(Grant.id) == table.grant_id)
    return with_grant.where(*matches(Grant, "app_id"))


_CODE = Query(_issued_to_app(Code))
_REFRESH_TOKEN = Query(_issued_to_app(RefreshToken))
_ACCESS_TOKEN = Query(_issued_to_app(Token))
_ADMITTED_GRANT = Query(
    select_by(Grant, "id")
    .join(Member, col(Member.id) == Grant.member_id)
    .where(col(Member.state).in_(members.ADMITTED))
)
_DELETE_EXPIRED = [
    Write(
        delete(table).where(
            col(table.expires_at) < bindparam("before"), col(table.grant_id).is_not(None)
        )
    )
    for table in (Code, RefreshToken, Token)
]


class UnknownClient(RuleError):
    """No app has this client id, or it is suspended."""


class ClientRejected(RuleError):
    """The client id and secret authenticate no active app."""


class UnregisteredRedirect(RuleError):
    pass


class InvalidScopes(RuleError):
    pass


class ChallengeLength(RuleError):
    shortest: int
    longest: int


class MemberNotAdmitted(RuleError):
    state: str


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
        raise Invalid.field("client_id", UnknownClient())
    if _without_loopback_port(redirect_uri) not in map(_without_loopback_port, app.redirect_uris):
        problems.add("redirect_uri", UnregisteredRedirect())
    if not scopes or not set(scopes) <= set(tokens.SCOPES):
        problems.add("scope", InvalidScopes())
    if not MIN_CHALLENGE <= len(challenge.encode()) <= MAX_CHALLENGE:
        problems.add("code_challenge", ChallengeLength(MIN_CHALLENGE, MAX_CHALLENGE))
    problems.raise_any()
    return Authorization(app, redirect_uri, scopes, challenge)


def _without_loopback_port(uri: str) -> str:
    """A native app listens on whichever port is free (RFC 8252, 7.3). All else must match."""
    found = _LOOPBACK.match(uri)
    return found["origin"] + uri[found.end() :] if found and int(found["port"]) < 2**16 else uri


def consent(db: Db, member: Member, asked: Authorization, now: datetime) -> str:
    """The code for the app."""
    if member.state not in members.ADMITTED:
        raise Invalid.field("member", MemberNotAdmitted(member.state))
    secret = tokens.new_secret("vutuv_ac_")
    db.insert(
        Code,
        digest=digest(secret),
        grant_id=apps.grant(db, asked.app, member, asked.scopes).id,
        redirect_uri=asked.redirect_uri,
        challenge=asked.challenge,
        expires_at=now + CODE_LIFE,
    )
    return secret


def authenticate_client(db: Db, client_id: str, secret: str) -> App:
    app = apps.find(db, client_id)
    if app is None or app.suspended or not same(digest(secret), app.secret_digest):
        raise ClientRejected
    return app


def exchange(db: Db, app: App, request: TokenRequest, now: datetime) -> TokenPair | None:
    """None is a refusal that must be committed, since it may spend a code or revoke tokens."""
    if request.grant_type == "refresh_token":
        old = _spend(db, _find(db, _REFRESH_TOKEN, app, request.refresh_token), now)
        return _issue(db, old.grant_id, now) if old else None
    code = _spend(db, _find(db, _CODE, app, request.code), now)
    if code and code.redirect_uri == request.redirect_uri and _proves(request.code_verifier, code):
        return _issue(db, code.grant_id, now)
    return None


def revoke(db: Db, app: App, secret: str | None) -> None:
    if access := _find(db, _ACCESS_TOKEN, app, secret):
        db.update(access, revoked=True)
    elif refresh := _find(db, _REFRESH_TOKEN, app, secret):
        apps.revoke_tokens(db, refresh.grant_id)


def sweep(db: Db, now: datetime) -> None:
    for write in _DELETE_EXPIRED:
        write.run(db, before=now - KEPT)


def _find(db: Db, query: Query[Stored], app: App, secret: str | None) -> Stored | None:
    return query.first(db, digest=digest(secret or ""), app_id=app.id)


def _spend(db: Db, found: SingleUse | None, now: datetime) -> SingleUse | None:
    if found is None:
        return None
    if found.spent:
        # A second use means that it was stolen, and either holder may be the thief.
        apps.revoke_tokens(db, found.grant_id)
        return None
    if found.expires_at <= now:
        return None
    return db.update(found, spent=True)


def _proves(verifier: str | None, code: Code) -> bool:
    if not verifier:
        return False
    hashed = base64.urlsafe_b64encode(hashlib.sha256(verifier.encode()).digest())
    return same(hashed.decode().rstrip("="), code.challenge)


def _issue(db: Db, grant_id: str, now: datetime) -> TokenPair | None:
    grant = _ADMITTED_GRANT.first(db, id=grant_id)
    if grant is None:
        return None
    pair = TokenPair(
        access_token=tokens.new_secret("vutuv_at_"),
        refresh_token=tokens.new_secret("vutuv_rt_"),
        expires_in=int(ACCESS_LIFE.total_seconds()),
        scope=grant.scopes,
    )
    db.insert(
        Token,
        digest=digest(pair.access_token),
        member_id=grant.member_id,
        grant_id=grant_id,
        scopes=grant.scopes,
        expires_at=now + ACCESS_LIFE,
    )
    db.insert(
        RefreshToken,
        digest=digest(pair.refresh_token),
        grant_id=grant_id,
        expires_at=now + REFRESH_LIFE,
    )
    return pair
