"""Turns a post's denials into the audience that `visibility` judges."""

from collections.abc import Sequence

from sqlmodel import col, func, select

from models.vutuv.generated import wire
from models.vutuv.tables import Audience, Denial, Member
from triptych.kit.auth.secrets import digest
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems


def targets(db: Db, author: Member, denials: Sequence[wire.Denial], problems: Problems) -> set[str]:
    """The wildcards and member ids that are denied."""
    ids = {it.denied_user_id.lower() for it in denials if it.denied_user_id}
    others = select(func.count()).where(col(Member.id).in_(ids), Member.id != author.id)
    if any(bool(it.wildcard) == bool(it.denied_user_id) for it in denials):
        problems.add("denials", "must each have either wildcard or denied_user_id")
    elif ids and db.session.exec(others).one() != len(ids):
        problems.add("denials", "must name other members")
    return ids | {it.wildcard for it in denials if it.wildcard}


def obtain(db: Db, author: Member, denied: set[str]) -> str | None:
    """The id of the author's audience with these denials. Without any, a post has none."""
    if not denied:
        return None
    key = digest(" ".join(sorted(denied)))
    audience = db.session.exec(select(Audience).filter_by(author_id=author.id, digest=key)).first()
    if audience is None:
        audience = db.session.insert(Audience(author_id=author.id, digest=key))
        db.session.add_all(Denial(audience_id=audience.id, target=target) for target in denied)
    return audience.id
