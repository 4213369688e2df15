"""Tags, members' claims to them, and endorsements of those claims."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from sqlalchemy import bindparam, or_, select
from sqlmodel import col

from models.vutuv.tables import Endorsement, Member, Notification, Tag, UserTag
from triptych.kit import threads
from triptych.kit.content.text import fold, trim
from triptych.kit.db.expressions import matches, one_of, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, RuleError
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import text
from triptych.vutuv.social import notifications

MAX_NAME = 255
MAX_SLUG = 60
ON_A_POST = 5
Claim = tuple[UserTag, Tag]

_BY_NAME_OR_SLUG = Query(
    select(Tag).where(or_(one_of(col(Tag.name_key), "keys"), one_of(col(Tag.slug), "keys")))
)
_BY_NAME = Query(select_by(Tag, "name_key"))
_BY_SLUG = Query(select_by(Tag, "slug"))
_CLAIM = Query(select_by(UserTag, "member_id", "tag_id"))
_CLAIMS = Query(
    select(UserTag, Tag)
    .join(Tag, col(Tag.id) == UserTag.tag_id)
    .where(*matches(UserTag, "member_id"))
    .order_by(col(UserTag.endorsements_count).desc(), col(Tag.slug))
)
_ENDORSEMENT = Query(select_by(Endorsement, "user_tag_id", "endorser_id"))
_WITHDRAW_ENDORSEMENTS = notifications.Withdrawal(
    col(Notification.cause_id).in_(
        select(col(Endorsement.id)).where(col(Endorsement.user_tag_id) == bindparam("claim"))
    )
)


class NameTooLong(RuleError):
    limit: int


class AlreadyClaimed(RuleError):
    pass


class NotClaimed(RuleError):
    slug: str


class EndorsesOneself(RuleError):
    pass


class NoSuchEndorsement(Missing):
    pass


def _best_match(candidates: Iterable[Tag], key: str) -> Tag | None:
    """By name in any case, or else by a slug that stands for the name."""
    matching = (
        tag for tag in candidates if key == tag.name_key or (key == tag.slug and _slug_names(tag))
    )
    return min(matching, key=lambda tag: tag.name_key != key, default=None)


def _slug_names(tag: Tag) -> bool:
    """False if the slug is another word: `c` of `C++`, or a stored one without its vowel signs."""
    has_suffix = "." in tag.slug
    return has_suffix or (
        tag.slug == text.slugify(tag.name) and not text.slug_drops_a_sign(tag.name)
    )


def by_name(db: Db, name: str) -> Tag | None:
    return _BY_NAME.first(db, name_key=fold(trim(name)))


def by_slug(db: Db, slug: str) -> Tag | None:
    return _BY_SLUG.first(db, slug=slug)


def _obtain(db: Db, names: Iterable[str]) -> list[Tag]:
    """Finds or creates a tag for each name, and leaves out a name that no tag can have."""
    wanted = {fold(name): name for name in names if len(name) <= MAX_NAME}
    known = _BY_NAME_OR_SLUG.all(db, keys=wanted) if wanted else []
    obtained: list[Tag] = []
    for key, name in wanted.items():
        # A name may also be the slug of a tag that an earlier name has just created.
        if tag := _best_match([*known, *obtained], key) or _create(db, name):
            obtained.append(tag)
    return obtained


def _create(db: Db, name: str) -> Tag | None:
    wanted = text.slugify(name)
    if len(text.without_marks(wanted)) > MAX_SLUG:
        return None
    slug = text.free_slug(wanted, lambda slug: by_slug(db, slug))
    return db.insert(Tag, name=name, name_key=fold(name), slug=slug)


def distinct(given: str | Iterable[str], limit: int) -> list[str]:
    """The first different names of a list, or of a text that separates them by commas."""
    names: dict[str, str] = {}
    for name in map(trim, given.split(",") if isinstance(given, str) else given):
        if name and len(names) < limit:
            names.setdefault(fold(name), name)
    return list(names.values())


def in_order(db: Db, names: Iterable[str]) -> list[Tag]:
    """Their tags, each once, in alphabetical order."""
    by_name = {tag.name_key: tag for tag in _obtain(db, names)}
    return [by_name[key] for key in sorted(by_name)]


def for_post(db: Db, given: str | Iterable[str]) -> list[str]:
    """The stored names of the first five distinct tags."""
    return [tag.name for tag in in_order(db, distinct(given, ON_A_POST))]


def claims(db: Db, member: Member) -> Sequence[Claim]:
    found = _CLAIMS.all(db, member_id=member.id)
    threads.leave_loop_if_overdue()  # The list has no limit, and presenting it takes longer still.
    return found


def claim(db: Db, member: Member, name: str, id: str | None = None) -> Claim:
    if not (name := trim(name)):
        raise Invalid.field("name", text.Blank())
    if not (obtained := _obtain(db, [name])):
        raise Invalid.field("name", NameTooLong(MAX_SLUG))
    (tag,) = obtained
    if _CLAIM.first(db, member_id=member.id, tag_id=tag.id):
        raise Invalid.field("user_id_tag_id", AlreadyClaimed())
    return db.insert(UserTag, id=id or ordered_id(), member_id=member.id, tag_id=tag.id), tag


def give_up(db: Db, member: Member, id: str) -> None:
    held = db.get(UserTag, id)
    if held is None or held.member_id != member.id:
        raise Missing
    _WITHDRAW_ENDORSEMENTS.run(db, claim=id)
    db.delete(held)


def endorse(db: Db, endorser: Member, member: Member, name: str, now: datetime) -> None:
    """Repeating it changes nothing."""
    if endorser.id == member.id:
        raise Invalid.field("endorser", EndorsesOneself())
    held, tag = _claim_named(db, member, name)
    if _ENDORSEMENT.first(db, user_tag_id=held.id, endorser_id=endorser.id):
        return
    given = db.insert(Endorsement, user_tag_id=held.id, endorser_id=endorser.id, created_at=now)
    db.increment(UserTag, held.id, endorsements_count=endorser.active)
    notifications.notify(db, member, "endorsement", endorser, given.id, now, tag=tag.name)


def unendorse(db: Db, endorser: Member, member: Member, name: str) -> None:
    held, _ = _claim_named(db, member, name)
    given = _ENDORSEMENT.first(db, user_tag_id=held.id, endorser_id=endorser.id)
    if given is None:
        raise NoSuchEndorsement
    db.increment(UserTag, held.id, endorsements_count=-endorser.active)
    notifications.withdraw(db, given.id)
    db.delete(given)


def _claim_named(db: Db, member: Member, name: str) -> Claim:
    """By the name of one of the member's tags, or else by its slug exactly as it is written."""
    held = {tag.slug: (claim, tag) for claim, tag in claims(db, member)}
    named = _best_match((tag for _, tag in held.values()), fold(trim(name)))
    if found := held.get(named.slug if named else trim(name)):
        return found
    raise Invalid.field("tag", NotClaimed(member.slug))
