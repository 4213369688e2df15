"""Accounts, passwords and tokens."""

import base64
import re
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import bindparam
from sqlmodel import col, or_, select

from models.vutuv.tables import App, Grant, Member, Token
from triptych import CONTROL
from triptych.kit.accounts import Account, TokenInfo
from triptych.kit.auth.secrets import digest
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.kit.spec import validation
from triptych.refusals import NotFound, Unauthorized
from triptych.vutuv.members import members

SCOPES = tuple(
    f"{area}:{access}"
    for area in ("profile", "social", "posts", "messages")
    for access in ("read", "write")
)
TOKEN_DAYS = 90
# The states in which a member's tokens and password work.
ADMITTED = ("active", "frozen")
# A profile's page is `/{slug}`, so these would shadow other paths of the service.
RESERVED = re.compile(
    "_control|api|device|developers|docs|healthz|listings|llms|login|logout|metrics|oauth|openapi|"
    "post_images|posts|readyz|robots|sitemap|static|tags"
)
_BY_DIGEST = (
    select(Token, Member, App.suspended)
    .join(Member, col(Member.id) == Token.member_id)
    .outerjoin(Grant, col(Grant.id) == Token.grant_id)
    .outerjoin(App, col(App.id) == Grant.app_id)
    .where(Token.digest == bindparam("digest"))
)


@dataclass(frozen=True, slots=True)
class Caller:
    """Whom a token belongs to, and what it may do."""

    member: Member
    token_id: str
    scopes: Sequence[str]

    def may(self, scope: str) -> bool:
        return scope in self.scopes or scope.replace(":read", ":write") in self.scopes


def recognise(db: Db, secret: str, now: datetime) -> Caller:
    found = db.session.exec(_BY_DIGEST, params={"digest": digest(secret)}).first()
    if found is None:
        raise Unauthorized("The token is invalid.")
    token, member, app_suspended = found
    if token.revoked:
        raise Unauthorized("The token has been revoked.")
    if token.expires_at <= now:
        raise Unauthorized("The token has expired.")
    if app_suspended:
        raise Unauthorized("The token's app is suspended.")
    if member.state not in ADMITTED:
        raise Unauthorized(f"The token's account is {member.state}.")
    return Caller(member, token.id, token.scopes.split())


def add(db: Db, name: str, password_hash: str | None, now: datetime) -> Member:
    """The slug serves as first name until the member has another, since one name must remain."""
    validation.check(CONTROL, "VutuvMember", {"slug": name})
    if RESERVED.fullmatch(name):
        raise Invalid.field("slug", "is reserved")
    if members.find(db, name):
        raise Invalid.field("slug", "has already been taken")
    return db.session.insert(
        Member(slug=name, first_name=name, name=name, password_hash=password_hash, created_at=now)
    )


def listing(db: Db) -> list[Account]:
    query = select(Member.id, Member.slug, Member.state).order_by(col(Member.id))
    return [Account(*row) for row in db.session.exec(query)]


def set_enabled(db: Db, name: str, enabled: bool) -> None:
    members.set_state(db, members.named(db, name), "active" if enabled else "suspended")


def set_password(db: Db, name: str, password_hash: str) -> None:
    members.named(db, name).password_hash = password_hash


def new_secret(prefix: str, length: int = 52) -> str:
    return prefix + base64.b32encode(secrets.token_bytes(length)).decode().lower()[:length]


def issue_token(
    db: Db,
    member: Member,
    scopes: Sequence[str],
    days: int | None,
    now: datetime,
    secret: str | None = None,
) -> str:
    if secret and db.session.exec(select(Token).where(Token.digest == digest(secret))).first():
        raise Invalid.field("token", "has already been taken")
    secret = secret or new_secret("vutuv_pat_")
    token = Token(
        digest=digest(secret),
        member_id=member.id,
        scopes=" ".join(scopes),
        expires_at=now + timedelta(days=days or TOKEN_DAYS),
    )
    db.session.add(token)
    return secret


def mint_token(db: Db, name: str, scopes: Sequence[str], days: int | None, now: datetime) -> str:
    validation.check(CONTROL, "VutuvToken", {"scopes": list(scopes)})
    return issue_token(db, members.named(db, name), scopes or SCOPES, days, now)


def list_tokens(db: Db, name: str) -> list[TokenInfo]:
    query = select(Token).where(Token.member_id == members.named(db, name).id, ~col(Token.revoked))
    tokens = db.session.exec(query.order_by(col(Token.id)))
    return [TokenInfo(it.id, it.scopes.split(), it.expires_at) for it in tokens]


def revoke_token(db: Db, token_or_id: str, now: datetime) -> None:
    meant = or_(Token.digest == digest(token_or_id), Token.id == token_or_id)
    token = db.session.exec(select(Token).where(meant, ~col(Token.revoked))).first()
    if token is None:
        raise NotFound("There is no such token")
    token.revoked = True
