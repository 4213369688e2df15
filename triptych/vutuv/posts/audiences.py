"""Turns a post's denials into the audience that `visibility` judges."""

from collections.abc import Sequence

from sqlalchemy import String, bindparam, func, insert, select
from sqlmodel import col

from models.vutuv.generated import wire
from models.vutuv.tables import Audience, Denial, Member
from triptych.kit.auth.secrets import digest
from triptych.kit.db.expressions import matches, one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems, RuleError

_IS_DENIED = one_of(col(Member.id), "denied")
_COUNT_MEMBERS = Query(select(func.count()).select_from(Member).where(_IS_DENIED))
_ID = Query(select(col(Audience.id)).where(*matches(Audience, "author_id", "digest")))
_DENY_MEMBERS = Query(
    insert(Denial)
    .from_select(
        ["audience_id", "target"],
        select(bindparam("audience", type_=String), col(Member.id)).where(_IS_DENIED),
    )
    .returning(col(Denial.target))
)


class AmbiguousDenial(RuleError):
    """It has both a wildcard and a member, or neither."""


class NotOtherMembers(RuleError):
    """A denial names the author, or nobody."""


def targets(db: Db, author: Member, denials: Sequence[wire.Denial], problems: Problems) -> set[str]:
    """The wildcards and member ids that are denied."""
    ids = {denial.denied_user_id.lower() for denial in denials if denial.denied_user_id}
    if any(bool(denial.wildcard) == bool(denial.denied_user_id) for denial in denials):
        problems.add("denials", AmbiguousDenial())
    elif author.id in ids or (ids and _COUNT_MEMBERS.one(db, denied=ids) != len(ids)):
        problems.add("denials", NotOtherMembers())
    return ids | {denial.wildcard for denial in denials if denial.wildcard}


def obtain(db: Db, author: Member, denied: set[str]) -> str | None:
    """The id of the author's audience with these denials. Without any, a post has none."""
    if not denied:
        return None
    key = digest(" ".join(sorted(denied)))
    if id := _ID.first(db, author_id=author.id, digest=key):
        return id
    audience = db.insert(Audience, author_id=author.id, digest=key)
    member_ids = _DENY_MEMBERS.all(db, audience=audience.id, denied=denied)
    for wildcard in denied.difference(member_ids):
        db.insert(Denial, audience_id=audience.id, target=wildcard)
    return audience.id
