"""Bearer tokens: issuing them, and authenticating their holders."""

import base64
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Nullable, select
from sqlmodel import col

from models.vutuv.tables import App, Grant, Member, Token
from triptych.kit import randomness
from triptych.kit.auth.secrets import digest
from triptych.kit.db.expressions import Part, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, RuleError, Taken
from triptych.vutuv.members import members

SCOPES = tuple(
    f"{area}:{access}"
    for area in ("profile", "social", "posts", "messages", "jobs")
    for access in ("read", "write")
)
DEFAULT_DAYS = 90


class _Terms(NamedTuple):
    id: str
    scopes: str
    expires_at: datetime
    revoked: bool


_WITH_HOLDER = Query(
    select(Part(_Terms, Token), Member, Nullable(col(App.suspended)))
    .join_from(Token, Member, col(Member.id) == Token.member_id)
    .outerjoin(Grant, col(Grant.id) == Token.grant_id)
    .outerjoin(App, col(App.id) == Grant.app_id)
    .where(*matches(Token, "digest"))
)
_ID_BY_DIGEST = Query(select(col(Token.id)).where(*matches(Token, "digest")))


class TokenRejected(RuleError):
    """The token authenticates nobody."""


class UnknownToken(TokenRejected):
    pass


class TokenRevoked(TokenRejected):
    pass


class TokenExpired(TokenRejected):
    pass


class AppSuspended(TokenRejected):
    pass


class AccountNotAdmitted(TokenRejected):
    state: str


@dataclass(frozen=True, slots=True)
class Caller:
    """Whom a token belongs to, and what it may do."""

    member: Member
    token_id: str
    scopes: Sequence[str]

    def may(self, scope: str) -> bool:
        return scope in self.scopes or scope.replace(":read", ":write") in self.scopes


def authenticate(db: Db, secret: str, now: datetime) -> Caller:
    found = _WITH_HOLDER.first(db, digest=digest(secret))
    if found is None:
        raise UnknownToken
    token, member, app_suspended = found
    if token.revoked:
        raise TokenRevoked
    if token.expires_at <= now:
        raise TokenExpired
    if app_suspended:
        raise AppSuspended
    if member.state not in members.ADMITTED:
        raise AccountNotAdmitted(member.state)
    return Caller(member, token.id, token.scopes.split())


def new_secret(prefix: str, length: int = 52) -> str:
    return prefix + base64.b32encode(randomness.token_bytes(length)).decode().lower()[:length]


def issue(
    db: Db,
    member: Member,
    scopes: Sequence[str],
    days: int | None,
    now: datetime,
    secret: str | None = None,
) -> str:
    """Stores a personal token, and returns its secret."""
    if secret and _ID_BY_DIGEST.first(db, digest=digest(secret)):
        raise Invalid.field("token", Taken())
    secret = secret or new_secret("vutuv_pat_")
    db.insert(
        Token,
        digest=digest(secret),
        member_id=member.id,
        scopes=" ".join(scopes),
        expires_at=now + timedelta(days=days or DEFAULT_DAYS),
    )
    return secret
