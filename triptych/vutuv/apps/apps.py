"""OAuth clients, and what members have granted them."""

from collections.abc import Sequence

from sqlalchemy import bindparam, delete, select, update
from sqlmodel import col

from models.control.generated.wire import VutuvApp
from models.vutuv.tables import App, Code, Grant, Member, RefreshToken, Token
from triptych.kit.auth.secrets import digest
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, Taken
from triptych.vutuv.apps import targets
from triptych.vutuv.members import tokens

_BY_CLIENT_ID = Query(select_by(App, "client_id"))
_ALL = Query(select(App).order_by(col(App.id)))
_GRANT = Query(select_by(Grant, "member_id", "app_id"))
_LIVE_GRANTS = Query(
    select(Grant, App)
    .join(App, col(App.id) == Grant.app_id)
    .where(*matches(Grant, "member_id"), col(Grant.scopes) != "")
    .order_by(col(Grant.id))
)
_DELETE_CODES = Write(delete(Code).where(*matches(Code, "grant_id")))
_REVOKE_ACCESS_TOKENS = Write(
    update(Token)
    .where(col(Token.grant_id) == bindparam("grant"), ~col(Token.revoked))
    .values(revoked=True)
)
_DELETE_UNSPENT_REFRESH_TOKENS = Write(
    delete(RefreshToken).where(*matches(RefreshToken, "grant_id"), ~col(RefreshToken.spent))
)


class NoSuchApp(Missing):
    client_id: str


class NothingGranted(Missing):
    slug: str


def register(db: Db, fields: VutuvApp, owner: Member | None) -> tuple[App, str]:
    """The app and its secret, of which only a digest is stored."""
    for index, uri in enumerate(fields.redirect_uris or ()):
        targets.check(uri, "redirect_uris", index)
    if fields.client_id and find(db, fields.client_id):
        raise Invalid.field("client_id", Taken())
    secret = fields.client_secret or _new_secret()
    app = db.insert(
        App,
        owner_id=owner.id if owner else None,
        name=fields.name,
        description=fields.description,
        client_id=fields.client_id or tokens.new_secret("vutuv_app_", 26),
        secret_digest=digest(secret),
        redirect_uris=fields.redirect_uris or [],
    )
    return app, secret


def rotate_secret(db: Db, app: App) -> str:
    secret = _new_secret()
    db.update(app, secret_digest=digest(secret))
    return secret


def _new_secret() -> str:
    return tokens.new_secret("vutuv_sec_")


def find(db: Db, client_id: str) -> App | None:
    return _BY_CLIENT_ID.first(db, client_id=client_id)


def named(db: Db, client_id: str) -> App:
    if app := find(db, client_id):
        return app
    raise NoSuchApp(client_id)


def listing(db: Db) -> Sequence[App]:
    return _ALL.all(db)


def grant(db: Db, app: App, member: Member, scopes: Sequence[str]) -> Grant:
    """Adds to what the member has granted before."""
    earlier = _GRANT.first(db, member_id=member.id, app_id=app.id)
    granted = " ".join(dict.fromkeys([*(earlier.scopes.split() if earlier else ()), *scopes]))
    if earlier:
        return db.update(earlier, scopes=granted)
    return db.insert(Grant, member_id=member.id, app_id=app.id, scopes=granted)


def grants(db: Db, member: Member) -> Sequence[tuple[Grant, App]]:
    return _LIVE_GRANTS.all(db, member_id=member.id)


def revoke_grant(db: Db, app: App, member: Member) -> None:
    given = _GRANT.first(db, member_id=member.id, app_id=app.id)
    if given is None or not given.scopes:
        raise NothingGranted(member.slug)
    db.update(given, scopes="")
    revoke_tokens(db, given.id)
    _DELETE_CODES.run(db, grant_id=given.id)


def revoke_tokens(db: Db, grant_id: str) -> None:
    _REVOKE_ACCESS_TOKENS.run(db, grant=grant_id)
    _DELETE_UNSPENT_REFRESH_TOKENS.run(db, grant_id=grant_id)
