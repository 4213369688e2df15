"""A browser's login. It is a signed ticket, which a new password or a suspension voids."""

from datetime import datetime, timedelta

from models.vutuv.tables import Member
from triptych.kit.auth import logins
from triptych.kit.auth.secrets import Signer, digest
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.vutuv.members import members

LIFE = timedelta(days=14)
_PURPOSE = "vutuv session"


def log_in(
    service: Service, db: Db, username: str, password: str, address: str, now: datetime
) -> Member | None:
    slug = username.strip().lower()
    member = members.find(db, slug)
    stored = member.password_hash if member and member.state in members.ADMITTED else None

    def verify() -> bool:
        with db.commit_and_release():
            return service.passwords.verify(password, stored)

    passed = logins.throttled(service.limiter, db, now, f"vutuv login {slug}", address, verify)
    return member if passed else None


def begin(signer: Signer, member: Member, now: datetime) -> str:
    return signer.sign(_PURPOSE, [member.id, _password_mark(member), (now + LIFE).timestamp()])


def resume(db: Db, signer: Signer, ticket: str, now: datetime) -> Member | None:
    match signer.unsign(_PURPOSE, ticket):
        case [str(member_id), mark, float(expires)] if now.timestamp() < expires:
            member = db.get(Member, member_id)
            if member and member.state in members.ADMITTED and mark == _password_mark(member):
                return member
    return None


def _password_mark(member: Member) -> str:
    """It tells nothing of the password, because the hash holds a random salt."""
    return digest(member.password_hash or "")[:16]
