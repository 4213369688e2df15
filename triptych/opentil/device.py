"""The device flow: a program shows a code, a person approves it, and the program gets a token."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import (
    bindparam,
    delete,
)
from sqlmodel import col

from models.opentil.tables import DeviceCode
from triptych.kit import randomness
from triptych.kit.auth.secrets import digest
from triptych.kit.db.expressions import select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError
from triptych.opentil import accounts

LIFE = timedelta(minutes=15)
INTERVAL = timedelta(seconds=5)
# Under the interval, so that a punctual client on a jittery network is not told to slow down.
_TOO_SOON = timedelta(seconds=4)
# An expired code is kept this long, so that its client hears `expired_token`.
_REMEMBERED = timedelta(days=30)
_ALPHABET = "BCDFGHJKMNPQRSTVWXZ23456789"  # No vowels, and nothing that looks like another.

_BY_USER_CODE = Query(select_by(DeviceCode, "user_code"))
_DELETE_EXPIRED = Write(delete(DeviceCode).where(col(DeviceCode.expires_at) < bindparam("before")))


class NoPendingCode(Missing):
    """The user code is unknown, used or expired."""


class UnknownDeviceCode(RuleError):
    """It was never issued, or was denied or used."""


class DeviceCodeExpired(RuleError):
    pass


class PolledTooSoon(RuleError):
    pass


class NotApprovedYet(RuleError):
    pass


@dataclass(frozen=True)
class Grant:
    token: str
    scopes: str


def start(db: Db, scopes: Sequence[str], now: datetime) -> tuple[str, str]:
    """The device code and the user code."""
    device_code, user_code = str(randomness.uuid4()), _new_user_code()
    while _BY_USER_CODE.first(db, user_code=user_code):
        user_code = _new_user_code()
    asked = " ".join(dict.fromkeys(scopes or ("read", "write")))
    db.insert(
        DeviceCode,
        digest=digest(device_code),
        user_code=user_code,
        scopes=asked,
        expires_at=now + LIFE,
    )
    return device_code, user_code


def granted_scopes(code: DeviceCode) -> list[str]:
    asked = {scope.partition(":")[0] for scope in code.scopes.split()}
    return [scope for scope in accounts.SCOPES if scope.partition(":")[0] in asked]


def is_live(db: Db, device_code: str, now: datetime) -> bool:
    code = db.get(DeviceCode, digest(device_code))
    return code is not None and code.expires_at > now and code.state != "denied"


def pending(db: Db, typed: str, now: datetime) -> DeviceCode | None:
    """The code that a person means, whatever its case, spaces and hyphens."""
    code = _BY_USER_CODE.first(db, user_code=_grouped(re.sub(r"[\s-]", "", typed).upper()))
    return code if code and code.state == "pending" and code.expires_at > now else None


def decide(db: Db, typed: str, site_id: int, *, approve: bool, now: datetime) -> None:
    code = pending(db, typed, now)
    if code is None:
        raise NoPendingCode
    db.update(code, site_id=site_id, state="approved" if approve else "denied")


def poll(db: Db, device_code: str, now: datetime) -> Grant | RuleError:
    """An error is returned rather than raised, because the time of the poll must be kept."""
    code = db.get(DeviceCode, digest(device_code))
    if code is None or code.state == "denied":
        return UnknownDeviceCode()
    if code.expires_at <= now:
        return DeviceCodeExpired()
    if code.site_id is not None:
        db.delete(code)
        return Grant(accounts.issue_token(db, code.site_id, granted_scopes(code), now), code.scopes)
    db.update(code, polled_at=now)
    if code.polled_at and timedelta() <= now - code.polled_at < _TOO_SOON:
        return PolledTooSoon()
    return NotApprovedYet()


def sweep(db: Db, now: datetime) -> None:
    _DELETE_EXPIRED.run(db, before=now - _REMEMBERED)


def _new_user_code() -> str:
    return _grouped("".join(randomness.choice(_ALPHABET) for _ in range(8)))


def _grouped(characters: str) -> str:
    return f"{characters[:4]}-{characters[4:]}"
