"""What `triptych account` does with vutuv's accounts and tokens."""

import re
from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import or_, select
from sqlmodel import col

from models.vutuv.tables import Member, Token
from triptych import CONTROL
from triptych.kit.accounts import Account, TokenInfo
from triptych.kit.auth.secrets import digest
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, RuleError, Taken
from triptych.kit.randomness import ordered_id
from triptych.kit.spec import validation
from triptych.vutuv.members import members, tokens

# A profile's page is `/{slug}`, so these would shadow other paths of the service. The list never
# grows, or a seed with such a slug would stop loading.
RESERVED = re.compile(
    "_control|api|device|developers|docs|healthz|listings|llms|login|logout|metrics|oauth|openapi|"
    "post_images|posts|readyz|robots|sitemap|static|tags"
)
_ACCOUNTS = Query(
    select(col(Member.id), col(Member.slug), col(Member.state)).order_by(col(Member.id)), Account
)
_LIVE_TOKENS = Query(
    select_by(Token, "member_id").where(~col(Token.revoked)).order_by(col(Token.id))
)
_LIVE_TOKEN = Query(select(Token).where(or_(*matches(Token, "digest", "id")), ~col(Token.revoked)))


class ReservedSlug(RuleError):
    pass


class NoSuchToken(Missing):
    pass


def add(
    db: Db, name: str, password_hash: str | None, now: datetime, id: str | None = None
) -> Member:
    """The slug serves as first name until the member has another, since one name must remain."""
    validation.check(CONTROL, "VutuvMember", {"slug": name})
    if RESERVED.fullmatch(name):
        raise Invalid.field("slug", ReservedSlug())
    if members.find(db, name):
        raise Invalid.field("slug", Taken())
    return db.insert(
        Member,
        id=id or ordered_id(),
        slug=name,
        first_name=name,
        name=name,
        password_hash=password_hash,
        created_at=now,
    )


def listing(db: Db) -> list[Account]:
    return _ACCOUNTS.all(db)


def set_enabled(db: Db, name: str, enabled: bool) -> None:
    members.set_state(db, members.named(db, name), "active" if enabled else "suspended")


def set_password(db: Db, name: str, password_hash: str) -> None:
    db.update(members.named(db, name), password_hash=password_hash)


def mint_token(db: Db, name: str, scopes: Sequence[str], days: int | None, now: datetime) -> str:
    validation.check(CONTROL, "VutuvToken", {"scopes": list(scopes)})
    return tokens.issue(db, members.named(db, name), scopes or tokens.SCOPES, days, now)


def list_tokens(db: Db, name: str) -> list[TokenInfo]:
    live = _LIVE_TOKENS.all(db, member_id=members.named(db, name).id)
    return [TokenInfo(token.id, token.scopes.split(), token.expires_at) for token in live]


def revoke_token(db: Db, token_or_id: str, now: datetime) -> None:
    token = _LIVE_TOKEN.first(db, digest=digest(token_or_id), id=token_or_id)
    if token is None:
        raise NoSuchToken
    db.update(token, revoked=True)
