"""The device flow: a program shows a code, a person approves it, and the program gets a token."""

import re
import secrets
import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlmodel import col, delete, select

from models.opentil.tables import DeviceCode
from triptych.kit.auth.secrets import digest
from triptych.kit.db.transaction import Db
from triptych.opentil import accounts
from triptych.refusals import BadRequest, NotFound

LIFE = timedelta(minutes=15)
INTERVAL = timedelta(seconds=5)
# Under the interval, so that a punctual client on a jittery network is not told to slow down.
_TOO_SOON = timedelta(seconds=4)
# An expired code is kept this long, so that its client hears `expired_token`.
_REMEMBERED = timedelta(days=30)
_ALPHABET = "BCDFGHJKMNPQRSTVWXZ23456789"  # No vowels, and nothing that looks like another.


@dataclass(frozen=True)
class Grant:
    token: str
    scopes: str


def start(db: Db, scopes: Sequence[str], now: datetime) -> tuple[str, str]:
    """The device code and the user code."""
    device_code, user_code = str(uuid.uuid4()), _new_user_code()
    while _by_user_code(db, user_code):
        user_code = _new_user_code()
    asked = " ".join(dict.fromkeys(scopes or ("read", "write")))
    db.session.add(
        DeviceCode(
            digest=digest(device_code), user_code=user_code, scopes=asked, expires_at=now + LIFE
        )
    )
    return device_code, user_code


def granted_scopes(code: DeviceCode) -> list[str]:
    asked = {scope.partition(":")[0] for scope in code.scopes.split()}
    return [scope for scope in accounts.SCOPES if scope.partition(":")[0] in asked]


def is_live(db: Db, device_code: str, now: datetime) -> bool:
    code = db.session.get(DeviceCode, digest(device_code))
    return code is not None and code.expires_at > now and code.state != "denied"


def pending(db: Db, typed: str, now: datetime) -> DeviceCode | None:
    """The code that a person means, whatever its case, spaces and hyphens."""
    code = _by_user_code(db, _grouped(re.sub(r"[\s-]", "", typed).upper()))
    return code if code and code.state == "pending" and code.expires_at > now else None


def decide(db: Db, typed: str, site_id: int, *, approve: bool, now: datetime) -> None:
    code = pending(db, typed, now)
    if code is None:
        raise NotFound("This code is unknown, used or expired")
    code.site_id = site_id
    code.state = "approved" if approve else "denied"


def poll(db: Db, device_code: str, now: datetime) -> Grant | BadRequest:
    """A refusal is returned rather than raised, because the time of the poll must be kept."""
    code = db.session.get(DeviceCode, digest(device_code))
    if code is None or code.state == "denied":
        return BadRequest("The code is unknown, denied or used", reason="invalid_grant")
    if code.expires_at <= now:
        return BadRequest("The code has expired", reason="expired_token")
    if code.site_id is not None:
        db.session.delete(code)
        return Grant(accounts.issue_token(db, code.site_id, granted_scopes(code), now), code.scopes)
    previous, code.polled_at = code.polled_at, now
    if previous and timedelta() <= now - previous < _TOO_SOON:
        return BadRequest("Leave more time between polls", reason="slow_down")
    return BadRequest("The code has not been approved yet", reason="authorization_pending")


def sweep(db: Db, now: datetime) -> None:
    db.session.exec(delete(DeviceCode).where(col(DeviceCode.expires_at) < now - _REMEMBERED))


def _by_user_code(db: Db, user_code: str) -> DeviceCode | None:
    return db.session.exec(select(DeviceCode).where(DeviceCode.user_code == user_code)).first()


def _new_user_code() -> str:
    return _grouped("".join(secrets.choice(_ALPHABET) for _ in range(8)))


def _grouped(characters: str) -> str:
    return f"{characters[:4]}-{characters[4:]}"
