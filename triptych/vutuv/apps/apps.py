"""OAuth clients, and what members have granted them."""

from collections.abc import Sequence

from sqlmodel import col, delete, select, update

from models.control.generated.wire import VutuvApp
from models.vutuv.tables import App, Code, Grant, Member, RefreshToken, Token
from triptych.kit.auth.secrets import digest
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.refusals import NotFound
from triptych.vutuv import accounts
from triptych.vutuv.apps import targets


def register(db: Db, fields: VutuvApp, owner: Member | None) -> tuple[App, str]:
    """The app and its secret, of which only a digest is stored."""
    for index, uri in enumerate(fields.redirect_uris or ()):
        targets.check(uri, "redirect_uris", index)
    if fields.client_id and find(db, fields.client_id):
        raise Invalid.field("client_id", "has already been taken")
    app = App(
        owner_id=owner.id if owner else None,
        name=fields.name,
        description=fields.description,
        client_id=fields.client_id or accounts.new_secret("vutuv_app_", 26),
        redirect_uris=fields.redirect_uris or [],
    )
    secret = set_secret(app, fields.client_secret)
    return db.session.insert(app), secret


def set_secret(app: App, secret: str | None = None) -> str:
    secret = secret or accounts.new_secret("vutuv_sec_")
    app.secret_digest = digest(secret)
    return secret


def find(db: Db, client_id: str) -> App | None:
    return db.session.exec(select(App).filter_by(client_id=client_id)).first()


def named(db: Db, client_id: str) -> App:
    if app := find(db, client_id):
        return app
    raise NotFound(f"There is no app {client_id!r}")


def listing(db: Db) -> Sequence[App]:
    return db.session.exec(select(App).order_by(col(App.id))).all()


def grant(db: Db, app: App, member: Member, scopes: Sequence[str]) -> Grant:
    """Adds to what the member has granted before."""
    given = _grant(db, app, member) or Grant(member_id=member.id, app_id=app.id, scopes="")
    given.scopes = " ".join(dict.fromkeys([*given.scopes.split(), *scopes]))
    return db.session.insert(given)


def grants(db: Db, member: Member) -> Sequence[tuple[Grant, App]]:
    live = select(Grant, App).join(App).where(Grant.member_id == member.id, Grant.scopes != "")
    return db.session.exec(live.order_by(col(Grant.id))).all()


def revoke_grant(db: Db, app: App, member: Member) -> None:
    given = _grant(db, app, member)
    if given is None or not given.scopes:
        raise NotFound(f"{member.slug} has granted this app nothing")
    given.scopes = ""
    revoke_tokens(db, given.id)
    db.session.exec(delete(Code).filter_by(grant_id=given.id))


def revoke_tokens(db: Db, grant_id: str) -> None:
    db.session.exec(update(Token).filter_by(grant_id=grant_id, revoked=False).values(revoked=True))
    db.session.exec(delete(RefreshToken).filter_by(grant_id=grant_id, spent=False))


def _grant(db: Db, app: App, member: Member) -> Grant | None:
    return db.session.exec(select(Grant).filter_by(member_id=member.id, app_id=app.id)).first()
