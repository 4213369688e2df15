"""Tags, members' claims to them, and endorsements of those claims."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from sqlalchemy import String, bindparam
from sqlmodel import col, or_, select

from models.vutuv.tables import Endorsement, Member, Notification, Tag, UserTag
from triptych.kit.content.text import fold, trim
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.refusals import NotFound
from triptych.vutuv.apps import webhooks
from triptych.vutuv.core import text
from triptych.vutuv.social import notifications

MAX_NAME = 255
MAX_SLUG = 60
ON_A_POST = 5
Claim = tuple[UserTag, Tag]

_KEY = bindparam("key", type_=String)
_MATCH = select(Tag).where(or_(Tag.name_key == _KEY, Tag.slug == _KEY))
_CLAIMS = (
    select(UserTag, Tag)
    .join(Tag)
    .where(UserTag.member_id == bindparam("member"))
    .order_by(col(UserTag.endorsements_count).desc(), col(Tag.slug))
)


def find(db: Db, name: str) -> Tag | None:
    """By name in any case, or else by slug."""
    key = fold(trim(name))
    found = db.session.exec(_MATCH, params={"key": key}).all()
    return min(found, key=lambda tag: tag.name_key != key, default=None)


def by_slug(db: Db, slug: str) -> Tag | None:
    return db.session.exec(select(Tag).filter_by(slug=slug)).first()


def _obtain(db: Db, name: str) -> Tag | None:
    """None for a name that no tag can have."""
    if not 0 < len(name) <= MAX_NAME:
        return None
    if tag := find(db, name):
        return tag
    if len(slug := text.slugify(name)) > MAX_SLUG:
        return None
    slug = text.free_slug(slug, lambda it: by_slug(db, it))
    return db.session.insert(Tag(name=name, name_key=fold(name), slug=slug))


def for_post(db: Db, given: str | Iterable[str]) -> list[str]:
    """The names of the first five distinct tags, as they are spelled here, in order."""
    distinct: dict[str, str] = {}
    for name in map(trim, given.split(",") if isinstance(given, str) else given):
        if name and len(distinct) < ON_A_POST:
            distinct.setdefault(fold(name), name)
    tags = (_obtain(db, name) for name in distinct.values())
    return sorted({tag.name for tag in tags if tag}, key=fold)


def claims(db: Db, member: Member) -> Sequence[Claim]:
    return db.session.exec(_CLAIMS, params={"member": member.id}).all()


def _claim(db: Db, member: Member, tag: Tag) -> UserTag | None:
    return db.session.exec(select(UserTag).filter_by(member_id=member.id, tag_id=tag.id)).first()


def claim(db: Db, member: Member, name: str) -> Claim:
    if not (name := trim(name)):
        raise Invalid.field("name", text.BLANK)
    tag = _obtain(db, name)
    if tag is None:
        raise Invalid.field("name", f"should be at most {MAX_SLUG} character(s)")
    if _claim(db, member, tag):
        raise Invalid.field("user_id_tag_id", "You already have this tag.")
    return db.session.insert(UserTag(member_id=member.id, tag_id=tag.id)), tag


def give_up(db: Db, member: Member, id: str) -> None:
    held = db.session.get(UserTag, id)
    if held is None or held.member_id != member.id:
        raise NotFound
    endorsements = select(Endorsement.id).where(Endorsement.user_tag_id == id)
    notifications.withdraw_all(db, col(Notification.cause_id).in_(endorsements))
    db.session.delete(held)


def endorse(db: Db, endorser: Member, member: Member, name: str, now: datetime) -> None:
    """Repeating it changes nothing."""
    if endorser.id == member.id:
        raise Invalid.field("endorser", "can't be the endorsed member")
    held, tag, given = _endorsement(db, endorser, member, name)
    if given:
        return
    given = db.session.insert(
        Endorsement(user_tag_id=held.id, endorser_id=endorser.id, created_at=now)
    )
    held.endorsements_count += endorser.active
    notifications.notify(db, member, "endorsement", endorser, given.id, now, tag=tag.name)
    data = {"endorser": endorser.slug, "tag": tag.name}
    webhooks.emit(db, "endorsement.created", member, data, now)


def unendorse(db: Db, endorser: Member, member: Member, name: str) -> None:
    held, _, given = _endorsement(db, endorser, member, name)
    if given is None:
        raise NotFound("There is no such endorsement")
    held.endorsements_count -= endorser.active
    notifications.withdraw(db, given.id)
    db.session.delete(given)


def _endorsement(
    db: Db, endorser: Member, member: Member, name: str
) -> tuple[UserTag, Tag, Endorsement | None]:
    tag = find(db, name)
    held = _claim(db, member, tag) if tag else None
    if tag is None or held is None:
        raise Invalid.field("tag", f"is not one of the tags of {member.slug}")
    given = select(Endorsement).filter_by(user_tag_id=held.id, endorser_id=endorser.id)
    return held, tag, db.session.exec(given).first()
